package org.leaven.ui.form;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leaven.model.Effluent;
import org.leaven.model.Influent;
import org.leaven.model.LeavenPackage.Literals;
import org.leaven.model.Node;
import org.leaven.model.Parameter;
import org.leaven.model.PlantStream;
import org.leaven.model.PlantUnit;
import org.leaven.model.Species;
import org.leaven.model.Support;
import org.leaven.model.names.Id;
import org.leaven.model.names.IdTable;
import org.leaven.model.names.Referent;

/** Which of a plant's ids make sense in an attribute. */
record PlantChoices(EAttribute attribute, IdTable ids) {
    boolean suits(String text) {
        List<Referent> sorts = Referent.of(attribute);
        return Stream.concat(sorts.stream(), Stream.of(Referent.SERIES))
                .flatMap(sort -> ids.find(sort, text).stream())
                .findFirst()
                .map(this::suits)
                .orElse(true);
    }

    private boolean suits(Id id) {
        boolean ofPart = id.parts().stream().anyMatch(part -> part instanceof Node || part instanceof PlantStream);
        if (id.sort() == Referent.NODE) {
            return canBeEnd(id.parts().getFirst());
        } else if (attribute == Literals.PARAMETER_OVERRIDE__PARAMETER) {
            return !ofPart
                    && (id.role().equals("temperature")
                            || id.parts().stream()
                                    .anyMatch(part -> part instanceof Parameter
                                            || part instanceof Species
                                            || part instanceof Support));
        } else if (attribute.getEContainingClass() == Literals.CONCENTRATION) {
            return !ofPart;
        } else if (id.sort() == Referent.SPECIES) {
            // A concentration is that of some unit, but an ingredient is just a species.
            return ofPart == (Referent.of(attribute).size() > 1);
        }
        return true;
    }

    private boolean canBeEnd(EObject node) {
        if (attribute == Literals.PLANT_STREAM__FROM) {
            return !(node instanceof Effluent)
                    && ids.all().stream()
                            .noneMatch(id ->
                                    id.sort() == Referent.OUTLET && id.parts().contains(node));
        }
        return attribute == Literals.PLANT_STREAM__TO ? !(node instanceof Influent) : node instanceof PlantUnit;
    }
}
