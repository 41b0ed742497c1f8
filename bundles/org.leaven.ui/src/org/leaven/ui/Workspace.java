package org.leaven.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.FileEditorInput;
import org.leaven.data.HtmlReport;
import org.leaven.engine.LibraryEntry;
import org.leaven.model.io.UserFiles;
import org.leaven.ui.compare.ComparisonEditor;
import org.leaven.ui.editor.DesignEditor;

/** The user's files. One from outside is linked in, so that it has markers and a place in the navigator too. */
public final class Workspace {
    public static final String DESIGNS = "Designs";
    public static final String LIBRARY = "My library";
    public static final String PINNED = "Pinned runs";
    public static final String OUTSIDE = "Opened files";

    private Workspace() {}

    public static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    public static Path folder() {
        return path(root());
    }

    public static Path path(IResource resource) {
        return resource.getLocation().toPath();
    }

    /** The file behind an editor. */
    public static Path path(IEditorInput input) throws PartInitException {
        if (!(input instanceof IFileEditorInput given) || given.getFile().getLocation() == null) {
            throw new PartInitException(
                    "This file is no longer in the workspace. Open it again with File > Open File.");
        }
        return path(given.getFile());
    }

    /** A project, made and opened if need be. */
    public static IProject project(String name) throws CoreException {
        IProject project = root().getProject(name);
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        return project;
    }

    /** A file that does not exist yet: the name itself, or the name with a number. */
    public static IFile unused(String project, String name, String extension) throws CoreException {
        String safe = name.replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "-").replaceFirst("^[.\\s]+", "");
        IProject folder = project(project);
        return Stream.iterate(1, i -> i + 1)
                .map(i -> folder.getFile(safe + (i == 1 ? "" : " " + i) + extension))
                .filter(file -> !file.exists() && !Files.exists(path(file)))
                .findFirst()
                .orElseThrow();
    }

    /** Makes a file under an unused name. */
    public static IFile create(String project, String name, String extension, String text) throws CoreException {
        IFile file = unused(project, name, extension);
        UserFiles.write(path(file), text);
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        return file;
    }

    /** The workspace's file for a path, linked in if it lies outside. */
    public static IFile adopt(Path path) throws CoreException {
        Path whole = path.toAbsolutePath().normalize();
        for (IFile file : root().findFilesForLocationURI(whole.toUri())) {
            file.refreshLocal(IResource.DEPTH_ZERO, null);
            if (file.exists()) {
                return file;
            }
        }
        String name = whole.getFileName().toString();
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        IFile link = unused(OUTSIDE, name.substring(0, dot), name.substring(dot));
        link.createLink(whole.toUri(), IResource.ALLOW_MISSING_LOCAL, null);
        return link;
    }

    public static void open(Path path) {
        Leaven.attempt("Open", () -> open(adopt(path)));
    }

    public static IEditorPart open(IFile file) throws CoreException {
        return Leaven.page()
                .openEditor(new FileEditorInput(file), isComparison(file) ? ComparisonEditor.ID : DesignEditor.ID);
    }

    /** Opens the user's own copy of an example, which is made the first time. */
    public static void openExample(LibraryEntry example) {
        Leaven.attempt("Open Example", () -> {
            IFile copy = project(DESIGNS).getFile(example.id() + ".leaven");
            copy.refreshLocal(IResource.DEPTH_ZERO, null);
            open(
                    copy.exists()
                            ? copy
                            : create(
                                    DESIGNS,
                                    example.id(),
                                    ".leaven",
                                    example.read(Leaven.ENGINE.catalog()).text()));
        });
    }

    public static boolean isComparison(IFile file) {
        return "comparison".equals(file.getFileExtension());
    }

    /** Leaven's files in a folder or below it. */
    public static List<IFile> files(IContainer container) {
        List<IFile> files = new ArrayList<>();
        try {
            for (IResource member : container.isAccessible() ? container.members() : new IResource[0]) {
                if (member instanceof IContainer inner) {
                    files.addAll(files(inner));
                } else if (member instanceof IFile file
                        && (isComparison(file) || "leaven".equals(file.getFileExtension()))) {
                    files.add(file);
                }
            }
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
        return files;
    }

    /** A file's name without its extension. */
    public static String title(IFile file) {
        return file.getFullPath().removeFileExtension().lastSegment();
    }

    public static void saveReport(HtmlReport report) {
        askWhere(folder().resolve("report.html"))
                .ifPresent(path -> Leaven.attempt("Report", () -> UserFiles.write(path, report.toString())));
    }

    /** Asks where to save; the dialog itself asks before it lets a file be replaced. */
    public static Optional<Path> askWhere(Path suggestion) {
        FileDialog dialog = new FileDialog(Leaven.shell(), SWT.SAVE);
        dialog.setOverwrite(true);
        dialog.setFilterPath(String.valueOf(suggestion.getParent()));
        dialog.setFileName(suggestion.getFileName().toString());
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }
}
