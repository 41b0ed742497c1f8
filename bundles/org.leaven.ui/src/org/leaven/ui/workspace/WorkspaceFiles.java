package org.leaven.ui.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.leaven.data.report.HtmlReport;
import org.leaven.model.io.ModelFile;
import org.leaven.model.io.TableCopies;
import org.leaven.model.io.UserFiles;
import org.leaven.ui.Leaven;

/** The user's files. One from outside is linked in, so that it has markers and a place in the navigator too. */
public final class WorkspaceFiles {
    public static final String DESIGNS = "Designs";
    public static final String LIBRARY = "My library";
    public static final String PINNED = "Pinned runs";
    public static final String OUTSIDE = "Opened files";

    private WorkspaceFiles() {}

    public static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    public static Path folder() {
        return path(root());
    }

    public static Path path(IResource resource) {
        return resource.getLocation().toPath();
    }

    /** Where the file behind an editor's input is on disk. */
    static Optional<Path> location(IEditorInput input) {
        if (input instanceof IFileEditorInput given) {
            return Optional.ofNullable(given.getFile().getLocation()).map(IPath::toPath);
        }
        return input instanceof IURIEditorInput outside
                        && "file".equals(outside.getURI().getScheme())
                ? Optional.of(Path.of(outside.getURI()))
                : Optional.empty();
    }

    /** The file behind an editor's input, linked in if it lies outside the workspace. */
    public static IFile file(IEditorInput input) throws PartInitException {
        Path path = location(input)
                .orElseThrow(() -> new PartInitException(input.getName()
                        + " is not in the workspace or on this computer's disk. Open it with File > Open File."));
        try {
            return input instanceof IFileEditorInput given ? given.getFile() : adopt(path);
        } catch (CoreException e) {
            throw new PartInitException(e.getStatus());
        }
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
    public static IFile unused(IContainer folder, String name, String extension) throws CoreException {
        String safe = name.replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "-").replaceFirst("^[.\\s]+", "");

        return Stream.iterate(1, i -> i + 1)
                .map(i -> folder.getFile(IPath.fromOSString(safe + (i == 1 ? "" : " " + i) + extension)))
                .filter(file -> folder.findMember(file.getName()) == null && !Files.exists(path(file)))
                .findFirst()
                .orElseThrow();
    }

    /** Makes a file under an unused name. */
    public static IFile create(String project, String name, String extension, String text) throws CoreException {
        return create(unused(project(project), name, extension), text);
    }

    /** Makes a file that is {@link #unused}. */
    public static IFile create(IFile file, String text) throws CoreException {
        UserFiles.write(path(file), text);
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        return file;
    }

    /** Gives a design that is about to be made its own copies of its influents' tables. */
    public static TableCopies copyTables(ModelFile design, IFile target) throws CoreException {
        TableCopies copies = TableCopies.make(design, path(target));
        if (!copies.written().isEmpty()) {
            target.getParent().refreshLocal(IResource.DEPTH_INFINITE, null);
        }
        return copies;
    }

