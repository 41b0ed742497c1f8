package org.leaven.data.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.plot.AxisScale;
import org.leaven.engine.Measured;
import org.leaven.engine.Output;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.Curve;
import org.leaven.model.Design;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Panel;
import org.leaven.model.io.Edits;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.OutputSpec;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;

/** Which series stand in which panel, from the top. Each change gives a new layout. */
public record PlotLayout(List<Entry> panels) {
    private static final int MOST_PANELS = 3;
    private static final int MOST_CURVES = 4;

    /** Curves share a panel unasked only if their sizes are within this factor, so that none is a flat line. */
    private static final double ALIKE = 25;

    /**
     * One panel.
     *
     * @param unit empty for that of its first series
     */
    public record Entry(String unit, boolean log, List<String> series) {
        Entry with(List<String> others) {
            return new Entry(unit, log, others);
        }
    }

    /** The layout that a design holds, if it holds one. */
    public static Optional<PlotLayout> saved(EObject root) {
        if (!(root instanceof Design design) || design.getPlots().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                new PlotLayout(design.getPlots().stream().map(PlotLayout::entry).toList()));
    }

    private static Entry entry(Panel panel) {
        return new Entry(
                text(panel.getUnit()),
                text(panel.getScale()).equals("log"),
                panel.getCurves().stream().map(curve -> text(curve.getSeries())).toList());
    }

    private static String text(@Nullable String typed) {
        return Objects.toString(typed, "").strip();
    }

    /**
     * A few panels for a design without a layout: what is measured, the first species, what is controlled, the product,
     * the other species, the pH and its own outputs, and then the rest. If none does, the first one. A plant starts with
     * the species of its {@link PlantParts#last last part}.
     *
     * @param usual the series that are not optional
     */
    public static PlotLayout standard(Snapshot design, Result result, List<Output> usual) {
        Set<String> measured =
                result.measurements().stream().map(Measured::series).collect(Collectors.toSet());
        Set<String> controlled = design.drives().stream()
                .flatMap(drive ->
                        drive instanceof Drive.Control control ? Stream.of(control.measured()) : Stream.<String>empty())
                .collect(Collectors.toSet());
        List<String> ids = result.series().stream()
                .filter(one -> measured.contains(one.output().id())
                        || usual.contains(one.output())
                                && design.speciesOf(one.output().id())
                                        .filter(SpeciesSpec::isExcess)
                                        .isEmpty()
                                && !AxisScale.isConstant(Arrays.stream(one.values())))
                .map(one -> one.output().id())
                .toList();
        Set<String> own =
                design.series().outputs().stream().map(OutputSpec::name).collect(Collectors.toCollection(HashSet::new));
        own.add("pH");
        String product = design.settings()
                .withKey("operation.product")
                .map(Setting::text)
                .orElse("")
                .strip();
        Predicate<String> reacts = id -> design.speciesOf(id)
                .filter(one -> one.role() != SpeciesSpec.Role.INERT)
                .isPresent();
        Predicate<String> moves = id -> moves(result.findSeries(id).orElseThrow());
        Predicate<String> last = id -> PlantParts.isLastSpecies(design, id);
        List<Predicate<String>> ranks = design.isPlant()
                ? List.of(
                        measured::contains,
                        moves.and(last).and(id -> id.endsWith("." + product)),
                        moves.and(last).and(reacts),
                        controlled::contains,
                        own::contains,
                        moves.and(reacts))
                : List.of(
                        measured::contains,
                        moves.and(id -> ids.indexOf(id) < 2),
                        controlled::contains,
                        moves.and(product::equals),
                        moves.and(reacts),
                        own::contains,
                        reacts.or(id -> design.speciesOf(id).isEmpty()));
        Comparator<String> byRank = Comparator.comparing(
                id -> ranks.stream().takeWhile(rank -> !rank.test(id)).count());
        PlotLayout layout = new PlotLayout(List.of());
        for (String id : ids.stream().sorted(byRank).toList()) {
            PlotLayout more = layout.with(id, result);
            layout = more.panels.size() <= MOST_PANELS || measured.contains(id) ? more : layout;
        }
        return layout.panels.isEmpty() && !result.series().isEmpty()
                ? layout.with(result.series().getFirst().output().id(), result)
                : layout;
    }

    /** Whether a series changes by more than a tenth of its size. */
    private static boolean moves(Series series) {
        DoubleSummaryStatistics seen =
                Arrays.stream(series.values()).filter(Double::isFinite).summaryStatistics();
        return seen.getMax() - seen.getMin() > size(series) / 10;
    }

