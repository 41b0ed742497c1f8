package org.leaven.ui.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.leaven.data.Findings;
import org.leaven.data.plot.Figure;
import org.leaven.ui.StudyJob;
import org.leaven.ui.Widgets;
import org.leaven.ui.chart.Busy;
import org.leaven.ui.chart.FindingsPane;

/** The curves of the comparison in the active editor, which shows its tables and notes itself. */
final class ComparisonTab {
    private final Composite body;
    private final Busy busy;
    private final FindingsPane pane;
    private final Runnable update = this::update;
    private Optional<StudyJob> job = Optional.empty();
    private Optional<Findings> shown = Optional.empty();

    ComparisonTab(Composite parent) {
        body = Widgets.sheet(parent);
        busy = new Busy(body);
        pane = new FindingsPane(body);
        body.addDisposeListener(event -> job.ifPresent(old -> old.removeListener(update)));
    }

    Control control() {
        return body;
    }

    void follow(Optional<StudyJob> next) {
        job.ifPresent(old -> old.removeListener(update));
        job = next;
        job.ifPresent(one -> one.addListener(update));
        update();
    }

    Optional<Figure> figure() {
        return pane.figure();
    }

    private void update() {
        job.ifPresent(one -> {
            busy.follow(one.calculation());
            Optional<Findings> found = one.findings();
            if (found.isEmpty() || found.get().figures().isEmpty()) {
                pane.showNothing(found.isEmpty() ? one.message() : "The designs have no series in common.");
            } else if (found != shown) {
                pane.show(new Findings("", List.of(), List.of(), found.get().figures(), Map.of()));
            }
            shown = found;
        });
    }
}
