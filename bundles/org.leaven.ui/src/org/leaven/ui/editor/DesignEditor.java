package org.leaven.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.leaven.model.Design;
import org.leaven.model.io.Elements;
import org.leaven.ui.Leaven;
import org.leaven.ui.StudyJob;
import org.leaven.ui.Widgets;
import org.leaven.ui.edit.DocumentEditor;
import org.leaven.ui.edit.Runner;
import org.leaven.ui.edit.StudyResults;
import org.leaven.ui.edit.Validator;
import org.leaven.ui.flowsheet.FlowsheetCanvas;
import org.leaven.ui.form.Editing;
import org.leaven.ui.form.Inspector;
import org.leaven.ui.grid.Grid;
import org.leaven.ui.refactor.PartActions;
import org.leaven.ui.workspace.FileReferences;
import org.leaven.ui.workspace.WorkspaceFiles;

/** The editor of {@code .leaven} files. It ties a document to its pages, its file, its validation and its runs. */
@NonNullByDefault({})
public final class DesignEditor extends DocumentEditor implements IGotoMarker, StudyJob.Source {

    private final List<Page> pages = new ArrayList<>();

    private Validator validator;
    private Runner runner;
    private StudyJob studyJob;
    private StudyResults results;
    private CTabFolder tabs;
    private SourcePage source;
    private Editing editing;
    private boolean refreshDue;

    /** The design editor on top, if there is one. */
    public static Optional<DesignEditor> active() {
        IWorkbenchPage page = Leaven.page();
        return page != null && page.getActiveEditor() instanceof DesignEditor editor
                ? Optional.of(editor)
                : Optional.empty();
    }

    public Validator validator() {
        return validator;
    }

    public StudyResults results() {
        return results;
    }

    public Runner runner() {
        return runner;
    }

    @Override
    public @NonNull StudyJob studyJob() {
        return studyJob;
    }

