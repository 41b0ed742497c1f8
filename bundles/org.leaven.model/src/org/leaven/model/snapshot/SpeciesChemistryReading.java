package org.leaven.model.snapshot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.Dissociation;
import org.leaven.model.Species;
import org.leaven.model.check.Place;

/** Reads what one species is as a substance. Its own attributes take precedence over those of its compound. */
final class SpeciesChemistryReading {
    private static final Dimension COD = Unit.parse("gCOD").dimension();
    private static final Dimension EQUIVALENTS = Unit.parse("eq").dimension();
    private static final List<String> WEIGHED_ELEMENTS = List.of("N", "P", "C");
    private static final List<String> ATTRIBUTES = List.of("compound", "composition", "charge", "cod", "henry");

    private final Reading reading;
    private final Species species;
    private final Optional<Compounds.Compound> compound;
    private final Map<String, Double> composition;
    private final double charge;

    /** What is counted in a volume, or in a mass of solid. */
    private final Dimension amount;

    /** @param oxygen whether it is the dissolved oxygen, which may be so by its name alone */
    SpeciesChemistryReading(Reading reading, Species species, Unit unit, boolean oxygen) {
        this.reading = reading;
        this.species = species;
        Dimension dimension = unit.dimension();
        amount = dimension.times(dimension.untagged().equals(Dimension.NONE) ? Dimension.MASS : Dimension.VOLUME);
        compound = reading.text(species, "compound")
                .or(() -> Optional.of("oxygen").filter(id -> oxygen))
                .map(Compounds::get);
        composition = reading.text(species, "composition")
                .or(() -> compound.map(Compounds.Compound::formula))
                .flatMap(text ->
                        reading.attempt(place("composition"), "composition", () -> ElementalFormula.parse(text)))
                .orElse(Map.of());
        charge = number(species, "charge")
                .or(() -> compound.map(one -> (double) one.charge()))
                .orElse(0.0);
    }

    /** Whether a species element says anything about the substance. */
    static boolean describes(Species species) {
        return ATTRIBUTES.stream()
                        .anyMatch(name -> species.eIsSet(species.eClass().getEStructuralFeature(name)))
                || !species.getDissociations().isEmpty()
                || !species.getContents().isEmpty();
    }

    /** Whether two elements describe a substance in the same words. */
    static boolean agree(Species one, Species other) {
        return Stream.concat(ATTRIBUTES.stream(), Stream.of("henryEnthalpy"))
                        .map(one.eClass()::getEStructuralFeature)
                        .allMatch(attribute -> Objects.equals(one.eGet(attribute), other.eGet(attribute)))
                && EcoreUtil.equals(List.copyOf(one.eContents()), List.copyOf(other.eContents()));
    }

    /** Whether a species is said to be O2. */
    static boolean isOxygen(Reading reading, Species species) {
        return reading.text(species, "composition")
                .map("O2"::equals)
                .orElse(reading.text(species, "compound").equals(Optional.of("oxygen")));
    }

    private Place place(String attribute) {
        return reading.file.place(species, attribute);
    }

    private Optional<Double> number(EObject object, String attribute) {
        return reading.quantity(object, attribute).map(Quantity::si);
    }

    SpeciesChemistry read(boolean oxygen, boolean particulate, String carrier) {
        SpeciesChemistry chemistry = new SpeciesChemistry(
                compound.map(Compounds.Compound::id).orElse(""),
                composition,
                moles(),
                charge,
                dissociations(),
                henry(),
                oxygen,
                particulate || !carrier.isEmpty(),
                carrier);
        if ((chemistry.isIonic() || chemistry.henry() != null) && !Double.isFinite(chemistry.moles())) {
            reading.report(
                    place("unit"),
                    "The moles of '" + species.getName()
                            + "' cannot be told from its unit, but its charge or its Henry constant needs them.",
                    amount.equals(COD)
                            ? "Give it a compound, a composition, or the cod of a mole, as in 64 g/mol."
                            : "Give it a compound, a composition or a molarMass, or measure it in mol/L.");
        }
        return chemistry;
    }

