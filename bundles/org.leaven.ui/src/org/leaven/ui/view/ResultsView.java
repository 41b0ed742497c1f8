package org.leaven.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ViewPart;
import org.leaven.data.plot.Figure;
import org.leaven.data.report.OutputFolder;
import org.leaven.data.report.RunReport;
import org.leaven.formula.InputException;
import org.leaven.ui.ActiveEditor;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.chart.Busy;
import org.leaven.ui.chart.FigureExport;
import org.leaven.ui.compare.ComparisonEditor;
import org.leaven.ui.edit.Runner;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.workspace.WorkspaceFiles;

/** The latest run and study of the design in the active editor, or the curves of a comparison. */
@NonNullByDefault({})
public final class ResultsView extends ViewPart {
    public static final String ID = "org.leaven.ui.results";

    private static final int WATCH_MILLIS = 1500;

    private final Runnable update = this::update;
    private final List<Action> needDesign = new ArrayList<>();
    private Optional<DesignEditor> editor = Optional.empty();
    private final Action undo =
            Leaven.action("&Undo", () -> editor.ifPresent(one -> one.document().undo()));
    private final Action redo =
            Leaven.action("&Redo", () -> editor.ifPresent(one -> one.document().redo()));
    private Composite body;
    private Label status;
    private Busy busy;
    private CTabFolder tabs;
    private SeriesTab series;
    private ProfileTab profiles;
    private MetricsTab metrics;
    private StudyTab study;
    private ComparisonTab comparison;
    private IEditorPart followed;
    private Action live;
    private Object shown;

    @Override
    public void createPartControl(Composite parent) {
        body = Widgets.grid(parent, 1, true);
        Composite head = Widgets.sheet(body);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
        ((GridLayout) head.getLayout()).marginHeight = 2;
        status = Widgets.note(head, "", Theme.muted());
        busy = new Busy(body);
        tabs = new CTabFolder(body, SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        series = new SeriesTab(tabs);
        profiles = new ProfileTab(tabs);
        metrics = new MetricsTab(tabs);
        Widgets.tab(tabs, "Series", series.control());
        Widgets.tab(tabs, "Profiles", profiles.control());
        Widgets.tab(tabs, "Metrics", metrics.control());
        study = new StudyTab(tabs, () -> tabs.setSelection(tabs.getItemCount() - 1));
        Widgets.tab(tabs, "Study", study.control());
        comparison = new ComparisonTab(body);
        tabs.setSelection(0);
        tabs.addListener(SWT.Selection, event -> update());
        addActions();
        IPartListener2 listener = ActiveEditor.follow(getSite().getPage(), this::follow);
        body.addDisposeListener(event -> {
            getSite().getPage().removePartListener(listener);
            editor.ifPresent(old -> old.runner().removeListener(update));
        });
        update();
        Leaven.later(body, this::follow);
        watchFiles();
    }

    /** A data file may change at any time, and nothing tells of that. */
    private void watchFiles() {
        if (!body.isDisposed()) {
            study.update();
            editor.ifPresent(one -> one.runner().catchUp());
            if (editor.filter(one -> one.runner().measured().isRunning()).isPresent()) {
                update();
            }
            body.getDisplay().timerExec(WATCH_MILLIS, this::watchFiles);
        }
    }

    private void addActions() {
        live = new Action("Live", IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                editor.ifPresent(one -> one.runner().setLive(isChecked()));
                update();
            }
        };
        live.setToolTipText("Run again after each change");
        needDesign.addAll(List.of(
                Leaven.action(
                        "Run (F5)",
                        "run",
                        () -> editor.ifPresent(one -> one.runner().start())),
                live,
                Leaven.action("Pin this run, to compare with later", "pin", () -> editor.ifPresent(DesignEditor::pin)),
                Leaven.action("Report...", () -> editor.ifPresent(ResultsView::writeReport))));
        needDesign.getLast().setToolTipText("Write a report of the design's run");
        // Sliders and panels edit the design, so its history is at hand here too.
        IHandlerService handlers = getSite().getService(IHandlerService.class);
        handlers.activateHandler(IWorkbenchCommandConstants.EDIT_UNDO, new ActionHandler(undo));
        handlers.activateHandler(IWorkbenchCommandConstants.EDIT_REDO, new ActionHandler(redo));
        needDesign.forEach(getViewSite().getActionBars().getToolBarManager()::add);
        IMenuManager menu = getViewSite().getActionBars().getMenuManager();
        FigureExport.actions(this::figure).forEach(menu::add);

        menu.add(Leaven.action("Export Everything...", this::exportAll));
        menu.add(Leaven.action("Use Standard Plots", series::useStandardLayout));
    }

