package org.leaven.ui.tools;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.leaven.engine.Contribution;
import org.leaven.model.check.ProblemException;
import org.leaven.ui.FormWords;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;
import org.leaven.ui.form.Refreshable;

/** What the wizards that import and export a model share.  */
final class ExchangeDialogs {
    private ExchangeDialogs() {}

    static List<Contribution> formats(Contribution.Point point) {
        return List.copyOf(Leaven.ENGINE.catalog().contributions(point).values());
    }

    /** A field for a path, with a button that asks for it. */
    static Text pathField(Composite grid, int style, List<Contribution> formats) {
        Widgets.label(grid, "File");
        Text field = new Text(grid, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).hint(380, SWT.DEFAULT).applyTo(field);
        Widgets.button(grid, "&Browse...", () -> {
            FileDialog dialog = dialog(grid.getShell(), style, formats);
            File given = new File(field.getText());
            dialog.setFilterPath(given.getParent());
            dialog.setFileName(given.getName());
            Optional.ofNullable(dialog.open()).ifPresent(field::setText);
        });
        return field;
    }

    private static FileDialog dialog(Shell shell, int style, List<Contribution> formats) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(style == SWT.SAVE ? "Export Model" : "Import Model");
        Map<String, String> filters = new LinkedHashMap<>();
        filters.put(
                "Models",
                formats.stream().map(one -> "*." + one.declared("extension")).collect(Collectors.joining(";")));
        formats.forEach(one -> filters.put(one.label(), "*." + one.declared("extension")));
        filters.put("All files", "*");
        dialog.setFilterNames(filters.keySet().toArray(String[]::new));
        dialog.setFilterExtensions(filters.values().toArray(String[]::new));
        return dialog;
    }

    /** Text that can be scrolled and copied, and in which nothing is markup. */
    static Text notesField(Composite parent) {
        Text field = Widgets.plain(new Text(parent, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL));
        field.setData(Refreshable.PATH, "exchange@notes");
        GridDataFactory.fillDefaults().grab(true, true).hint(480, 160).applyTo(field);
        return field;
    }

    static String inLines(List<String> notes) {
        return notes.stream().map(note -> "\u2022 " + note).collect(Collectors.joining("\n"));
    }

    /** The wizard shows which file it is, so only the lines are named. */
    static String inWords(ProblemException refusal) {
        return refusal.problems().stream()
                .map(problem ->
                        (problem.place().line() > 0 && !problem.place().file().endsWith("as imported")
                                        ? "Line " + problem.place().line() + ": "
                                        : "")
                                + FormWords.of(problem.cause() + " " + problem.remedy()))
                .collect(Collectors.joining("\n"));
    }

    /** Shows the notes on what has been done, if there are any. */
    static void tell(String title, String done, List<String> notes) {
        if (!notes.isEmpty()) {
            new NotesDialog(title, done, notes).open();
        }
    }

    @NonNullByDefault({})
    private static final class NotesDialog extends MessageDialog {
        private final List<String> notes;

        NotesDialog(String title, String done, List<String> notes) {
            super(Leaven.shell(), title, null, Widgets.literal(done), INFORMATION, 0, "Close");
            this.notes = notes;
        }

        @Override
        protected Control createCustomArea(Composite parent) {
            Text field = notesField(parent);
            field.setText(inLines(notes));
            return field;
        }

        @Override
        protected boolean isResizable() {
            return true;
        }
    }
}
