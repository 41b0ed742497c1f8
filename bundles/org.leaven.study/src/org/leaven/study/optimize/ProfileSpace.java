package org.leaven.study.optimize;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leaven.data.plot.AxisScale;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Optimization;
import org.leaven.model.Steps;
import org.leaven.model.check.Place;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.StudyContext;
import org.leaven.study.variation.VariedParameter;

/**
 * The designs among which a profile is sought, as points of the unit cube: first the steps of each profile, and then any
 * parameters that have one value throughout.
 */
final class ProfileSpace {
    private static final int MOST_DIMENSIONS = 200;

    final List<Stepped> profiles = new ArrayList<>();
    final List<VariedParameter> constants;
    final int dimensions;

    private final List<AxisScale> bounds;
    private final int firstConstant;

    /** @param first the coordinate of its first step */
    record Stepped(VariedParameter parameter, AxisScale bounds, int steps, int first, Place place) {
        /** In SI units. */
        double value(double[] point, int step) {
            return within(bounds, point[first + step]);
        }
    }

    ProfileSpace(StudyContext context, Optimization study) {
        constants = study.getVariations().isEmpty()
                ? List.of()
                : VariedParameter.all(context, study, study.getVariations());
        bounds = constants.stream().map(VariedParameter::bounds).toList();
        Set<String> keys =
                constants.stream().map(one -> one.setting.key()).collect(Collectors.toCollection(HashSet::new));
        int next = 0;
        for (Steps steps : study.getSteps()) {
            VariedParameter parameter =
                    new VariedParameter(context, context.design(), steps, context.required(steps, "parameter"));
            if (!keys.add(parameter.setting.key())) {
                throw context.refuse(steps, "parameter", "'" + parameter.id + "' is varied twice.", "Keep one.");
            }
            VariedParameter.Profile profile = parameter.profile(MOST_DIMENSIONS);
            profiles.add(
                    new Stepped(parameter, profile.bounds(), profile.steps(), next, context.place(steps, "parameter")));
            next += profile.steps();
        }
        firstConstant = next;
        dimensions = next + constants.size();
        if (dimensions > MOST_DIMENSIONS) {
            throw context.refuse(
                    study,
                    "",
                    "There are " + dimensions + " steps and parameters; the limit is " + MOST_DIMENSIONS + ".",
                    "Use fewer steps.");
        }
    }

    private static double within(AxisScale bounds, double share) {
        return Math.clamp(bounds.at(share), bounds.low(), bounds.high());
    }

    Quantity constant(double[] point, int index) {
        return constants.get(index).quantity(within(bounds.get(index), point[firstConstant + index]));
    }

    boolean isAtBound(double[] point, int constant) {
        return Math.abs(point[firstConstant + constant] - 0.5) > 0.5 - 1e-4;
    }

    Snapshot design(Snapshot base, double[] point) {
        Snapshot design = base;
        for (int i = 0; i < constants.size(); i++) {
            design = constants.get(i).set(design, constant(point, i).si());
        }
        double duration = design.settings().get("operation.duration").si();
        for (Stepped profile : profiles) {
            design = design.with(new Drive.Points(
                    profile.parameter.setting.key(),
                    IntStream.range(0, profile.steps)
                            .mapToObj(step -> duration * step / profile.steps)
                            .toList(),
                    IntStream.range(0, profile.steps)
                            .mapToObj(step -> profile.value(point, step))
                            .toList(),
                    false,
                    Double.POSITIVE_INFINITY,
                    profile.place));
        }
        return design;
    }

    /** Every step at one share of its range, and the other parameters in the middle of theirs. */
    double[] level(double share) {
        return IntStream.range(0, dimensions)
                .mapToDouble(i -> i < firstConstant ? share : 0.5)
                .toArray();
    }

    /** The level itself for number 0, then profiles that rise and fall through it, and then seeded ones about it. */
    double[] start(int number, double level) {
        double[] point = level(level);
        SplittableRandom random = new SplittableRandom(number);
        for (Stepped profile : profiles) {
            for (int step = 0; step < profile.steps && number > 0; step++) {
                double along = (step + 0.5) / profile.steps;
                point[profile.first + step] =
                        Math.min(1, 2 * level * (number == 1 ? along : number == 2 ? 1 - along : random.nextDouble()));
            }
        }
        IntStream.range(firstConstant, dimensions).filter(i -> number > 0).forEach(i -> point[i] = random.nextDouble());
        return point;
    }
}