    /** The ids of all its series. */
    public List<String> series() {
        return panels.stream()
                .flatMap(panel -> panel.series.stream())
                .distinct()
                .toList();
    }

    /** The first panel that has a series; -1 if none has. */
    public int panelOf(String id) {
        return IntStream.range(0, panels.size())
                .filter(i -> panels.get(i).series.contains(id))
                .findFirst()
                .orElse(-1);
    }

    /** With a series in the first panel whose curves have its dimension and about its size, or else in a new one. */
    public PlotLayout with(String id, Result result) {
        Optional<Series> added = result.findSeries(id);
        return with(
                id,
                IntStream.range(0, panels.size())
                        .filter(i -> panels.get(i).series.size() < MOST_CURVES
                                && panels.get(i).series.stream()
                                        .allMatch(other -> result.findSeries(other)
                                                .filter(one -> added.isPresent() && areAlike(one, added.get()))
                                                .isPresent()))
                        .findFirst()
                        .orElse(panels.size()));
    }

    private static boolean areAlike(Series a, Series b) {
        Unit unit = a.output().unit();
        // Pure numbers, such as a pH and a fraction, have nothing in common but their dimension.
        boolean pure = unit.dimension().equals(Dimension.NONE);
        return unit.equals(b.output().unit())
                && !(pure && unit.symbol().isEmpty())
                && size(a) <= ALIKE * size(b)
                && size(b) <= ALIKE * size(a);
    }

    private static double size(Series series) {
        return Arrays.stream(series.values())
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    /** With a series in one panel and in no other. The number of panels stands for a new one at the bottom. */
    public PlotLayout with(String id, int panel) {
        List<Entry> next = new ArrayList<>(panels);
        next.add(new Entry("", false, List.of()));
        next.replaceAll(one ->
                one.with(one.series.stream().filter(other -> !other.equals(id)).toList()));
        next.set(
                panel,
                next.get(panel)
                        .with(Stream.concat(next.get(panel).series.stream(), Stream.of(id))
                                .toList()));
        return tidy(next);
    }

    public PlotLayout without(String id) {
        return tidy(panels.stream()
                .map(one -> one.with(
                        one.series.stream().filter(other -> !other.equals(id)).toList()))
                .toList());
    }

    public PlotLayout withoutPanel(int panel) {
        return replacing(panel, new Entry("", false, List.of()));
    }

    public PlotLayout withUnit(int panel, String unit) {
        return replacing(panel, new Entry(unit, panels.get(panel).log, panels.get(panel).series));
    }

    public PlotLayout withLog(int panel, boolean log) {
        return replacing(panel, new Entry(panels.get(panel).unit, log, panels.get(panel).series));
    }

    public PlotLayout swapped(int panel, int other) {
        List<Entry> next = new ArrayList<>(panels);
        Collections.swap(next, panel, other);
        return tidy(next);
    }

    private PlotLayout replacing(int panel, Entry entry) {
        List<Entry> next = new ArrayList<>(panels);
        next.set(panel, entry);
        return tidy(next);
    }

    /** One empty panel stays if there is no other, since a design without any gets the standard layout. */
    private static PlotLayout tidy(List<Entry> all) {
        List<Entry> filled = all.stream().filter(one -> !one.series.isEmpty()).toList();
        return new PlotLayout(filled.isEmpty() ? List.of(new Entry("", false, List.of())) : filled);
    }

    /** Makes it the layout of a design. What is the same there already is left alone, with its comments. */
    public void saveIn(Design design, Edits edits) {
        List<Panel> old = List.copyOf(design.getPlots());
        old.stream().skip(panels.size()).forEach(edits::remove);
        for (int i = 0; i < panels.size(); i++) {
            if (i < old.size()) {
                fill(old.get(i), panels.get(i), edits);
            } else {
                Panel panel = LeavenFactory.eINSTANCE.createPanel();
                fill(panel, panels.get(i), Edits.DIRECT);
                edits.add(design, panel);
            }
        }
    }

    private static void fill(Panel panel, Entry wanted, Edits edits) {
        Entry old = entry(panel);
        if (!old.unit.equals(wanted.unit)) {
            edits.set(panel, "unit", wanted.unit.isEmpty() ? null : wanted.unit);
        }
        if (old.log != wanted.log) {
            edits.set(panel, "scale", wanted.log ? "log" : null);
        }
        if (!old.series.equals(wanted.series)) {
            List.copyOf(panel.getCurves()).forEach(edits::remove);
            for (String id : wanted.series) {
                Curve curve = LeavenFactory.eINSTANCE.createCurve();
                curve.setSeries(id);
                edits.add(panel, curve);
            }
        }
    }
}
