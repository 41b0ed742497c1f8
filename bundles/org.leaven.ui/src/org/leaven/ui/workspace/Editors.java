package org.leaven.ui.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.leaven.engine.LibraryEntry;
import org.leaven.ui.Leaven;

/** Opens files in their editors, one for each file. */
public final class Editors {
    /** The ids of the editors, as plugin.xml declares them. */
    public static final String DESIGN = "org.leaven.ui.designEditor";

    public static final String COMPARISON = "org.leaven.ui.comparisonEditor";

    /** The names of tables and notes, which open in the text editor or the system's. */
    private static final String DATA = "(?i).*\\.(csv|tsv|txt|dat|md|xlsx?|ods)";

    private Editors() {}

    /** Leaves one entry for each file, and takes the editors of the others over to it. */
    public static void removeDuplicateLinks() throws CoreException {
        for (IFile link : WorkspaceFiles.files(WorkspaceFiles.root().getProject(WorkspaceFiles.OUTSIDE))) {
            if (link.isLinked() && link.getLocation() != null) {
                IFile kept = WorkspaceFiles.entries(WorkspaceFiles.path(link)).getFirst();
                IEditorReference[] editors = Leaven.editors().stream()
                        .filter(editor -> file(editor).filter(link::equals).isPresent())
                        .toArray(IEditorReference[]::new);
                if (!kept.equals(link) && Leaven.page().closeEditors(editors, true)) {
                    link.delete(true, null);
                    if (editors.length > 0) {
                        open(kept);
                    }
                }
            }
        }
    }

    /** Opens a file in its editor, or shows a folder in the navigator. */
    public static void open(Path path) {
        Leaven.attempt("Open", () -> {
            if (Files.isDirectory(path)) {
                BasicNewResourceWizard.selectAndReveal(
                        WorkspaceFiles.adoptFolder(path.toAbsolutePath().normalize()),
                        Leaven.page().getWorkbenchWindow());
            } else if (path.toString().matches(DATA) && Files.exists(path)) {
                IDE.openEditor(Leaven.page(), WorkspaceFiles.adopt(path));
            } else {
                open(WorkspaceFiles.adopt(path));
            }
        });
    }

    /** Shows a file's editor, which may be open already under another entry. */
    public static IEditorPart open(IFile file) throws CoreException {
        IEditorPart[] editors = file.getLocation() == null ? new IEditorPart[0] : editorsOf(WorkspaceFiles.path(file));
        if (editors.length > 0) {
            editors[0].getSite().getPage().activate(editors[0]);
            editors[0].getSite().getShell().setActive();
            return editors[0];
        }
        return Leaven.page()
                .openEditor(new FileEditorInput(file), WorkspaceFiles.isComparison(file) ? COMPARISON : DESIGN);
    }

    /** The file of one of Leaven's editors, which need not have been shown yet. */
    public static Optional<IFile> file(IEditorReference editor) {
        try {
            return editor.getId().equals(DESIGN) || editor.getId().equals(COMPARISON)
                    ? Optional.ofNullable(ResourceUtil.getFile(editor.getEditorInput()))
                    : Optional.empty();
        } catch (PartInitException e) {
            return Optional.empty();
        }
    }

    /** Gives another file to the tab of an editor that has not been shown yet. */
    static void redirect(IEditorReference editor, IFile file) {
        IWorkbenchPage page = editor.getPage();
        String[] id = {editor.getId()};
        page.closeEditors(new IEditorReference[] {editor}, false);
        Leaven.attempt(
                "Open",
                () -> page.openEditors(
                        new IEditorInput[] {new FileEditorInput(file)}, id, null, IWorkbenchPage.MATCH_INPUT, -1));
    }

    /** Whether a file has unsaved edits. */
    public static boolean isDirty(Path file) {
        return Stream.of(editorsOf(file)).anyMatch(IEditorPart::isDirty);
    }

    private static IEditorPart[] editorsOf(Path path) {
        return Leaven.editors().stream()
                .flatMap(reference -> Stream.ofNullable(reference.getEditor(false)))
                .filter(editor -> editor.getEditorInput() instanceof IFileEditorInput input
                        && input.getFile().getLocation() != null
                        && WorkspaceFiles.isSameFile(WorkspaceFiles.path(input.getFile()), path))
                .toArray(IEditorPart[]::new);
    }

    /** Closes the other editor of a file that is about to be replaced, or says why not. Returns whether none is left. */
    public static boolean closeOtherEditor(Path target, IEditorPart saving) {
        for (IEditorPart other : editorsOf(target)) {
            if (other != saving
                    && (other.isDirty() || !other.getSite().getPage().closeEditor(other, false))) {
                MessageDialog.openError(
                        Leaven.shell(),
                        "Save As",
                        target.getFileName() + " is open with unsaved edits. Close it first, or choose another name.");
                return false;
            }
        }
        return true;
    }

    /** Opens the user's own copy of an example, which is made the first time. */
    public static void openExample(LibraryEntry example) {
        Leaven.attempt("Open Example", () -> {
            IFile copy = WorkspaceFiles.project(WorkspaceFiles.DESIGNS).getFile(example.id() + ".leaven");
            copy.refreshLocal(IResource.DEPTH_ZERO, null);
            if (!copy.exists()) {
                WorkspaceFiles.create(
                        copy,
                        WorkspaceFiles.copyTables(example.read(Leaven.ENGINE.catalog()), copy)
                                .design()
                                .text());
            }
            open(copy);
        });
    }
}
