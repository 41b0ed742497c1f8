package org.leaven.engine.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.leaven.engine.symbolic.SumTerm;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.compile.Assignment;
import org.leaven.formula.compile.Element;
import org.leaven.formula.compile.Kernel;
import org.leaven.formula.compile.KernelCompiler;
import org.leaven.formula.compile.Loop;

/** Compiles terms into a kernel that overwrites arrays with their sums. Terms of equally many cells share one loop. */
final class SumCompiler {
    /** Up to this many operations in all cells together, the loops are written out. */
    private static final int FEW = 2500;

    /** The most operations in a loop of several terms, since the JVM does not optimize a method of over 8000 bytes. */
    private static final int LONGEST_BODY = 900;

    /** What finding a term's target adds to the code of a loop, in operations. */
    private static final int ADDRESSING = 4;

    private final Map<Integer, Integer> sizes = new TreeMap<>();
    private final Map<Integer, List<Assignment>> byCells = new TreeMap<>(Collections.reverseOrder());
    private final Map<Integer, BitSet> started = new HashMap<>();
    private final Map<Integer, BitSet> stored = new HashMap<>();
    private final List<Loop> loops = new ArrayList<>();
    private long operations;

    /** @param terms of {@link Element}s, with their targets in the array */
    SumCompiler add(int array, int size, List<SumTerm> terms) {
        sizes.put(array, size);
        started.put(array, new BitSet());
        stored.put(array, new BitSet());
        for (SumTerm term : terms) {
            byCells.computeIfAbsent(term.targets().length, cells -> new ArrayList<>())
                    .add(new Assignment(new Element(array, term.targets()), term.expression()));
        }
        return this;
    }

    Kernel compile() {
        byCells.forEach(this::loop);
        sizes.forEach((array, size) -> {
            BitSet cleared = stored.get(array);
            cleared.flip(0, size);
            if (!cleared.isEmpty()) {
                loops.addFirst(new Loop(
                        cleared.cardinality(),
                        List.of(new Assignment(
                                new Element(array, cleared.stream().toArray()), Constant.ZERO))));
            }
        });
        return operations <= FEW ? KernelCompiler.unrolled(loops) : KernelCompiler.looped(loops);
    }

    private void loop(int cells, List<Assignment> parts) {
        IdentityHashMap<Expr, Boolean> nodes = new IdentityHashMap<>();
        parts.forEach(part -> part.value().<Boolean>fold((node, arguments) -> true, nodes));
        int size = nodes.size() + parts.size();
        if (size + ADDRESSING * parts.size() > LONGEST_BODY && parts.size() > 1 && cells > 1) {
            loop(cells, parts.subList(0, parts.size() / 2));
            loop(cells, parts.subList(parts.size() / 2, parts.size()));
            return;
        }
        operations += (long) cells * size;
        Set<Element> fresh = fresh(cells, parts);
        List<Assignment> body = new ArrayList<>();
        for (Assignment part : parts) {
            body.add(fresh.remove(part.target()) ? part : Assignment.adding(part.target(), part.value()));
        }
        loops.add(new Loop(cells, body));
    }

    /** The targets that nothing else has reached by the end of this loop, so that they need no clearing. */
    private Set<Element> fresh(int cells, List<Assignment> parts) {
        Set<Element> targets = new HashSet<>();
        Map<Integer, BitSet> shared = new HashMap<>();
        for (Assignment part : parts) {
            BitSet reached = started.get(part.target().array());
            BitSet twice = shared.computeIfAbsent(part.target().array(), array -> new BitSet());
            for (int position : targets.add(part.target()) ? part.target().positions() : new int[0]) {
                twice.set(position, reached.get(position));
                reached.set(position);
            }
        }
        targets.removeIf(target -> target.positions().length < cells
                || Arrays.stream(target.positions()).anyMatch(shared.get(target.array())::get));
        targets.forEach(target -> Arrays.stream(target.positions()).forEach(stored.get(target.array())::set));
        return targets;
    }
}
