package org.leaven.ui.tools;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.leaven.engine.Contribution;
import org.leaven.engine.exchange.ModelExchange;
import org.leaven.model.io.ModelFile;
import org.leaven.model.io.TableCopies;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.workspace.TargetFolder;
import org.leaven.ui.workspace.WorkspaceFiles;

/** What the wizards that import and export a model share. Each action returns whether it was done. */
public final class ExchangeDialogs {
    private ExchangeDialogs() {}

    /** Opens the model as a new design of the workspace. */
    public static boolean importModel(Path source) {
        return Leaven.attempt("Import Model", () -> {
            ModelExchange.Import imported = ModelExchange.read(Leaven.ENGINE, source, "");
            String name = String.valueOf(source.getFileName()).replaceFirst("\\.\\w+$", "");
            IFile target = TargetFolder.unused(TargetFolder.current(), name, ".leaven");
            TableCopies copies = WorkspaceFiles.copyTables(imported.file(), target);
            TargetFolder.open(target, copies.design().text());
            tell(
                    "Import Model",
                    Stream.concat(imported.notes().stream(), copies.notes().stream())
                            .toList());
        });
    }

    /** Exports the design as it is in the editor, saved or not. */
    public static boolean exportModel(DesignEditor editor, Path target, String format) {
        return Leaven.attempt("Export Model", () -> {
            ModelFile file = ModelFile.read(
                    WorkspaceFiles.path(editor.file()).toString(),
                    editor.document().bytes(),
                    Leaven.ENGINE.catalog());
            tell("Export Model", ModelExchange.write(Leaven.ENGINE, file, target, format));
        });
    }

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
        dialog.setFilterNames(Stream.concat(formats.stream().map(Contribution::label), Stream.of("All files"))
                .toArray(String[]::new));
        dialog.setFilterExtensions(Stream.concat(
                        formats.stream().map(one -> "*." + one.declared("extension")), Stream.of("*"))
                .toArray(String[]::new));
        return dialog;
    }

    private static void tell(String title, List<String> notes) {
        if (!notes.isEmpty()) {
            MessageDialog.openWarning(Leaven.shell(), title, String.join("\n\n", notes));
        }
    }
}
