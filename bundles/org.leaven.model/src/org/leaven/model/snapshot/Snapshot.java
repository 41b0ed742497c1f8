package org.leaven.model.snapshot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.Expr;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;

/**
 * A valid design in SI units. It is immutable and free of EMF, so threads share it, and a study varies it cheaply.
 *
 * @param reactor the id of the reactor extension; empty for an organism or support by itself
 * @param laws for settings that follow temperature, by key: the value as an expression of {@link Reference}s
 */
public record Snapshot(
        String name,
        String reactor,
        Place reactorPlace,
        Settings settings,
        Map<String, Expr> laws,
        List<SpeciesSpec> species,
        List<OrganismSpec> organisms,
        List<Drive> drives,
        List<EventSpec> events,
        List<MeasuredSeries> measurements) {
    /** @throws ProblemException with every problem that the file has */
    public static Snapshot of(ModelFile file) {
        return DesignReading.snapshot(file);
    }

    /**
     * This design with one setting replaced. A schedule or controller of that setting is replaced too.
     *
     * @param place where the override was written
     * @throws ProblemException if there is no such setting, or the text does not fit it
     */
    public Snapshot with(String id, String text, Place place) {
        try {
            Setting old = settings.get(id);
            return with(old, text.strip(), old.declaration().read(text), place);
        } catch (InputException e) {
            throw new ProblemException(place, e.reason(), e.remedy());
        }
    }

    /** As {@link #with(String, String, Place)}, for a number in SI units. */
    public Snapshot with(String id, double si, Place place) {
        try {
            Setting old = settings.get(id);
            boolean whole = old.declaration().kind() == Declaration.Kind.COUNT;
            Quantity quantity = new Quantity(whole ? Math.rint(si) : si, old.unit());
            old.measure().check(quantity);
            return with(old, quantity.format(12), quantity, place);
        } catch (InputException e) {
            throw new ProblemException(List.of(Problem.of(place, id, e)));
        }
    }

    private Snapshot with(Setting old, String text, @Nullable Quantity quantity, Place place) {
        Setting setting = new Setting(old.owner(), old.declaration(), text, quantity, place, Origin.UNSTATED, true);
        List<Drive> kept = drives.stream()
                .filter(drive -> !drive.target().equals(old.key()))
                .toList();
        return new Snapshot(
                name,
                reactor,
                reactorPlace,
                settings.with(setting),
                laws,
                species,
                organisms,
                kept,
                events,
                measurements);
    }

    public Optional<SpeciesSpec> findSpecies(String id) {
        for (SpeciesSpec candidate : species) {
            if (candidate.id().equals(id)) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }

    /** A schedule or controller as people would say it. */
    public String inWords(Drive drive) {
        Unit time = settings.get("operation.duration").unit();
        Unit unit = settings.get(drive.target()).unit();
        return switch (drive) {
            case Drive.Points points ->
                IntStream.range(0, points.times().size())
                                .mapToObj(i -> new Quantity(points.values().get(i), unit)
                                        + (points.ramps() ? " at " : " from ")
                                        + new Quantity(points.times().get(i), time))
                                .collect(Collectors.joining(", "))
                        + (Double.isFinite(points.period()) ? ", every " + new Quantity(points.period(), time) : "");
            case Drive.Rule rule -> rule.formula().text();
            case Drive.Control control -> "moved to control " + control.measured();
        };
    }

    /** What makes a setting vary, if anything. */
    public Optional<Drive> driveOf(String key) {
        for (Drive drive : drives) {
            if (drive.target().equals(key)) {
                return Optional.of(drive);
            }
        }
        return Optional.empty();
    }
}
