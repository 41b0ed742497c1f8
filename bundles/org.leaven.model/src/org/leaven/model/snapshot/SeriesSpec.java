package org.leaven.model.snapshot;

import java.util.List;
import java.util.Map;
import org.leaven.formula.Expr;

/**
 * The series that a design has beside those of its reactor. Its outputs are always there. Definitions, rates and the forms
 * of acids cost time in a study, so they are optional: each is there if something names it, or if it is asked for.
 *
 * @param forms the concentrations of the forms of acids, by ids such as ammonium.free, as expressions of {@link Reference}s
 * @param requested the ids of the optional series that are asked for
 * @param showsAll whether all optional series are
 */
public record SeriesSpec(
        List<OutputSpec> outputs,
        List<DefinitionSpec> definitions,
        Map<String, Expr> forms,
        List<String> requested,
        boolean showsAll) {
    static final SeriesSpec NONE = new SeriesSpec(List.of(), List.of(), Map.of(), List.of(), false);
}
