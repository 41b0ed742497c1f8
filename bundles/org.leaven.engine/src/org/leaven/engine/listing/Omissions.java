package org.leaven.engine.listing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leaven.engine.equations.DesignNames;
import org.leaven.engine.equations.EquationBuilder;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.snapshot.MeasuredSeries;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;

/** Says what a design has beside its series, and where a listing only approximates it. */
final class Omissions {
    private static final int MOST_NAMED = 40;

    private final Translation translation;
    private final EquationBuilder builder;
    private final Snapshot design;
    private final List<String> notes = new ArrayList<>();

    private Omissions(Translation translation) {
        this.translation = translation;
        builder = translation.builder;
        design = builder.design;
    }

    /**
     * @param withoutFormula the ids of the series that are left out
     * @param switching the formulas in rates that switch on a state
     */
    static List<String> of(
            Translation translation, List<String> withoutFormula, List<String> switching, List<ListedEvent> events) {
        Omissions omissions = new Omissions(translation);
        omissions.add(
                "These series are left out, since the reactor works them out by code that no formula can express: ",
                withoutFormula.stream());
        omissions.addApproximations(switching);
        omissions.add(
                "These events read the pH as it was before anything else of the same moment, and give another run than Leaven's if a dose comes then: ",
                events.stream()
                        .filter(event ->
                                translation.acidity.isReadBy(event.changes().values()))
                        .map(ListedEvent::name));
        omissions.addResults();
        return omissions.notes;
    }

    private void addApproximations(List<String> switching) {
        add(
                "These values are numbers and no parameters, since the mesh, a size or the start was worked out from them; to change one, export again: ",
                design.settings().all().stream().filter(this::isFixed).map(design.settings()::shortestId));
        add(
                "Where their formulas read other species, these keep those species' present initial values: ",
                builder.design.operation().initials().entrySet().stream()
                        .filter(initial -> initial.getValue().expression().symbols().stream()
                                .anyMatch(symbol -> !design.settings().knows(symbol.name())
                                        && !symbol.name().equals("time")))
                        .map(initial -> design.settings().get(initial.getKey()).id()));
        if (builder.fields.values().stream().anyMatch(field -> field.states().length > 1)) {
            notes.add("The mesh is that of the design's values, and stays as it is when a parameter is changed.");
        }
        if (design.operation().start() != null) {
            notes.add(
                    "The initial values are the steady state that the run starts from. They stay as they are when a parameter is changed.");
        }
        if (translation.acidity.isUsed()) {
            notes.add("The charge balance is no algebraic rule: states follow its solution with a lag of "
                    + new Quantity(AcidityStates.LAG * builder.duration(), Unit.parse("s")).format(2)
                    + ". That needs a stiff integrator, and at the very moment of a dose the pH is still that before it."
                    + " The first pH, and any titrant, stay as they are when a parameter is changed.");
        }
        add(
                "These formulas switch on a state. If a run rests on such a switch, Leaven takes the mean of both sides, where another simulator may stall: ",
                switching.stream());
    }

    private boolean isFixed(Setting setting) {
        return builder.settings.fixed.contains(setting.key())
                && setting.isSet()
                && !translation.isListed(setting)
                && !setting.owner().equals("solver")
                && !setting.key().equals("operation.duration")
                && builder.statistics.stream()
                        .noneMatch(statistic -> setting.key()
                                .replaceFirst("^plant\\.", "")
                                .startsWith(statistic.output().id() + "."))
                && !builder.settings.startValues.contains(setting.key())
                && design.species().stream()
                        .noneMatch(species -> ("." + setting.id()).endsWith("." + species.settingId("initial")));
    }

    private void addResults() {
        Set<String> statistics = builder.statistics.stream()
                .map(statistic -> statistic.output().id())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        add("These statistics are left out: ", statistics.stream());
        add(
                "These parameters are left out, since no formula reads them: ",
                design.settings().all().stream()
                        .filter(setting ->
                                DesignNames.isParameter(setting) && !builder.settings.used.contains(setting.key()))
                        .map(design.settings()::shortestId));
        add(
                builder.balances.isEmpty()
                        ? "These metrics are left out: "
                        : "The totals of the balances are left out, and so are these metrics: ",
                builder.declared.metrics.keySet().stream()
                        .filter(id ->
                                !statistics.contains(id) && !id.matches("(supplied|removed|produced|imbalance)\\..*")));
        add(
                "The measurements of these series are left out: ",
                design.measurements().stream().map(MeasuredSeries::series));
        if (!builder.declared.alarms.isEmpty()
                || builder.events.stream().anyMatch(event -> event.stages().size() > 1)) {
            notes.add(
                    "Leaven's checks during a run are left out: nothing warns or ends it if a tank runs dry, a substrate runs out or a value leaves its range.");
        }
    }

    private void add(String words, Stream<String> ids) {
        List<String> all = ids.distinct().toList();
        if (!all.isEmpty()) {
            notes.add(words
                    + String.join(", ", all.subList(0, Math.min(all.size(), MOST_NAMED)))
                    + (all.size() > MOST_NAMED ? " and " + (all.size() - MOST_NAMED) + " more." : "."));
        }
    }
}