    /** Stops the run and the study. */
    public void stop() {
        runner.cancel();
        studyJob.calculation().cancel();
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite body = Widgets.grid(parent, 1, true);
        ((GridLayout) body.getLayout()).verticalSpacing = 0;
        tabs = new CTabFolder(body, SWT.TOP | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        validator = new Validator(body, document(), this::file);
        runner = new Runner(body, document(), validator, storage()::path);
        studyJob = new StudyJob(body, "Choose or add a study on the editor's Studies page, and run it.");

        results = new StudyResults(document(), validator, studyJob, storage()::path);

        editing = new Editing(
                document(), validator, new Inspector(body), new PartActions(document(), validator, this::reveal));
        source = new SourcePage(tabs, editing, storage()::unreadable);
        pages.addAll(List.of(
                new ReactorPage(tabs, editing),
                new OrganismPage(tabs, editing),
                new SupportPage(tabs, editing),
                new OperationPage(tabs, editing, runner),
                new StreamPage(tabs, editing),
                new ExperimentPage(tabs, editing, results),
                new StudyPage(tabs, editing, results),
                source));
        pages.forEach(page -> Widgets.tab(tabs, page.title(), page.control()));
        tabs.addListener(SWT.Selection, event -> {
            editing.inspector().clear();
            refresh();
        });
        chooseFirstPage();
        show(document()
                .root()
                .map(root -> root instanceof Design ? pages.getFirst() : pageFor(""))
                .orElse(source));
        document().onChange(this::refreshLater);
        validator.onChange(this::refresh);
        runner.addListener(() -> {
            validator.markRunWarnings(
                    runner.current().map(run -> run.result().warnings()).orElse(List.of()));
            refreshLater();
        });

        validator.start();
        watchFile(body);
        handle(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, () -> {
            show(source);
            source.find();
        });
        handle(IWorkbenchCommandConstants.FILE_RENAME, () -> {
            // F2 is the key of this command, and that which edits a cell.
            if (body.getDisplay().getFocusControl() instanceof Grid grid) {
                grid.content().edit("");
            } else {
                withPart("Rename", parts()::askName);
            }
        });
        handle("org.leaven.ui.renamePart", () -> withPart("Rename", parts()::askName));
        handle("org.leaven.ui.findReferences", () -> withPart("References", parts()::findReferences));
    }

    private void handle(String command, Runnable work) {
        getSite()
                .getService(IHandlerService.class)
                .activateHandler(command, new ActionHandler(Leaven.action("", work)));
    }

    private void withPart(String title, Consumer<EObject> work) {
        document().complete();
        Optional<EObject> drawn = pages.get(tabs.getSelectionIndex()) instanceof FlowsheetPage page
                ? page.plant.selection()
                : Optional.empty();
        editing.inspector()
                .part()
                .filter(any -> !(tabs.getDisplay().getFocusControl() instanceof FlowsheetCanvas))
                .or(() -> drawn)
                .ifPresentOrElse(
                        work,
                        () -> MessageDialog.openInformation(
                                Leaven.shell(),
                                title,
                                "Click a name first: in its table, or where a formula uses it."));
    }

    public PartActions parts() {
        return editing.parts();
    }

    /** The title of the page in view. */
    public String pageTitle() {
        return pages.get(tabs.getSelectionIndex()).title();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == IContentOutlinePage.class && editing != null
                ? type.cast(new DesignOutline(parts()))
                : super.getAdapter(type);
    }

    private Page pageFor(String path) {
        chooseFirstPage();
        return pages.stream().filter(page -> page.covers(path)).findFirst().orElseThrow();
    }

    /** A plant has its flowsheet in the place of the Reactor page. */
    private void chooseFirstPage() {
        Page old = pages.getFirst();
        boolean plant = document()
                .design()
                .map(design -> !design.getNodes().isEmpty() || design.getReactor() == null)
                .orElse(old instanceof FlowsheetPage);
        if (plant != old instanceof FlowsheetPage) {
            Page next = plant ? new FlowsheetPage(tabs, editing, runner) : new ReactorPage(tabs, editing);
            pages.set(0, next);
            tabs.getItem(0).setText(next.title());
            tabs.getItem(0).setControl(next.control());
            editing.inspector().clear();
            old.control().dispose();
        }
    }

    private void show(Page page) {
        if (tabs.getSelectionIndex() != pages.indexOf(page)) {
            editing.inspector().clear();
        }
        tabs.setSelection(pages.indexOf(page));
        refresh();
    }

    /** A page may have to dispose of the very widget that made the change, so it follows after the event. */
    private void refreshLater() {
        if (!refreshDue) {
            refreshDue = true;
            Leaven.later(tabs, this::refresh);
        }
    }

    /** Only the page in view is kept up to date; the others catch up when they are shown. */
    private void refresh() {
        refreshDue = false;
        chooseFirstPage();
        editing.inspector().setVisible(pages.get(tabs.getSelectionIndex()) != source);

        pages.get(tabs.getSelectionIndex()).refresh();
    }

    @Override
    public void setFocus() {

        tabs.forceFocus();
    }

    @Override
    public void gotoMarker(IMarker marker) {
        reveal(marker.getAttribute(Validator.PATH, ""), marker.getAttribute(IMarker.LINE_NUMBER, 1));
    }

    /** Shows the part or the value at a path. */
    public void reveal(String path) {
        reveal(
                path,
                document()
                        .root()
                        .flatMap(root -> Elements.find(root, path))
                        .map(document()::line)
                        .orElse(1));
    }

    private void reveal(String path, int line) {
        show(document().root().isEmpty() || path.isEmpty() ? source : pageFor(path));
        Page page = pages.get(tabs.getSelectionIndex());
        if (page == source || !page.reveal(path) && path.contains("@")) {
            show(source);
            source.goTo(line);
        }
    }

    /** Keeps the design behind the latest run, to compare with later. */
    public void pin() {
        runner.latest()
                .ifPresent(run -> Leaven.attempt("Pin", () -> {
                    IFile pinned = WorkspaceFiles.unused(
                            WorkspaceFiles.project(WorkspaceFiles.PINNED),
                            WorkspaceFiles.title(file()) + " pin",
                            ".leaven");
                    WorkspaceFiles.create(
                            pinned, FileReferences.pin(run.text(), storage().path(), pinned));
                    tell("Pinned as " + WorkspaceFiles.title(pinned) + ". Compare Designs overlays it.");
                }));
    }

    @Override
    protected void become(IFile other) {
        validator.leave(file());
        super.become(other);
        validator.start();
    }
}
