package org.leaven.engine.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.leaven.engine.symbolic.SumTerm;
import org.leaven.formula.Call;
import org.leaven.formula.Expr;
import org.leaven.formula.compile.Element;

/**
 * Joins terms of one cell that differ only in where their numbers are, as those of a plant's tanks do, into terms of many cells.
 * They then become loops, so the code does not grow with the plant.
 */
final class AlikeTerms {
    /** Fewer terms than this are faster when they are written out. */
    private static final int MANY = 300;

    private static final int FEWEST_ALIKE = 3;

    private final Map<Object, Integer> forms = new HashMap<>();
    private final IdentityHashMap<Expr, Integer> formOf = new IdentityHashMap<>();
    private final IdentityHashMap<Expr, Integer> numbers = new IdentityHashMap<>();

    /** By the numbers of the nodes that each stands for, so that what terms share is still shared. */
    private final Map<List<Integer>, Expr> joined = new HashMap<>();

    private AlikeTerms() {}

    /** @param terms of {@link Element}s */
    static List<SumTerm> join(List<SumTerm> terms) {
        return terms.stream().filter(term -> term.targets().length == 1).count() < MANY
                ? terms
                : new AlikeTerms().joinAll(terms);
    }

    private List<SumTerm> joinAll(List<SumTerm> terms) {
        List<SumTerm> result = new ArrayList<>();
        Map<Integer, List<SumTerm>> byForm = new LinkedHashMap<>();
        for (SumTerm term : terms) {
            if (term.targets().length == 1) {
                byForm.computeIfAbsent(term.expression().fold(this::form, formOf), any -> new ArrayList<>())
                        .add(term);
            } else {
                result.add(term);
            }
        }
        for (List<SumTerm> alike : byForm.values()) {
            if (alike.size() < FEWEST_ALIKE) {
                result.addAll(alike);
            } else {
                result.add(new SumTerm(
                        joinNodes(alike.stream().map(SumTerm::expression).toList()),
                        alike.stream().mapToInt(term -> term.targets()[0]).toArray()));
            }
        }
        return result;
    }

    private Integer form(Expr node, List<Integer> arguments) {
        numbers.put(node, numbers.size());
        Object form = node instanceof Call call
                ? List.of(call.operator(), List.copyOf(arguments))
                : node instanceof Element element ? element.array() : node;
        return forms.computeIfAbsent(form, any -> forms.size());
    }

    private Expr joinNodes(List<Expr> nodes) {
        List<Integer> key = nodes.stream()
                .map(node -> Objects.requireNonNull(numbers.get(node)))
                .toList();
        Expr known = joined.get(key);
        if (known == null) {
            known = switch (nodes.getFirst()) {
                case Call call ->
                    new Call(
                            call.operator(),
                            IntStream.range(0, call.arguments().size())
                                    .mapToObj(i -> joinNodes(nodes.stream()
                                            .map(node -> ((Call) node).argument(i))
                                            .toList()))
                                    .toList());
                case Element element ->
                    new Element(
                            element.array(),
                            nodes.stream()
                                    .mapToInt(node -> ((Element) node).positions()[0])
                                    .toArray());
                default -> nodes.getFirst();
            };
            joined.put(key, known);
        }
        return known;
    }
}
