package org.leaven.model.names;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leaven.model.LeavenPackage;
import org.leaven.model.io.Edits;

/**
 * What the mentions of a model stand for, noted before parts are added. A newcomer can take an id or make it ambiguous, as a
 * second biomass does, and the older mentions then need their owner in front.
 */
public final class Meanings {
    private final EObject root;
    private final IdTable before;
    private final Map<Mention, Object> texts = new LinkedHashMap<>();
    private final Map<EObject, String> names = new HashMap<>();

    public Meanings(EObject root) {
        this.root = root;
        before = IdTable.of(root, Set.of());
        Mention.within(root)
                .forEach(mention -> texts.put(mention, mention.holder().eGet(mention.attribute())));
        Parts.within(root).forEach(part -> names.put(part, Parts.name(part)));
    }

    /** Whether setting a feature, or adding to it, can change the id of another part. */
    public static boolean dependOn(EStructuralFeature feature) {
        return feature instanceof EReference containment
                ? Parts.nameAttribute(containment.getEReferenceType()).isPresent()
                : feature == LeavenPackage.Literals.SPECIES__ROLE
                        || feature.getEContainingClass() == LeavenPackage.Literals.PLANT_STREAM
                                && Set.of("from", "to").contains(feature.getName())
                        || feature.getEType().getName().equals("Name")
                                && feature.getName().equals("name");
    }

    /** Respells the mentions that have not been edited, and whose parts still have their names. */
    public void keep(Edits edits) {
        List<Mention> untouched = texts.keySet().stream()
                .filter(mention -> EcoreUtil.isAncestor(root, mention.holder())
                        && Objects.equals(texts.get(mention), mention.holder().eGet(mention.attribute())))
                .filter(mention -> before.resolve(mention).stream()
                        .flatMap(id -> id.parts().stream())
                        .allMatch(part -> Parts.name(part).equals(names.get(part))))
                .toList();
        Mention.replace(new Respelling(before, IdTable.of(root, Set.of()), untouched).texts, edits);
    }
}
