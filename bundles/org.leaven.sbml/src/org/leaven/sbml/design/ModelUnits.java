package org.leaven.sbml.design;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Numbers;
import org.sbml.jsbml.Compartment;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Parameter;
import org.sbml.jsbml.Species;
import org.sbml.jsbml.UnitDefinition;

/** The unit of each part of a model: as the user says, as the file declares, or by the defaults of its level. Empty means unknown. */
final class ModelUnits {
    private static final Map<String, String> OF_LEVEL_2 =
            Map.of("substance", "mole", "volume", "litre", "length", "metre", "time", "second");

    /** The unit of time, and how many of it are one of the model's. That is 1, unless Leaven has no symbol for the model's. */
    final UnitProduct time;

    final double timeScale;
    final boolean hasTime;

    /** The ids of the units that Leaven cannot spell. */
    final Set<String> unspelt = new TreeSet<>();

    private final Model model;
    private final Map<String, UnitProduct> assumed = new HashMap<>();
    private final Map<String, List<UnitSpelling.Factor>> definitions = new HashMap<>();
    private final Map<String, Optional<UnitProduct>> spelt = new HashMap<>();
    private final Set<String> asked = new LinkedHashSet<>(List.of("time", "substance", "volume"));
    private final boolean kept;

    /** @param kept false to take all but the time as plain numbers */
    ModelUnits(Model model, Map<String, String> assumedUnits, boolean kept) {
        this.model = model;
        this.kept = kept;
        assumedUnits.forEach((id, text) -> assumed.put(id, UnitProduct.of(text)));
        for (UnitDefinition definition : model.getListOfUnitDefinitions()) {
            definitions.put(
                    definition.getId(),
                    definition.getListOfUnits().stream().map(ModelUnits::factor).toList());
        }
        String id = ofModel("time", model.getTimeUnits());
        List<UnitSpelling.Factor> factors = factors(id);
        Optional<UnitProduct> named = Optional.ofNullable(assumed.get("time"))
                .or(() -> id.isEmpty() ? Optional.empty() : UnitSpelling.of(factors))
                .filter(unit -> unit.dimension().equals(Dimension.TIME));
        if (assumed.containsKey("time") && named.isEmpty()) {
            throw new InputException(
                    Spelling.quote(String.valueOf(assumedUnits.get("time"))) + " is no unit of time.",
                    "Use s, min, h or d.");
        }
        boolean scaled = named.isEmpty()
                && factors.size() == 1
                && factors.getFirst().kind().equals("second")
                && factors.getFirst().exponent() == 1
                && Double.isFinite(factors.getFirst().decades());
        time = named.orElse(UnitProduct.of("s"));
        timeScale = scaled
                ? Double.parseDouble(
                        Numbers.format(Math.pow(10, factors.getFirst().decades()), 13))
                : 1;
        hasTime = named.isPresent() || scaled;
    }

    @SuppressWarnings("deprecation")
    private static UnitSpelling.Factor factor(org.sbml.jsbml.Unit unit) {
        String kind = unit.isSetKind() && unit.getOffset() == 0
                ? unit.getKind().name().toLowerCase(Locale.ROOT)
                : "";
        return new UnitSpelling.Factor(kind, Math.log10(unit.getMultiplier()) + unit.getScale(), unit.getExponent());
    }

    private List<UnitSpelling.Factor> factors(String id) {
        boolean second = model.getLevel() < 3;
        return definitions.getOrDefault(
                id,
                List.of(
                        second && id.equals("area")
                                ? new UnitSpelling.Factor("metre", 0, 2)
                                : new UnitSpelling.Factor(second ? OF_LEVEL_2.getOrDefault(id, id) : id, 0, 1)));
    }

    /** The id of one of the model's own units, which Level 2 has under fixed names. */
    private String ofModel(String name, @Nullable String attribute) {
        return model.getLevel() < 3 ? name : Objects.requireNonNullElse(attribute, "");
    }

    /** The unit with an id. */
    Optional<UnitProduct> named(@Nullable String id) {
        if (id == null || id.isEmpty() || !kept) {
            return Optional.empty();
        }
        Optional<UnitProduct> unit = spelt.computeIfAbsent(id, key -> UnitSpelling.of(factors(key)));
        if (unit.isEmpty()) {
            unspelt.add(id);
        }
        return unit;
    }

    Optional<UnitProduct> assumed(String id) {
        asked.add(id);
        return Optional.ofNullable(assumed.get(id));
    }

    Optional<UnitProduct> of(Parameter parameter) {
        return assumed(parameter.getId()).or(() -> named(parameter.getUnits()));
    }

    Optional<UnitProduct> of(Compartment compartment) {
        double dimensions =
                compartment.isSetSpatialDimensions() || model.getLevel() < 3 ? compartment.getSpatialDimensions() : 3;
        String usual = dimensions == 3
                ? ofModel("volume", model.getVolumeUnits())
                : dimensions == 2
                        ? ofModel("area", model.getAreaUnits())
                        : dimensions == 1
                                ? ofModel("length", model.getLengthUnits())
                                : dimensions == 0 ? "dimensionless" : "";
        return assumed(compartment.getId())
                .or(() -> dimensions == 3 ? assumed("volume") : Optional.empty())
                .or(() -> named(compartment.isSetUnits() && dimensions != 0 ? compartment.getUnits() : usual));
    }

    /** That of its amount. What the user gives for a species is the unit of its concentration. */
    Optional<UnitProduct> of(Species species, Compartment compartment) {
        return assumed(species.getId())
                .map(unit -> unit.times(of(compartment).orElse(UnitProduct.NONE)))
                .or(() -> assumed("substance"))
                .or(() -> named(
                        species.isSetSubstanceUnits()
                                ? species.getSubstanceUnits()
                                : ofModel("substance", model.getSubstanceUnits())));
    }

    /** What the rate of a reaction has per time. */
    Optional<UnitProduct> extent() {
        return assumed("substance").or(() -> named(ofModel("substance", model.getExtentUnits())));
    }

    /** @throws InputException if the user has given a unit for something that the model does not have */
    void requireAllUsed() {
        assumed.keySet().stream().filter(id -> !asked.contains(id)).findFirst().ifPresent(id -> {
            throw new InputException(
                    "A unit is given for " + Spelling.quote(id) + ", which the model does not have.",
                    Spelling.remedy(id, asked));
        });
    }

    boolean hasKelvin() {
        return spelt.values().stream()
                .flatMap(Optional::stream)
                .anyMatch(unit -> unit.dimension().temperatureExponent() != 0);
    }
}
