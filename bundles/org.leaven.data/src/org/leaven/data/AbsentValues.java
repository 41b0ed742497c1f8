package org.leaven.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.InputException;
import org.leaven.model.Concentration;
import org.leaven.model.Influent;
import org.leaven.model.Ingredient;
import org.leaven.model.LeavenFactory;
import org.leaven.model.ParameterOverride;
import org.leaven.model.PlantUnit;
import org.leaven.model.io.Edits;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;

/** Gives values to settings that a design's file has no element for yet. */
final class AbsentValues {
    private final Snapshot snapshot;
    private final Edits edits;

    /** By holder and species. An editor's edits take effect only later, so the holder may not have them yet. */
    private final Map<List<Object>, Concentration> made = new HashMap<>();

    AbsentValues(Snapshot snapshot, Edits edits) {
        this.snapshot = snapshot;
        this.edits = edits;
    }

    /** @param holder the element that the setting's place names */
    void give(Setting setting, EObject holder, String text) {
        String key = snapshot.plant().localKey(setting.key());
        for (SpeciesSpec species : snapshot.species()) {
            for (String attribute : List.of("initial", "feed", "bulk")) {
                if (species.settingKey(attribute).equals(key)) {
                    edits.set(concentration(holder, species.id()), attribute, text);
                    return;
                }
            }
        }
        String local = snapshot.plant().localId(setting.id()).orElse(setting.id());
        if (holder instanceof PlantUnit) {
            ParameterOverride override = LeavenFactory.eINSTANCE.createParameterOverride();
            override.setParameter(local);
            override.setValue(text);
            edits.add(holder, override);
        } else if (holder instanceof Influent) {
            Ingredient ingredient = LeavenFactory.eINSTANCE.createIngredient();
            ingredient.setSpecies(local);
            ingredient.setConcentration(text);
            edits.add(holder, ingredient);
        } else {
            throw new InputException(
                    "The design has no place for '" + setting.id() + "' yet.", "Give it any value there first.");
        }
    }

    /** A unit may have one already, for another of the three values. */
    private Concentration concentration(EObject holder, String species) {
        for (EObject child : holder.eContents()) {
            if (child instanceof Concentration given
                    && species.equals(Objects.toString(given.getSpecies(), "").strip())) {
                return given;
            }
        }
        return made.computeIfAbsent(List.of(holder, species), any -> {
            Concentration concentration = LeavenFactory.eINSTANCE.createConcentration();
            concentration.setSpecies(species);
            edits.add(holder, concentration);
            return concentration;
        });
    }
}
