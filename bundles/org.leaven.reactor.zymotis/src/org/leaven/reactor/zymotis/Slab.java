package org.leaven.reactor.zymotis;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leaven.engine.reactor.Axis;
import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;

/** The mesh of a half-slab, and heat transport on it. Cells are numbered across first, then along. */
final class Slab {
    private static final Dimension AREA = Dimension.LENGTH.power(2);

    /** Beyond this many nodes across, the polynomials lose more to rounding than they gain. */
    private static final int MOST_ACROSS = 16;

    private final TransverseMesh across;
    private final AxialMesh along;
    private final double width;
    private final double depth;
    private final int columns;
    private final int rows;

    private Slab(TransverseMesh across, AxialMesh along, double width, double depth) {
        this.across = across;
        this.along = along;
        this.width = width;
        this.depth = depth;
        columns = across.nodes.length;
        rows = along.nodes.length;
    }

    /**
     * Chooses the mesh from how far heat travels in one growth time: by conduction, across; with the air, along. The
     * first element resolves the height in which the inlet air is forgotten.
     */
    static Slab forScales(Equations equations, double growthTime, boolean plates) {
        Inputs inputs = equations.inputs();
        double width = inputs.constant("halfSpacing");
        double height = inputs.constant("bedHeight");
        double refinement = inputs.constant("refinement");
        double time = Math.min(growthTime, inputs.constant("duration"));
        double diffusivity = equations.initially(equations.formula("bedConductivity / bedHeatCapacity"))[0];
        double speed = inputs.extent("airVelocity").high()
                * equations.initially(equations.formula("airHeatCapacityPerVolume / bedHeatCapacity"))[0];
        double coolingTime = plates ? Math.min(time, width * width / diffusivity) : time;
        int columns = (int) Math.ceil(refinement * (2.5 + 4 * Math.sqrt(width / Math.sqrt(diffusivity * time))));
        // Without plates a steep front travels up the bed, and coarser elements would show as ripples in time.
        double largest = plates
                ? Math.clamp(speed * time / 1.5, height / 24, height / 3)
                : Math.clamp(speed * time / 6, height / 48, height / 3);
        double first = Math.clamp(speed * coolingTime / 3, height / 500, largest);
        return new Slab(
                new TransverseMesh(plates ? Math.clamp(columns, 2, MOST_ACROSS) : 1),
                new AxialMesh(height, first, largest, refinement),
                width,
                inputs.constant("depth"));
    }

    Axis[] axes() {
        Axis up = new Axis("Height", Unit.parse("m"), along.nodes);
        double[] x = Arrays.stream(across.nodes).map(node -> node * width).toArray();
        return columns == 1
                ? new Axis[] {up}
                : new Axis[] {new Axis("Distance from the mid-plane", Unit.parse("cm"), x), up};
    }

    Value volumes() {
        return each(Dimension.VOLUME, cellsIn(row -> true), cell -> crossSection(cell) * along.heights[cell / columns]);
    }

    int topCentre() {
        return (rows - 1) * columns;
    }

    int[] atPlate() {
        return IntStream.range(0, rows).map(row -> row * columns + columns - 1).toArray();
    }

    Value plateAreas() {
        return each(AREA, atPlate(), cell -> along.heights[cell / columns] * depth);
    }

    /** k d2T/dx2, as exchanges between each pair of nodes in a row. */
    void conduct(Field heat, Value conductivity) {
        IntStream.Builder first = IntStream.builder();
        IntStream.Builder second = IntStream.builder();
        DoubleStream.Builder shapes = DoubleStream.builder();
        for (int a = 0; a < columns; a++) {
            for (int b = a + 1; b < columns; b++) {
                double conductance = across.conductance(a, b);
                for (int row = 0; row < rows; row++) {
                    first.add(row * columns + a);
                    second.add(row * columns + b);
                    shapes.add(conductance * along.heights[row] * depth / width);
                }
            }
        }
        Field from = heat.at(first.build().toArray());
        Field to = heat.at(second.build().toArray());
        Value shape = Value.of(Dimension.LENGTH, shapes.build().toArray());
        from.moveTo(to, conductivity.times(shape).times(from.value().minus(to.value())));
    }

    /**
     * G dT/dz, as the heat that the air carries from each node to the next.
     *
     * @param flux G, the heat capacity that passes a unit of area in a unit of time
     */
    void convect(Field heat, Value flux, Value inlet) {
        Function<int[], Value> flow = cells -> flux.times(each(AREA, cells, this::crossSection));
        int[] bottom = cellsIn(row -> row == 0);
        heat.at(bottom).supply(flow.apply(bottom).times(inlet));
        int[] starts = cellsIn(row -> row % AxialMesh.NODES == 0);
        Value isFirst = each(Dimension.NONE, starts, cell -> cell < columns ? 1 : 0);
        Value below = heat.value()
                .at(Arrays.stream(starts)
                        .map(cell -> cell < columns ? cell : cell - columns)
                        .toArray());
        Value entering = isFirst.times(inlet).plus(Value.ONE.minus(isFirst).times(below));
        for (int node = 0; node < AxialMesh.NODES - 1; node++) {
            double[] weights = AxialMesh.outflow(node);
            Value carried = entering.times(Value.of(weights[0]));
            for (int j = 0; j < AxialMesh.NODES; j++) {
                carried = carried.plus(heat.value().at(above(starts, j)).times(Value.of(weights[j + 1])));
            }
            heat.at(above(starts, node))
                    .moveTo(heat.at(above(starts, node + 1)), flow.apply(starts).times(carried));
        }
        int[] ends = cellsIn(row -> row % AxialMesh.NODES == AxialMesh.NODES - 1 && row < rows - 1);
        if (ends.length > 0) {
            heat.at(ends)
                    .moveTo(
                            heat.at(above(ends, 1)),
                            flow.apply(ends).times(heat.value().at(ends)));
        }
        int[] top = cellsIn(row -> row == rows - 1);
        heat.at(top).remove(flow.apply(top).times(heat.value().at(top)));
    }

    private double crossSection(int cell) {
        return across.weights[cell % columns] * width * depth;
    }

    private int[] cellsIn(IntPredicate chosenRow) {
        return IntStream.range(0, rows * columns)
                .filter(cell -> chosenRow.test(cell / columns))
                .toArray();
    }

    private int[] above(int[] cells, int byRows) {
        return Arrays.stream(cells).map(cell -> cell + byRows * columns).toArray();
    }

    private static Value each(Dimension dimension, int[] cells, IntToDoubleFunction value) {
        return Value.of(dimension, Arrays.stream(cells).mapToDouble(value).toArray());
    }
}
