package org.leaven.ui.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.leaven.data.Findings;
import org.leaven.data.report.HtmlReport;
import org.leaven.formula.InputException;
import org.leaven.model.Candidate;
import org.leaven.model.io.ModelFile;
import org.leaven.study.compare.Comparisons;
import org.leaven.study.execution.InputDigest;
import org.leaven.ui.Calculation;
import org.leaven.ui.Leaven;
import org.leaven.ui.StudyJob;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.chart.FindingsPane;
import org.leaven.ui.edit.DocumentEditor;
import org.leaven.ui.workspace.FileTracker;
import org.leaven.ui.workspace.WorkspaceFiles;

/** The members and tables of a comparison; the Results view has its curves. It runs again whenever a member changes. */
@NonNullByDefault({})
public final class ComparisonEditor extends DocumentEditor implements StudyJob.Source {
    private final InputDigest digests = new InputDigest(Leaven.ENGINE.catalog());
    private Composite body;
    private MemberTable members;
    private Combo baseline;
    private Label missing;
    private Link relink;
    private StudyJob studyJob;

    /** The text and the state of the members' files at the last run. */
    private String basis = "";

    @Override
    public void createPartControl(Composite parent) {
        body = Widgets.sheet(parent);
        members = new MemberTable(body, document(), storage()::path);
        missing = Widgets.note(body, "", Theme.error());
        relink = Widgets.link(
                body,
                "Find the missing design...",
                () -> missingMembers().stream().findFirst().ifPresent(members::relink));
        GridDataFactory.swtDefaults().applyTo(relink);
        Composite row = Widgets.row(body);
        Widgets.label(row, "Baseline");
        baseline = Widgets.choice(
                row,
                () -> members.comparison()
                        .ifPresent(comparison -> document()
                                .edit(
                                        "Change Baseline",
                                        edits -> edits.set(
                                                comparison,
                                                "baseline",
                                                Integer.toString(baseline.getSelectionIndex() + 1)))));
        Widgets.link(row, "Run again", this::run);
        Widgets.link(row, "Report...", this::report);
        FindingsPane pane = new FindingsPane(body);
        studyJob = new StudyJob(body, "");
        studyJob.addListener(() -> studyJob.findings()
                .ifPresentOrElse(
                        found -> pane.show(
                                new Findings(found.title(), found.notes(), found.tables(), List.of(), Map.of())),
                        () -> pane.showNothing(studyJob.message())));
        IHandlerService handlers = getSite().getService(IHandlerService.class);
        handlers.activateHandler(
                IWorkbenchCommandConstants.EDIT_DELETE, new ActionHandler(Leaven.action("Remove", members::remove)));
        handlers.activateHandler(
                IWorkbenchCommandConstants.FILE_RENAME, new ActionHandler(Leaven.action("Relabel", members::relabel)));
        document().onChange(() -> Leaven.later(body, this::refresh));
        FileTracker.onContentChanged(body, this::refresh);
        watchFile(body);
        refresh();
    }

    @Override
    public @NonNull StudyJob studyJob() {
        return studyJob;
    }

    private List<Candidate> missingMembers() {
        return members.all().stream()
                .filter(member -> Members.isMissing(member, storage().path()))
                .toList();
    }

    private void refresh() {
        members.refresh();
        Widgets.offer(baseline, members.all().stream().map(Members::label).toList());
        members.comparison().ifPresent(comparison -> baseline.select(Members.baseline(comparison)));
        List<Candidate> lost = missingMembers();
        Widgets.say(
                missing,
                lost.stream()
                        .map(member -> "'" + Members.label(member) + "' is missing: there is no file "
                                + Members.file(member, storage().path())
                                        .map(Path::toString)
                                        .orElse("for it") + ".")
                        .collect(Collectors.joining("\n")));
        Widgets.show(relink, !lost.isEmpty());
        body.layout(true, true);
        if (!basis.equals(basis())) {
            run();
        }
    }

    private String basis() {
        return document().text()
                + members.all().stream()
                        .flatMap(member -> Members.file(member, storage().path()).stream())
                        .map(file -> file + " " + file.toFile().lastModified() + " "
                                + file.toFile().length())
                        .collect(Collectors.joining("\n"))
                + members.all().stream()
                        .map(member -> Members.tables(member, storage().path(), digests))
                        .toList();
    }

    /** Reads the content as it is now, or throws why it cannot be compared. */
    private Supplier<ModelFile> content() {
        byte[] bytes = document().bytes();
        String name = getPartName();
        String unreadable = storage().unreadable();
        boolean whole = missingMembers().isEmpty();
        boolean few = members.comparison().isPresent() && members.all().size() < 2;
        return () -> {
            if (bytes.length == 0 && !unreadable.isEmpty()) {
                throw new InputException(unreadable, "Then open it again.");
            } else if (!whole) {
                throw new InputException("A design of the comparison is missing.", "Relink it, or remove it.");
            } else if (few) {
                throw new InputException("A comparison needs two designs.", "Add another.");
            }
            return ModelFile.read(name, bytes, Leaven.ENGINE.catalog());
        };
    }

    /** Runs every member. */
    public void run() {
        basis = basis();
        Supplier<ModelFile> file = content();
        Path folder = storage().path().getParent();
        studyJob.start(
                "Comparing",
                progress -> Comparisons.run(Leaven.ENGINE, file.get(), folder, design -> design, progress));
    }

    private void report() {
        Supplier<ModelFile> file = content();
        Path folder = storage().path().getParent();
        new Calculation<HtmlReport>(
                        body,
                        WorkspaceFiles::saveReport,
                        message -> MessageDialog.openError(Leaven.shell(), "Report", message))
                .start(
                        "Writing the report",
                        progress -> Comparisons.report(Leaven.ENGINE, file.get(), folder, design -> design, progress));
    }

    @Override
    public void setFocus() {
        members.control().setFocus();
        Leaven.later(body, this::refresh);
    }
}
