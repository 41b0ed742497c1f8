package org.leaven.engine.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.RunNumbers;
import org.leaven.engine.symbolic.Solution;

/**
 * The compiled inputs of the solutions that a kernel reads.
 *
 * @param inputs of one solution after the other, each with its cells in a row
 */
record SolutionKernel(KernelLayout reader, ValueKernel inputs) {
    /** Null if the kernel reads none. */
    static @Nullable SolutionKernel of(KernelLayout reader, KernelCache kernels) {
        List<Value> all = reader.solutions.keySet().stream()
                .flatMap(solution -> solution.inputs.stream())
                .map(input -> new Value(input.expression(), input.dimension(), input.cells()))
                .toList();
        return all.isEmpty() ? null : new SolutionKernel(reader, ValueKernel.of(all, kernels));
    }

    /** Gives the array of solved numbers at a state. Each call overwrites the array of the one before. */
    UnaryOperator<double[]> start(RunNumbers run) {
        KernelRunner runner = new KernelRunner(inputs, run);
        double[] solved = new double[reader.solvedSize()];
        List<Consumer<double[]>> parts = new ArrayList<>();
        int next = 0;
        for (Map.Entry<Solution, Integer> entry : reader.solutions.entrySet()) {
            Solution solution = entry.getKey();
            int[] starts = new int[solution.inputs.size() + 1];
            starts[0] = next;
            for (int i = 1; i < starts.length; i++) {
                starts[i] = starts[i - 1] + solution.inputs.get(i - 1).cells();
            }
            next = starts[starts.length - 1];
            parts.add(solver(solution, starts, solved, entry.getValue()));
        }
        return state -> {
            double[] given = runner.read(state);
            parts.forEach(part -> part.accept(given));
            return solved;
        };
    }

    /** @param starts where each input starts among the given numbers, and where the last one ends */
    private static Consumer<double[]> solver(Solution solution, int[] starts, double[] solved, int first) {
        Solution.CellSolver solver = solution.new CellSolver();
        return given -> {
            for (int i = 0; i < solution.cells; i++) {
                int cell = i;
                solver.solve(
                        input -> given[Math.min(starts[input] + cell, starts[input + 1] - 1)],
                        solved,
                        first + cell * solution.width());
            }
        };
    }
}