    /** The mass of a mole in the species' own terms, such as its COD: what converts its concentrations. NaN if there is none. */
    double molarMass() {
        Optional<Double> given = number(species, "molarMass");
        if (amount.equals(COD) || weighedElement().isPresent()) {
            given.ifPresent(any -> reading.report(
                    place("molarMass"),
                    "A molar mass cannot tell how much "
                            + (amount.equals(COD) ? "COD" : weighedElement().orElseThrow()) + " a mole of '"
                            + species.getName() + "' has.",
                    "Give it a compound or a composition instead"
                            + (amount.equals(COD) ? ", or the cod of a mole." : ".")));
            return amount.equals(COD)
                    ? Math.abs(codOfMole())
                    : elementInMole(weighedElement().orElseThrow());
        }
        return given.orElse(composition.isEmpty() ? Double.NaN : ElementalFormula.molarMass(composition));
    }

    /** Without a composition, a mole is one of the element. */
    private double elementInMole(String element) {
        if (!composition.isEmpty() && !composition.containsKey(element)) {
            reading.report(
                    place("unit"),
                    "'" + species.getName() + "' is weighed as " + element + ", but has none.",
                    "Correct its unit or its composition.");
        }
        return ElementalFormula.atomicMass(element) * composition.getOrDefault(element, 1.0);
    }

    /** The element by whose mass the species is measured, as in gN/m3. */
    Optional<String> weighedElement() {
        return WEIGHED_ELEMENTS.stream()
                .filter(element -> amount.equals(Unit.parse("g" + element).dimension()))
                .findFirst();
    }

    private double codOfMole() {
        return reading.quantity(species, "cod")
                .filter(cod -> cod.dimension().untagged().equals(Dimension.MOLAR_MASS))
                .map(Quantity::si)
                .orElse(composition.isEmpty() ? Double.NaN : ElementalFormula.cod(composition, charge));
    }

    private double moles() {
        if (amount.untagged().equals(Dimension.AMOUNT)) {
            return amount.equals(EQUIVALENTS) && charge != 0 ? 1 / Math.abs(charge) : 1;
        }
        return amount.untagged().equals(Dimension.MASS) ? 1 / molarMass() : Double.NaN;
    }

    /** The kg of COD in one SI unit of its amount; NaN if that is not known. */
    double cod() {
        Optional<Quantity> given = reading.quantity(species, "cod");
        if (amount.equals(COD)) {
            return codOfMole() < 0 ? -1 : 1;
        } else if (given.isEmpty()
                || given.get().dimension().untagged().equals(Dimension.MOLAR_MASS) && Double.isFinite(moles())) {
            return codOfMole() * moles();
        }
        Dimension typed = given.get().dimension();
        double cod = typed.times(amount).untagged().equals(Dimension.MASS)
                ? given.get().si()
                : typed.untagged().equals(Dimension.NONE) ? given.get().si() * molarMass() * moles() : Double.NaN;
        if (Double.isNaN(cod)) {
            reading.report(
                    place("cod"),
                    "The cod of '" + species.getName() + "' does not fit its unit.",
                    "Give a mass per " + amount + ", or give the species a molarMass.");
        }
        return cod;
    }

    Dimension amount() {
        return amount;
    }

    private List<EquilibriumConstant> dissociations() {
        if (species.getDissociations().isEmpty()) {
            return compound.map(Compounds.Compound::dissociations).orElse(List.of());
        }
        List<EquilibriumConstant> all = new ArrayList<>();
        for (Dissociation one : species.getDissociations()) {
            all.add(dissociation(reading, one));
            if (all.size() > 1
                    && all.getLast().value() > all.get(all.size() - 2).value()) {
                reading.report(
                        reading.file.place(one, "pK"),
                        "This pK is below the one before it.",
                        "List them from the lowest on.");
            }
        }
        return List.copyOf(all);
    }

    static EquilibriumConstant dissociation(Reading reading, Dissociation one) {
        ToDoubleFunction<String> number =
                name -> reading.quantity(one, name).map(Quantity::si).orElse(0.0);
        return EquilibriumConstant.ofPK(
                number.applyAsDouble("pK"), number.applyAsDouble("enthalpy"), number.applyAsDouble("heatCapacity"));
    }

    private @Nullable EquilibriumConstant henry() {
        Optional<Double> enthalpy = number(species, "henryEnthalpy");
        Optional<Double> own = number(species, "henry");
        if (own.isEmpty() && enthalpy.isPresent()) {
            reading.report(
                    place("henryEnthalpy"),
                    "There is an enthalpy of solution, but no Henry constant.",
                    "Give henry too.");
        }
        return own.isPresent()
                ? new EquilibriumConstant(own.get(), enthalpy.orElse(0.0), 0)
                : compound.isPresent() ? compound.get().henry() : null;
    }
}
