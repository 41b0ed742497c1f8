package org.leaven.formula.compile;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.Expr;

/** How the elements that a loop reads relate to those that it writes. That says which can stay in registers. */
final class DependenceAnalysis {
    /** Elements that are at the place of another in some rounds, but not in all. */
    final Set<Element> overlapping = new HashSet<>();

    private final int rounds;
    private final Set<Element> written = new LinkedHashSet<>();
    private final Map<Integer, BitSet> changed = new HashMap<>();

    DependenceAnalysis(Loop loop) {
        rounds = loop.rounds();
        Set<Element> all = new HashSet<>();
        IdentityHashMap<Expr, Boolean> seen = new IdentityHashMap<>();
        for (Assignment assignment : loop.body()) {
            written.add(assignment.target());
            assignment
                    .value()
                    .<Boolean>fold((node, parts) -> node instanceof Element element && all.add(element), seen);
        }
        all.addAll(written);
        for (Element target : written) {
            BitSet positions = changed.computeIfAbsent(target.array(), array -> new BitSet());
            for (int position : target.positions()) {
                positions.set(position);
            }
            for (Element other : all) {
                if (!other.equals(target) && meet(target, other)) {
                    overlapping.addAll(List.of(target, other));
                }
            }
        }
    }

    private boolean meet(Element a, Element b) {
        for (int round = 0; round < rounds && a.array() == b.array(); round++) {
            if (a.position(round) == b.position(round)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the element has one value throughout the loop. */
    boolean isInvariant(Element element) {
        BitSet positions = changed.get(element.array());
        return element.isFixed() && (positions == null || !positions.get(element.position(0)));
    }

    /** The target that each round writes at the place where the next one reads this element, if there is one. */
    @Nullable
    Element source(Element element) {
        for (Element target : written) {
            int round = 1;
            while (round < rounds && target.position(round - 1) == element.position(round)) {
                round++;
            }
            if (round == rounds
                    && target.array() == element.array()
                    && !overlapping.contains(target)
                    && !overlapping.contains(element)) {
                return target;
            }
        }
        return null;
    }
}
