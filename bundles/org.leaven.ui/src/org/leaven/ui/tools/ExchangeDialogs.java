package org.leaven.ui.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.leaven.engine.Contribution;
import org.leaven.engine.exchange.ModelExchange;
import org.leaven.model.io.ModelFile;
import org.leaven.ui.Leaven;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.workspace.Editors;
import org.leaven.ui.workspace.WorkspaceFiles;

/** File > Import Model and Export Model. */
public final class ExchangeDialogs {
    private ExchangeDialogs() {}

    public static void chooseImport() {
        FileDialog dialog = dialog(SWT.OPEN, formats(Contribution.Point.IMPORTERS));
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(ExchangeDialogs::importModel);
    }

    /** Opens the model as a new design of the workspace. */
    public static void importModel(Path source) {
        Leaven.attempt("Import Model", () -> {
            ModelExchange.Import imported = ModelExchange.read(Leaven.ENGINE, source, "");
            String name = String.valueOf(source.getFileName()).replaceFirst("\\.\\w+$", "");
            Editors.open(WorkspaceFiles.create(
                    WorkspaceFiles.DESIGNS, name, ".leaven", imported.file().text()));
            tell("Import Model", imported.notes());
        });
    }

    public static void chooseExport(DesignEditor editor) {
        List<Contribution> formats = formats(Contribution.Point.EXPORTERS);
        FileDialog dialog = dialog(SWT.SAVE, formats);
        dialog.setOverwrite(true);
        dialog.setFileName(
                WorkspaceFiles.title(editor.file()) + "." + formats.getFirst().declared("extension"));
        if (dialog.open() instanceof String name) {
            // A typed extension counts for more than the filter, unless the two agree.
            String format = formats.stream()
                    .skip(Math.max(0, dialog.getFilterIndex()))
                    .limit(1)
                    .filter(one -> name.endsWith("." + one.declared("extension")))
                    .map(Contribution::id)
                    .findFirst()
                    .orElse("");
            exportModel(editor, Path.of(name), format);
        }
    }

    /** Exports the design as it is in the editor, saved or not. */
    public static void exportModel(DesignEditor editor, Path target, String format) {
        Leaven.attempt("Export Model", () -> {
            ModelFile file = ModelFile.read(
                    WorkspaceFiles.path(editor.file()).toString(),
                    editor.document().bytes(),
                    Leaven.ENGINE.catalog());
            tell("Export Model", ModelExchange.write(Leaven.ENGINE, file, target, format));
        });
    }

    private static List<Contribution> formats(Contribution.Point point) {
        return List.copyOf(Leaven.ENGINE.catalog().contributions(point).values());
    }

    private static FileDialog dialog(int style, List<Contribution> formats) {
        FileDialog dialog = new FileDialog(Leaven.shell(), style);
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
