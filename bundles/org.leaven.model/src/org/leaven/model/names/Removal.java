package org.leaven.model.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.model.Provenance;
import org.leaven.model.Solute;
import org.leaven.model.io.Edits;

/** Removes parts, with the entries that say nothing without them, and tells what else depends on them. */
public final class Removal {
    /** Each of these is about one thing, which its first attribute names. */
    private static final Set<String> ENTRIES = Set.of(
            "Coefficient",
            "Concentration",
            "Ingredient",
            "Retained",
            "Volatile",
            "Provenance",
            "Condition",
            "Variation",
            "PlantStream",
            "ParameterOverride",
            "Curve",
            "Slider");

    private final List<EObject> parts;
    private final List<EObject> entries = new ArrayList<>();
    private final Respelling respelling;
    private final PointNumbers points;

    public Removal(IdTable table, List<EObject> parts) {
        this.parts = parts;
        Respelling found;
        boolean more;
        do {
            found = new Respelling(
                    table,
                    table.after(
                            Map.of(),
                            Stream.concat(parts.stream(), entries.stream()).toList()));
            more = entries.addAll(found.lost.stream()
                    .filter(mention -> !mention.isInFormula()
                            && ENTRIES.contains(mention.holder().eClass().getName()))
                    .map(Mention::holder)
                    .distinct()
                    .toList());
        } while (more);
        respelling = found;
        points = new PointNumbers(table, parts);
        points.lost.stream()
                .map(Mention::holder)
                .filter(Provenance.class::isInstance)
                .forEach(entries::add);
    }

    /** What goes with the parts, such as the coefficients and the concentration of a species. */
    public List<EObject> entries() {
        return List.copyOf(entries);
    }

    /** What stays, and has then lost its meaning. A support describes solutes whether a design has them or not. */
    public List<Mention> dependants() {
        return Stream.concat(respelling.lost.stream(), points.lost.stream())
                .filter(mention -> !(mention.holder() instanceof Solute) && !entries.contains(mention.holder()))
                .toList();
    }

    public void apply(Edits edits) {
        Map<Mention, String> texts = new HashMap<>(respelling.texts);
        texts.putAll(points.texts);
        Mention.replace(texts, edits);
        entries.forEach(edits::remove);
        parts.forEach(edits::remove);
    }
}
