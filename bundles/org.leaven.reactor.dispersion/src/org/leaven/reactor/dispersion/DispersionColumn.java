package org.leaven.reactor.dispersion;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.leaven.engine.reactor.Aeration;
import org.leaven.engine.reactor.Axis;
import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Liquid;
import org.leaven.engine.reactor.Outputs;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.snapshot.SpeciesSpec;

/** A tube with closed ends: dc/dt = D d2c/dz2 - u dc/dz + r, with u c - D dc/dz = u c_feed at the inlet. */
public final class DispersionColumn implements ReactorSolver {
    private static final int FEWEST_CELLS = 120;
    private static final int MOST_CELLS = 2000;

    @Override
    public void build(Equations equations) {
        Inputs inputs = equations.inputs();
        double length = inputs.constant("length");
        double tube = Math.PI / 4 * Math.pow(inputs.constant("diameter"), 2);
        equations.define("area", Value.of(Dimension.LENGTH.power(2), tube * inputs.constant("voidage")));
        equations.define(
                "flow", inputs.value("feedRate").plus(equations.streams().inflow()));
        Value peclet = equations.define("peclet", "flow / area * length / dispersion");
        int count = cellCount(equations.initially(peclet)[0], inputs.constant("refinement"));
        equations.define("dz", Value.of(Dimension.LENGTH, length / count));

        Liquid liquid = new Liquid(equations, equations.formula("area * dz").at(new int[count]), inputs.has("kLa"));
        liquid.react();
        Aeration.byGivenCoefficient(equations, liquid);
        boolean immobilized = inputs.choice("biomassMode").equals("immobilized");
        Predicate<SpeciesSpec> moves = species -> !(immobilized && species.isInCells());
        Value backFlow = backFlow(equations);
        for (SpeciesSpec species : liquid.species()) {
            if (moves.test(species)) {
                transport(equations, species, liquid.field(species), backFlow);
            }
        }

        equations.streams().route(IntStream.range(0, count).toArray(), moves);
        equations.streams().outlet(inputs.value("feedRate"), species -> Value.ONE);
        liquid.report();
        double[] centres = IntStream.range(0, count)
                .mapToDouble(i -> (i + 0.5) * length / count)
                .toArray();
        Axis axis = new Axis("Distance from the inlet", Unit.parse("m"), centres);
        Outputs outputs = equations.outputs();
        for (SpeciesSpec species : liquid.species()) {
            outputs.profile(
                    species.id(), species.label(), species.unit().symbol(), liquid.concentration(species), axis);
        }
        outputs.metric("peclet", "Peclet number", "", peclet);
        outputs.totalVolume(equations.formula("area * length / voidage * (1 + headspace)"));
    }

    /** Cells of length D / u, which is half of what central differences can bear. */
    private static int cellCount(double peclet, double refinement) {
        return Math.max(2, (int) Math.ceil(refinement * Math.clamp(peclet, FEWEST_CELLS, MOST_CELLS)));
    }

    /** b = D A / dz - F / 2, in m3/s. Mixing in the cells is a dispersion of u dz / 2 already, and b adds the rest. */
    private static Value backFlow(Equations equations) {
        equations
                .outputs()
                .warnWhen(
                        equations.formula("flow / 2 > dispersion * area / dz"),
                        "The mesh disperses more than the column does. Raise refinement.");
        return equations.define("backFlow", "max(0, dispersion * area / dz - flow / 2)");
    }

    /** From each cell to the next goes F c_i + b (c_i - c_(i+1)). Nothing disperses through the ends. */
    private static void transport(Equations equations, SpeciesSpec species, Field field, Value backFlow) {
        Value flow = equations.inputs().value("feedRate");
        int last = field.value().cells() - 1;
        Field from = field.slice(0, last);
        Field to = field.slice(1, last + 1);
        from.moveTo(
                to, flow.times(from.value()).plus(backFlow.times(from.value().minus(to.value()))));

        field.at(0).supply(flow.times(equations.kinetics().feed(species)));
        Value outlet = field.at(last).value();
        field.at(last).remove(flow.times(outlet));
        String id = "outlet" + Character.toUpperCase(species.id().charAt(0))
                + species.id().substring(1);
        equations
                .outputs()
                .series(id, species.label() + " at the outlet", species.unit().symbol(), outlet);
    }
}
