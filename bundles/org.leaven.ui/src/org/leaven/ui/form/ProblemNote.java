package org.leaven.ui.form;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.edit.Analysis;
import org.leaven.ui.refactor.QuickFix;

/** The messages about some values, with links to their quick fixes. It takes no room while there are none. */
final class ProblemNote implements Refreshable {
    private static final int MOST_MESSAGES = 2;
    private static final int MOST_FIXES = 4;

    private final Editing editing;
    private final Predicate<String> paths;
    private final Label errors;
    private final Label cautions;
    private final Composite links;
    private List<String> labels = List.of();
    private String remark = "";

    /** The step of the document that the remark is about. */
    private int step;

    ProblemNote(Composite grid, Editing editing, Predicate<String> paths) {
        this.editing = editing;
        this.paths = paths;
        links = Widgets.row(grid);
        Widgets.show(links, false);
        errors = Widgets.note(grid, "", Theme.error());
        cautions = Widgets.note(grid, "", Theme.caution());
    }

    /** Says something about the last action, until the next change. */
    void remark(String text) {
        remark = text;
        step = editing.document().steps();
        if (!errors.isDisposed() && refresh()) {
            Form.reflow(errors);
        }
    }

    @Override
    public boolean refresh() {
        Analysis analysis = editing.validator().analysis();
        remark = step == editing.document().steps() ? remark : "";
        return Widgets.say(errors, shortened(analysis.messages(paths)))
                | Widgets.say(cautions, (remark + "\n" + shortened(analysis.cautions(paths))).strip())
                | (editing.validator().isCurrent() && showFixes());
    }

    private static String shortened(String messages) {
        List<String> lines = messages.lines().distinct().toList();
        return lines.stream().limit(MOST_MESSAGES).collect(Collectors.joining("\n"))
                + (lines.size() > MOST_MESSAGES
                        ? "\nThe Problems view has " + (lines.size() - MOST_MESSAGES) + " more."
                        : "");
    }

    private List<QuickFix> fixes() {
        return QuickFix.at(editing.document(), editing.validator(), paths);
    }

    private boolean showFixes() {
        List<String> next =
                fixes().stream().map(QuickFix::label).limit(MOST_FIXES).toList();
        if (next.equals(labels)) {
            return false;
        }
        labels = next;
        Arrays.stream(links.getChildren()).forEach(Control::dispose);
        // The objects of a fix may have been replaced since its link was made.
        next.forEach(label -> Widgets.link(
                links,
                label,
                () -> Leaven.later(
                        links,
                        () -> fixes().stream()
                                .filter(fix -> fix.label().equals(label))
                                .findFirst()
                                .ifPresent(fix -> fix.apply(editing.parts())))));
        Widgets.show(links, !next.isEmpty());
        return true;
    }
}
