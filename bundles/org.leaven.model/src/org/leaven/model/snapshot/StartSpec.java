package org.leaven.model.snapshot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.Call;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.Name;
import org.leaven.formula.units.Dimension;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;

/**
 * That a run starts from a steady state.
 *
 * @param saved the design whose steady state that is, whatever is changed later; null for the design as it is run
 */
public record StartSpec(@Nullable Snapshot saved, Place place) {

    /**
     * The design as it is before time 0. No event happens, a parameter with a schedule of points has its own value or
     * else that of the first point, and a formula is read at time 0.
     */
    public Snapshot before(Snapshot design) {
        Snapshot earlier = saved instanceof Snapshot file ? withModelOf(design, file) : design;
        List<Drive> kept = new ArrayList<>();
        for (Drive drive : earlier.drives()) {
            if (drive instanceof Drive.Rule(String target, Formula formula, Place at)) {
                // It is not simplified, since that would lose the dimensions of its numbers.
                Expr frozen = formula.expression()
                        .<Expr>fold((node, arguments) -> node instanceof Call call
                                ? new Call(call.operator(), arguments)
                                : node.equals(new Name("time")) ? new Constant(0, Dimension.TIME) : node);
                kept.add(new Drive.Rule(target, new Formula(formula.text(), frozen, formula.place()), at));
            } else if (!(drive instanceof Drive.Points points)) {
                kept.add(drive);
            } else if (!hasOwnValue(earlier, drive.target())) {
                earlier = earlier.with(drive.target(), points.values().getFirst(), drive.place());
            }
        }
        OperationSpec operation = earlier.operation();
        return earlier.operated(
                List.copyOf(kept),
                earlier.events().isEmpty()
                        ? earlier.events()
                        : earlier.events().stream().map(StartSpec::never).toList(),
                List.of(),
                operation.samples().isEmpty() ? operation : operation.withSamples(Collections.emptySortedMap()),
                earlier.series());
    }

    /** An event stays, since it can give the equations their form, as a transfer does a volume. Under another name it has no times. */
    private static EventSpec never(EventSpec event) {
        return new EventSpec(
                event.name() + " (later)",
                new Formula("0", Constant.ZERO, event.place()),
                false,
                event.changes(),
                event.place(),
                event.portions(),
                event.timing());
    }

    private static boolean hasOwnValue(Snapshot design, String key) {
        Setting setting = design.settings().get(key);
        return setting.isSet() && !setting.origin().equals(Origin.DEFAULT)
                || design.plant()
                        .sharedKey(key)
                        .filter(shared -> hasOwnValue(design, shared))
                        .isPresent();
    }

    /** A finer mesh, another number of stages or another choice makes another model, and is no step at time 0. */
    private static Snapshot withModelOf(Snapshot design, Snapshot saved) {
        Snapshot result = saved;
        for (Setting setting : design.settings().all()) {
            if (setting.overridden()
                    && (setting.owner().equals("solver")
                            || setting.declaration().kind() != Declaration.Kind.QUANTITY)) {
                result = result.with(setting.key(), Objects.requireNonNull(setting.text()), setting.place());
            }
        }
        return result;
    }
}
