package org.leaven.model.names;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.model.Organism;

/**
 * One id of a model, with the parts whose names it is made of.
 *
 * @param role tells apart the ids that are made of the same parts, as initial and feed do for a species
 * @param scope the organism in whose formulas it holds, if it is a local name
 * @param text how it is usually written
 * @param key how it is written with its owner, which tells it from every other of its sort
 */
public record Id(
        Referent sort,
        String role,
        List<EObject> parts,
        @Nullable Organism scope,
        String text,
        String key) {
    /** The role of the id of an amount, such as glucose.amount. */
    public static final String AMOUNT = "amount";

    /** What stays the same when parts are renamed. */
    List<Object> identity() {
        return List.of(sort, role, parts);
    }

    /** Equal for the ids that a run takes for one, such as those of a species that two organisms share. */
    List<Object> meaning() {
        return List.of(sort, Optional.ofNullable(scope), key);
    }
}
