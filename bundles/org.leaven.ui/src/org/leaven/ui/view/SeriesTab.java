package org.leaven.ui.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.report.ResultFigures;
import org.leaven.engine.Output;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.ui.Widgets;
import org.leaven.ui.chart.FigurePane;
import org.leaven.ui.edit.Runner;

/** Series over time, with a list to tick them in. The first dimension takes the left axis, the second the right. */
final class SeriesTab {
    private static final List<String> UNITS = List.of(
            "g/L",
            "mg/L",
            "kg/m3",
            "g/m3",
            "mol/m3",
            "mM",
            "uM",
            "mol/L",
            "degC",
            "K",
            "1/h",
            "1/d",
            "1/s",
            "rpm",
            "h",
            "min",
            "d",
            "s",
            "L",
            "mL",
            "m3",
            "um",
            "mm",
            "m",
            "%",
            "L/h",
            "m3/d",
            "mol/m3/h",
            "mol/m3/s",
            "mol/m3/d",
            "kg/m3/h",
            "kg/m3/d",
            "g/L/h");

    private final SashForm sash;
    private final FigurePane figure;
    private final Table list;
    private final Combo leftUnit;
    private final Combo rightUnit;
    private final Button log;
    private final List<String> ticked = new ArrayList<>();
    private Optional<Runner.Finished> run = Optional.empty();
    private Optional<Runner.Finished> previous = Optional.empty();

    SeriesTab(Composite parent) {
        sash = Widgets.plain(new SashForm(parent, SWT.VERTICAL));
        figure = new FigurePane(Widgets.sheet(sash));
        Composite lower = Widgets.grid(sash, 1, true);
        Composite options = Widgets.row(lower);
        ((RowLayout) options.getLayout()).marginLeft = Widgets.GAP;
        Widgets.label(options, "Units");
        leftUnit = Widgets.choice(options, this::draw);
        rightUnit = Widgets.choice(options, this::draw);
        log = Widgets.check(options, "Log scale", this::draw);
        list = Widgets.plain(new Table(lower, SWT.CHECK | SWT.FULL_SELECTION));
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(list);
        new TableColumn(list, SWT.LEFT).setWidth(290);
        new TableColumn(list, SWT.LEFT).setWidth(120);
        list.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                tick((String) event.item.getData(), ((TableItem) event.item).getChecked());
            }
        });
        sash.setWeights(73, 27);
    }

    Control control() {
        return sash;
    }

    FigurePane figure() {
        return figure;
    }

    /** Forgets the choices made for another design. */
    void reset() {
        ticked.clear();
        leftUnit.removeAll();
        rightUnit.removeAll();
    }

    void clear() {
        run = Optional.empty();
        list.removeAll();
        figure.showNothing("The plot appears when the design has run.");
    }

    void show(Runner.Finished latest, Optional<Runner.Finished> before) {
        run = Optional.of(latest);
        previous = before;
        List<Series> all = latest.result().series();
        ticked.removeIf(id -> latest.result().findSeries(id).isEmpty());
        if (ticked.isEmpty()) {
            new ResultFigures("", latest.result())
                    .leading()
                    .forEach(series -> ticked.add(series.output().id()));
        }
        list.setItemCount(all.size());
        for (int i = 0; i < all.size(); i++) {
            Output output = all.get(i).output();
            double[] values = all.get(i).values();
            list.getItem(i).setData(output.id());
            list.getItem(i).setText(new String[] {
                output.label(), new Quantity(values[values.length - 1], output.unit()).format(4)
            });
        }
        draw();
    }

    /** A third dimension takes the place of the one on the right. */
    private void tick(String id, boolean on) {
        ticked.remove(id);
        if (on) {
            ticked.add(id);
            List<List<Series>> axes = axes();
            if (axes.size() > 2) {
                axes.get(1).forEach(series -> ticked.remove(series.output().id()));
            }
        }
        draw();
    }

    private List<List<Series>> axes() {
        return List.copyOf(ticked.stream()
                .map(id -> run.orElseThrow().result().findSeries(id).orElseThrow())
                .collect(Collectors.groupingBy(
                        series -> series.output().unit().dimension(), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private void draw() {
        if (run.isEmpty()) {
            return;
        }
        Arrays.stream(list.getItems())
                .forEach(item -> item.setChecked(ticked.contains(String.valueOf(item.getData()))));
        List<List<Series>> axes = axes();
        leftUnit.setVisible(!axes.isEmpty());
        rightUnit.setVisible(axes.size() > 1);
        if (axes.isEmpty()) {
            figure.showNothing("Tick a series below to plot it.");
            return;
        }
        ResultFigures figures =
                new ResultFigures(run.get().design().name(), run.get().result());
        Unit left = unit(leftUnit, axes.getFirst());
        Unit right = axes.size() > 1 ? unit(rightUnit, axes.getLast()) : left;
        List<Series> second = axes.size() > 1 ? axes.getLast() : List.of();
        figure.show(new LinePlot(
                run.get().design().name(),
                figures.timeLabel(),
                ResultFigures.axisLabel(
                        axes.getFirst().stream().map(Series::output).toList(), left),
                curves(figures, axes.getFirst(), left),
                second.isEmpty()
                        ? ""
                        : ResultFigures.axisLabel(
                                second.stream().map(Series::output).toList(), right),
                curves(figures, second, right),
                false,
                log.getSelection()));
    }

    private static Unit unit(Combo combo, List<Series> series) {
        Unit own = series.getFirst().output().unit();
        Stream<String> others =
                UNITS.stream().filter(symbol -> Unit.parse(symbol).dimension().equals(own.dimension()));
        Widgets.offer(
                combo,
                Stream.concat(Stream.of(own.symbol().isEmpty() ? "-" : own.symbol()), others)
                        .distinct()
                        .toList());
        return Unit.parse(combo.getText());
    }

    private List<Curve> curves(ResultFigures figures, List<Series> all, Unit unit) {
        Result result = run.orElseThrow().result();
        List<Curve> curves = new ArrayList<>();
        previous.map(Runner.Finished::result)
                .ifPresent(before -> all.stream()
                        .flatMap(series -> before.findSeries(series.output().id()).stream())
                        .filter(series -> series.output().unit().dimension().equals(unit.dimension()))
                        .forEach(series -> curves.add(new Curve(
                                "",
                                ResultFigures.in(result.end().unit(), before.times()),
                                ResultFigures.in(unit, series.values()),
                                Curve.Style.FADED,
                                0))));
        all.forEach(series -> curves.addAll(
                figures.curves(series, unit, ticked.indexOf(series.output().id()))));
        return curves;
    }
}