    /** Whether two paths lead to one file, however they are spelt and through whatever symbolic links. */
    public static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }

    static boolean leadsTo(IFile file, Path path) {
        return file.getLocation() != null && isSameFile(path(file), path);
    }

    /** Opens the projects that are on disk. After a crash, Eclipse knows only those that it had saved by then. */
    public static void openProjects() throws CoreException {
        for (String name : List.of(DESIGNS, LIBRARY, PINNED, OUTSIDE)) {
            if (!root().getProject(name).isOpen() && Files.isDirectory(folder().resolve(name))) {
                project(name);
            }
        }
    }

    /** The entries that lead to a file. The one to use comes first: the file itself, or else the link with its name. */
    static List<IFile> entries(Path path) {
        return Stream.concat(
                        Stream.of(root().findFilesForLocationURI(path.toUri()))
                                .filter(file -> file.getProject().isOpen()),
                        files(root()).stream())
                .distinct()
                .filter(file -> leadsTo(file, path))
                .sorted(Comparator.comparing((IFile file) -> file.isLinked())
                        .thenComparing(file -> !path(file).endsWith(file.getName()))
                        .thenComparing(IFile::getName))
                .toList();
    }

    /** The workspace's file for a path, linked in if it lies outside. */
    public static IFile adopt(Path path) throws CoreException {
        Path whole = path.toAbsolutePath().normalize();
        // After a crash, Eclipse may have forgotten the links.
        if (Files.isDirectory(folder().resolve(OUTSIDE))) {
            project(OUTSIDE);
        }
        for (IFile file : entries(whole)) {
            file.refreshLocal(IResource.DEPTH_ZERO, null);
            if (file.exists()) {
                return file;
            }
        }
        String name = whole.getFileName().toString();
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        IFile link = unused(project(OUTSIDE), name.substring(0, dot), name.substring(dot));
        link.createLink(whole.toUri(), IResource.ALLOW_MISSING_LOCAL, null);
        return link;
    }

    /** Shows a folder from outside in the workspace. Nothing is copied, and nothing is written into it. */
    public static IContainer adoptFolder(Path path) throws CoreException {
        for (IContainer known : root().findContainersForLocationURI(path.toUri())) {
            if (known.isAccessible()) {
                return known;
            }
        }
        IFolder link = root().getFolder(unused(project(OUTSIDE), Objects.toString(path.getFileName(), "Folder"), "")
                .getFullPath());
        link.createLink(path.toUri(), IResource.BACKGROUND_REFRESH, null);
        return link;
    }

    /** Whether a file is a comparison, which the command line also saves as {@code .leaven}. */
    public static boolean isComparison(IFile file) {
        return "comparison".equals(file.getFileExtension()) || hasType(file, "org.leaven.ui.savedComparison");
    }

    /** Whether a file is a whole design, and not an organism, a support or a comparison. */
    public static boolean isDesign(IFile file) {
        return hasType(file, "org.leaven.ui.design");
    }

    private static boolean hasType(IFile file, String type) {
        if (file.getLocation() == null) {
            return false;
        }
        try (InputStream content = Files.newInputStream(path(file))) {
            return Platform.getContentTypeManager().findContentTypeFor(content, "any.leaven")
                            instanceof IContentType found
                    && found.getId().equals(type);
        } catch (IOException e) {
            return false;
        }
    }

    static boolean isLeavens(String name) {
        return name.endsWith(".leaven") || name.endsWith(".comparison");
    }

    /** Leaven's files in a folder or below it. */
    public static List<IFile> files(IContainer container) {
        List<IFile> files = new ArrayList<>();
        try {
            if (container.isAccessible()) {
                // Proxies keep this quick in an IDE's workspace, where few of the files are Leaven's.
                container.accept(
                        proxy -> {
                            if (proxy.getType() == IResource.FILE
                                    && isLeavens(proxy.getName())
                                    && proxy.requestResource().getLocation() != null) {
                                files.add((IFile) proxy.requestResource());
                            }
                            return true;
                        },
                        IResource.NONE);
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

    public static String title(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    public static void saveReport(HtmlReport report) {
        Path beside = Leaven.page().getActiveEditor() instanceof IEditorPart editor
                        && editor.getEditorInput() instanceof IFileEditorInput input
                ? path(input.getFile()).resolveSibling(title(input.getFile()) + ".html")
                : folder().resolve("report.html");
        askWhere(beside).ifPresent(path -> Leaven.attempt("Report", () -> UserFiles.write(path, report.toString())));
    }

    /** Asks where to save; the dialog itself asks before it lets a file be replaced. */
    public static Optional<Path> askWhere(Path suggestion) {
        FileDialog dialog = new FileDialog(Leaven.shell(), SWT.SAVE);
        dialog.setText("Save As");
        dialog.setOverwrite(true);
        dialog.setFilterPath(String.valueOf(suggestion.getParent()));
        dialog.setFileName(suggestion.getFileName().toString());
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }
}
