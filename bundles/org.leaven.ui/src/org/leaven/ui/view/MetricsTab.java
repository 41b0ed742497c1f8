package org.leaven.ui.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.leaven.data.report.ResultTables;
import org.leaven.engine.Metric;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.chart.TablePane;
import org.leaven.ui.edit.Runner;

/** The warnings and the metrics of a run, with a field that narrows them down, since a plant has hundreds. */
final class MetricsTab {
    private final Composite body;
    private final Label warnings;
    private final Text search;
    private final TablePane table;
    private Map<String, Metric> metrics = Map.of();

    MetricsTab(Composite parent) {
        body = Widgets.sheet(parent);
        warnings = Widgets.note(body, "", Theme.caution());
        search = Widgets.plain(new Text(body, SWT.SEARCH | SWT.ICON_CANCEL));
        search.setMessage("Search the metrics");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        table = new TablePane(body);
        search.addListener(SWT.Modify, event -> list());
    }

    Control control() {
        return body;
    }

    /** The design's own statistics come first. */
    void show(Runner.Finished run) {
        Map<String, Metric> all = new LinkedHashMap<>();
        run.design()
                .operation()
                .statistics()
                .forEach(statistic -> Optional.ofNullable(run.result().metrics().get(statistic.name()))
                        .ifPresent(metric -> all.put(metric.id(), metric)));
        all.putAll(run.result().metrics());
        show(run.result().warnings(), all);
    }

    void showNothing() {
        show(List.of(), Map.of());
    }

    private void show(List<String> ofRun, Map<String, Metric> all) {
        metrics = all;
        Widgets.say(warnings, String.join("\n", ofRun));
        list();
        body.layout();
    }

    private void list() {
        List<String> words =
                List.of(search.getText().strip().toLowerCase(Locale.ROOT).split("\\s+"));
        Map<String, Metric> found = new LinkedHashMap<>(metrics);
        found.values()
                .removeIf(metric -> !words.stream()
                        .allMatch((metric.id() + " " + metric.label()).toLowerCase(Locale.ROOT)::contains));
        table.show(ResultTables.summary(found));
    }
}