    private static void writeReport(DesignEditor editor) {
        Leaven.attempt("Report", () -> {
            Runner.Finished run = editor.runner()
                    .current()
                    .orElseThrow(
                            () -> new InputException("The design has not run as it is now.", "Run it first, with F5."));

            WorkspaceFiles.saveReport(
                    RunReport.of(Leaven.ENGINE, editor.document().root().orElseThrow(), run.design(), run.result()));
        });
    }

    private Optional<Figure> figure() {
        if (editor.isEmpty()) {
            return comparison.figure();
        }
        return switch (tabs.getSelectionIndex()) {
            case 1 -> profiles.figure().figure();
            case 3 -> study.figure();
            default -> series.figure().figure();
        };
    }

    private void exportAll() {
        editor.flatMap(one -> one.runner().latest())
                .ifPresent(run -> Optional.ofNullable(new DirectoryDialog(Leaven.shell()).open())
                        .ifPresent(folder -> Leaven.attempt(
                                "Export",
                                () -> new OutputFolder(java.nio.file.Path.of(folder))
                                        .add(run.design().name(), run.result()))));
    }

    private void follow() {
        if (body.isDisposed() || getSite().getPage().getActiveEditor() == followed) {
            return;
        }
        followed = getSite().getPage().getActiveEditor();
        editor.ifPresent(old -> old.runner().removeListener(update));
        editor = DesignEditor.active();
        editor.ifPresent(one -> one.runner().addListener(update));
        study.follow(editor.map(DesignEditor::results));
        comparison.follow(followed instanceof ComparisonEditor one ? Optional.of(one.studyJob()) : Optional.empty());
        if (!study.hasFindings() && tabs.getSelectionIndex() == 3) {
            tabs.setSelection(0);
        }
        series.reset();
        profiles.reset();
        shown = null;
        update();
    }

    private void update() {
        needDesign.forEach(action -> action.setEnabled(editor.isPresent()));
        undo.setEnabled(editor.filter(one -> one.document().history().canUndo()).isPresent());
        redo.setEnabled(editor.filter(one -> one.document().history().canRedo()).isPresent());
        Optional<Runner.Finished> run = editor.flatMap(one -> one.runner().latest());
        boolean comparing = followed instanceof ComparisonEditor;
        boolean relayout = Widgets.show(tabs, editor.isPresent()) | Widgets.show(comparison.control(), comparing);

        editor.ifPresent(one -> {
            live.setChecked(one.runner().isLive());
            busy.follow(one.runner().calculation());
        });
        String trouble = editor.map(ResultsView::trouble).orElse("");
        Widgets.colour(status, trouble.isEmpty() ? Theme.muted() : Theme.caution());
        String fine = editor.isEmpty()
                ? "Open a design or an example to see its results here."
                : run.map(ResultsView::summary).orElse("Running...");
        relayout |= Widgets.say(status, comparing ? "" : trouble.isEmpty() ? fine : trouble);
        if (relayout) {
            body.layout();
        }
        if (tabs.getSelectionIndex() == 0) {
            editor.ifPresent(series::show);
        } else {
            run.ifPresentOrElse(this::show, this::showNothing);
        }
    }

    /** Why the results are missing or out of date; empty if all is well, or is about to be. */
    private static String trouble(DesignEditor editor) {
        Runner runner = editor.runner();
        String stale = runner.latest().isPresent() && runner.isStale() ? "Stale: " : "";
        int problems = editor.validator().analysis().problems().size();
        if (problems > 0 && editor.validator().analysis().outline().isEmpty()) {
            return stale + "The design cannot run until its "
                    + (problems == 1 ? "problem is" : problems + " problems are") + " solved.";
        } else if (!runner.failure().isEmpty()) {
            return stale + runner.failure();
        } else if (editor.document().design().isEmpty()) {
            return "Only a design can run.";
        } else if (runner.isStale() && runner.latest().isPresent()) {
            return stale
                    + (runner.isLive() || runner.calculation().isRunning()
                            ? "running again..."
                            : "The design has changed. Press F5 to run it.");
        } else if (runner.measured().isRunning()) {
            return "Running...";
        }
        return "";
    }

    private static String summary(Runner.Finished run) {
        int count = run.result().warnings().size();
        return run.design().name() + ", " + run.result().end()
                + (count == 0 ? "" : count == 1 ? ", 1 warning" : ", " + count + " warnings");
    }

    private void showNothing() {
        shown = null;
        profiles.figure().showNothing("");
        metrics.showNothing();
    }

    /** Only the tab in view is drawn. */
    private void show(Runner.Finished run) {
        List<Object> wanted = List.of(run, tabs.getSelectionIndex());
        if (wanted.equals(shown)) {
            return;
        }
        shown = wanted;
        switch (tabs.getSelectionIndex()) {
            case 1 -> profiles.show(run);
            default -> metrics.show(run);
        }
    }

    @Override
    public void setFocus() {
        body.setFocus();
    }
}
