package org.leaven.numerics.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.leaven.formula.compile.Assignment;
import org.leaven.formula.compile.Kernel;
import org.leaven.formula.compile.KernelCompiler;
import org.leaven.formula.compile.Loop;

/**
 * A long list of small assignments, compiled. Rows of a sparse matrix are too short for loops to pay. But on a mesh the
 * same operations come back for each cell, with their positions moved on evenly, and such a stretch becomes one loop.
 */
public final class AssignmentList {
    private static final int MOST = 2_000_000;
    private static final int MOST_WRITTEN_OUT = 1500;
    private static final int LONGEST_PERIOD = 600;

    /** The least that is worth a loop. */
    private static final int FEWEST_ROUNDS = 4;

    private static final int SHORTEST_STRETCH = 40;
    private static final int WIDTH = 3;

    private final List<Form> forms = new ArrayList<>();
    private int[] positions = new int[WIDTH * 64];

    /** A kind of operation. It is given the positions of its target and of up to two operands, in each round. */
    public interface Form {
        Assignment at(int[] target, int[] first, int[] second);
    }

    public void add(Form form, int target, int first, int second) {
        int at = WIDTH * forms.size();
        if (at == positions.length) {
            positions = Arrays.copyOf(positions, 2 * at);
        }
        forms.add(form);
        positions[at] = target;
        positions[at + 1] = first;
        positions[at + 2] = second;
    }

    /** Whether it is no use adding more. */
    boolean isFull() {
        return forms.size() > MOST;
    }

    /** Empty if the list is too long and too irregular. */
    Optional<Kernel> compile() {
        if (isFull()) {
            return Optional.empty();
        } else if (forms.size() <= MOST_WRITTEN_OUT) {
            return Optional.of(KernelCompiler.unrolled(List.of(loop(0, forms.size(), 1))));
        }
        List<Loop> loops = new ArrayList<>();
        int written = 0;
        int start = 0;
        while (start < forms.size()) {
            int period = 1;
            int rounds = 1;
            for (int tried = 1; tried <= LONGEST_PERIOD; tried++) {
                int repeats = tried % period == 0 && period * rounds > 2 * tried ? 0 : repeats(start, tried);
                if (repeats >= FEWEST_ROUNDS
                        && repeats * tried >= Math.max(SHORTEST_STRETCH, period * rounds + tried)) {
                    period = tried;
                    rounds = repeats;
                }
            }
            written += period;
            if (written > MOST_WRITTEN_OUT) {
                return Optional.empty();
            }
            loops.add(loop(start, period, rounds));
            start += period * rounds;
        }
        return Optional.of(KernelCompiler.looped(loops));
    }

    /** Compiles operations that are all of one form, however irregular they are. */
    public Kernel compileAlike() {
        return compile().orElseGet(() -> KernelCompiler.looped(List.of(loop(0, 1, forms.size()))));
    }

    /** How many times in a row the operations from a start come back with a period. */
    private int repeats(int start, int period) {
        int next = start + period;
        while (next < forms.size()
                && forms.get(next) == forms.get(next - period)
                && (next < start + 2 * period || movesEvenly(next, period))) {
            next++;
        }
        return (Math.min(next, forms.size()) - start) / period;
    }

    private boolean movesEvenly(int operation, int period) {
        for (int at = WIDTH * operation; at < WIDTH * (operation + 1); at++) {
            if (positions[at] - 2 * positions[at - WIDTH * period] + positions[at - 2 * WIDTH * period] != 0) {
                return false;
            }
        }
        return true;
    }

    private Loop loop(int start, int period, int rounds) {
        List<Assignment> body = new ArrayList<>();
        for (int operation = start; operation < start + period; operation++) {
            int[][] places = new int[WIDTH][rounds];
            for (int k = 0; k < WIDTH * rounds; k++) {
                places[k % WIDTH][k / WIDTH] = positions[WIDTH * (operation + k / WIDTH * period) + k % WIDTH];
            }
            body.add(forms.get(operation).at(places[0], places[1], places[2]));
        }
        return new Loop(rounds, body);
    }
}
