package org.leaven.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.leaven.formula.Algebra;
import org.leaven.formula.Expr;
import org.leaven.formula.Symbol;
import org.leaven.formula.compile.Binding;
import org.leaven.formula.compile.Kernel;
import org.leaven.formula.compile.KernelCompiler;
import org.leaven.formula.compile.Tape;

/** Terms compiled to loops. Terms with the same number of cells share one loop, and with it their common parts. */
final class Program {
    private final Memory memory;
    private final Caches caches;
    private final List<Loop> loops = new ArrayList<>();

    private record Loop(Kernel kernel, int[] index, int cells) {}

    Program(List<Term> terms, Memory memory, Caches caches) {
        this.memory = memory;
        this.caches = caches;
        Map<Integer, List<Term>> groups = new TreeMap<>();
        for (Term term : merged(terms)) {
            groups.computeIfAbsent(term.targets().length, cells -> new ArrayList<>())
                    .add(term);
        }
        groups.forEach(this::compile);
    }

    /** Terms with the same targets are added up before they are stored, as long as a sum stays small enough to compile. */
    private static List<Term> merged(List<Term> terms) {
        Map<Slot.State, List<Term>> byTargets = new LinkedHashMap<>();
        terms.forEach(term -> byTargets
                .computeIfAbsent(new Slot.State(term.targets()), targets -> new ArrayList<>())
                .add(term));
        List<Term> sums = new ArrayList<>();
        for (List<Term> alike : byTargets.values()) {
            if (alike.size() == 1 || alike.getFirst().targets().length == 1) {
                sums.addAll(alike);
            } else {
                Expr sum = alike.stream()
                        .map(Term::expression)
                        .reduce(Algebra::add)
                        .orElseThrow();
                boolean fits = KernelCompiler.fits(new Tape(List.of(sum), Program::binding).code());
                sums.addAll(fits ? List.of(new Term(sum, alike.getFirst().targets())) : alike);
            }
        }
        return sums;
    }

    private void compile(int cells, List<Term> terms) {
        Tape tape = new Tape(terms.stream().map(Term::expression).toList(), Program::binding);
        if (terms.size() > 1 && !KernelCompiler.fits(tape.code())) {
            compile(cells, terms.subList(0, terms.size() / 2));
            compile(cells, terms.subList(terms.size() / 2, terms.size()));
            return;
        }
        List<Slot> uniform = new ArrayList<>();
        List<Slot> perCell = new ArrayList<>();
        for (Symbol symbol : tape.symbols()) {
            (binding(symbol).isPerCell() ? perCell : uniform).add((Slot) symbol);
        }
        int stride = perCell.size() + terms.size();
        int[] index = new int[uniform.size() + cells * stride];
        int column = 0;
        for (Slot slot : uniform) {
            index[column++] = positions(slot)[0];
        }
        for (Slot slot : perCell) {
            spread(positions(slot), index, column++, stride);
        }
        for (Term term : terms) {
            spread(term.targets(), index, column++, stride);
        }
        loops.add(new Loop(caches.kernel(tape.code()), index, cells));
    }

    private static void spread(int[] positions, int[] index, int first, int stride) {
        for (int cell = 0; cell < positions.length; cell++) {
            index[first + cell * stride] = positions[cell];
        }
    }

    private int[] positions(Slot slot) {
        if (slot instanceof Slot.State state) {
            return state.index();
        }
        int offset = memory.offset(slot);
        return IntStream.range(offset, offset + slot.cells()).toArray();
    }

    private static Binding binding(Symbol symbol) {
        boolean perCell = ((Slot) symbol).cells() > 1;
        if (symbol instanceof Slot.State) {
            return perCell ? Binding.CELL_STATE : Binding.UNIFORM_STATE;
        }
        return perCell ? Binding.CELL_PARAMETER : Binding.UNIFORM_PARAMETER;
    }

    /** Overwrites {@code out} with the sum of the terms. */
    void run(double[] state, double[] out) {
        Arrays.fill(out, 0);
        double[] parameters = memory.parameters();
        for (int i = 0; i < loops.size(); i++) {
            Loop loop = loops.get(i);
            loop.kernel.add(state, parameters, loop.index, loop.cells, out);
        }
    }
}
