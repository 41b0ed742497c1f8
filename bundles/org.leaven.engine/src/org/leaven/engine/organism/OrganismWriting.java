package org.leaven.engine.organism;

import static org.leaven.engine.organism.WrittenFormulas.call;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leaven.formula.Expr;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.InputException;
import org.leaven.formula.Name;
import org.leaven.formula.Operator;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.Coefficient;
import org.leaven.model.Definition;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Organism;
import org.leaven.model.Parameter;
import org.leaven.model.Process;
import org.leaven.model.Provenance;
import org.leaven.model.Species;
import org.leaven.model.names.Mention;
import org.leaven.model.names.Parts;
import org.leaven.model.snapshot.SpeciesSpec;

/**
 * Writes the organism of a {@link Reduction}.
 *
 * <p>A property c of the cells x is carried as the species e = x (c - c0), where c0 is its value at the model's start. Flows
 * move e with x, so they leave c alone. And any cells that a design starts with, feeds or doses have e = 0 unless it says
 * otherwise, so they are those of the model. It follows that de/dt = x dc/dt + (c - c0) dx/dt.
 */
final class OrganismWriting {
    static final String DIFFUSIVITY = "1e-9 m2/s";
    static final String OXYGEN_DIFFUSIVITY = "2.4e-9 m2/s";

    /** Added to the biomass below the line, so that a vessel without cells has derivatives. */
    private static final double TRACE = 1e-100;

    /** By the name of a variable, the species that carries its excess. */
    final Map<String, String> excesses = new LinkedHashMap<>();

    /** The boundary species that have become parameters. */
    final List<String> constants = new ArrayList<>();

    final Organism organism = LeavenFactory.eINSTANCE.createOrganism();
    private final Map<String, String> starts = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Reduction reduction;
    private final Network network;
    private final OrganismChoices choices;
    private final String carrier;

    OrganismWriting(Reduction reduction) {
        this.reduction = reduction;
        network = reduction.network;
        choices = reduction.choices;
        carrier = choices.biomass().isEmpty() ? "" : choices.biomass().getFirst();
        Stream.of(network.species, network.parameters, network.definitions)
                .forEach(parts -> taken.addAll(parts.keySet()));
        describe();
        choices.biomass().forEach(name -> addSpecies(name).setRole("biomass"));
        FlowTerms flows = new FlowTerms(network, choices);
        choices.exchanged().forEach(name -> addExchanged(name, flows));
        reduction.retained().forEach(this::addRetained);
        reduction.perCell().forEach(this::addPerCell);
        reduction.processes().forEach(this::addProcess);
        addNeeded();
    }

    private void describe() {
        String title = Parts.name(network.design);
        String name = title.replaceAll("[^\\p{L}\\d]+", "_")
                .replaceFirst("^[\\d_]+", "")
                .replaceFirst("^(.{1,30}?)(_.*)?$", "$1");
        organism.setName(FormulaParser.isName(name) && name.length() <= 30 ? name + "_cells" : "cells");
        organism.setLabel(title);
        organism.setSource(network.organism.getSource());
        organism.setOrigin(network.organism.getOrigin());
        String units = Parts.text(network.design.getReactor(), "units");
        organism.setDescription(("Imported as an organism."
                        + (units.isEmpty() || units.equals("consistent")
                                ? ""
                                : " The units of the model were " + units + ".")
                        + " " + Parts.text(network.design, "description"))
                .strip());
    }

    private Species addSpecies(String name) {
        Species species = LeavenFactory.eINSTANCE.createSpecies();
        species.setName(name);
        species.setLabel(network.species(name).getLabel());
        species.setUnit(network.unit(name).symbol());
        Quantity start = network.atStart(name);
        species.setTypical(start.si() > 0 ? start.format(15) : null);
        organism.getSpecies().add(species);
        return species;
    }

    /** A new design feeds the substrates, so a species is one only if the model feeds it or never makes it. */
    private void addExchanged(String name, FlowTerms flows) {
        Species species = addSpecies(name);
        double feed = flows.of(choices.leftOut(), name, List.of())
                .map(FlowTerms.Dilution::feed)
                .orElse(0.0);
        boolean made = network.changing(name).stream()
                .anyMatch(process -> reduction.processes.contains(process)
                        && reduction.state.of(Network.coefficient(process, name)) > 0);
        boolean oxygen = choices.oxygen().contains(name);
        species.setRole(feed > 0 || !made || oxygen ? "substrate" : "product");
        if (species.getTypical() == null && feed > 0) {
            species.setTypical(new Quantity(feed, network.unit(name)).format(6));
        }
        species.setCompound(oxygen ? "oxygen" : null);
        species.setWaterDiffusivity(oxygen ? OXYGEN_DIFFUSIVITY : DIFFUSIVITY);
        Provenance provenance = LeavenFactory.eINSTANCE.createProvenance();
        provenance.setOf(SpeciesSpec.settingId("waterDiffusivity", name));
        provenance.setOrigin("assumed");
        provenance.setNote("Usual for a small molecule.");
        organism.getProvenance().add(provenance);
    }

    /** One that the model starts with is S = S0 / x0 x + e, so that its start follows that of the biomass. */
    private void addRetained(String name) {
        Quantity start = network.atStart(name);
        if (carrier.isEmpty() || start.si() == 0) {
            Species species = addSpecies(name);
            species.setRole("product");
            species.setParticulate(carrier.isEmpty() ? "true" : null);
            species.setCarriedBy(carrier.isEmpty() ? null : carrier);
            return;
        }
        Quantity cells = network.atStart(carrier);
        if (!(cells.si() > 0)) {
            throw new InputException(
                    "The model starts with '" + name + "' but without '" + carrier + "', so that is not in the cells.",
                    "Make it exchanged, or a biomass.");
        }
        Unit ratio = start.unit().symbol().equals(cells.unit().symbol())
                ? Unit.NONE
                : Unit.parse("(" + start.unit() + ")/(" + cells.unit() + ")");
        addExcess(name, start.unit(), new Quantity(start.si() / cells.si(), ratio), " per biomass at the start");
        addDefinition(name, starts.get(name) + " * " + carrier + " + " + excesses.get(name));
    }

    private void addPerCell(String name) {
        Unit cells = network.unit(carrier);
        addExcess(name, cells, network.atStart(name), " at the start");
        Expr ratio = call(
                Operator.DIVIDE,
                new Name(Objects.requireNonNull(excesses.get(name))),
                call(Operator.ADD, new Name(carrier), WrittenFormulas.number(Quantity.of(TRACE, cells))));
        addDefinition(name, starts.get(name) + " + " + WrittenFormulas.text(byUnit(Operator.MULTIPLY, ratio, name)));
    }

    /** An excess is counted in the unit of the biomass, whatever that of its variable. */
    private Expr byUnit(Operator operator, Expr formula, String name) {
        Unit unit = network.unit(name);
        return unit.symbol().isEmpty()
                ? formula
                : call(operator, formula, WrittenFormulas.number(Quantity.of(1, unit)));
    }

    private void addExcess(String name, Unit unit, Quantity start, String meaning) {
        excesses.put(name, freeName(name + "_excess"));
        starts.put(name, freeName(name + "_start"));
        Species species = LeavenFactory.eINSTANCE.createSpecies();
        species.setName(excesses.get(name));
        species.setLabel("Excess of " + label(name));
        species.setUnit(unit.symbol());
        species.setRole("product");
        species.setSigned("true");
        species.setCarriedBy(carrier);
        organism.getSpecies().add(species);
        addParameter(Objects.requireNonNull(starts.get(name)), start, label(name) + meaning);
    }

    private String freeName(String wanted) {
        return taken.add(wanted) ? wanted : freeName(wanted + "_");
    }

    private String label(String species) {
        return Objects.requireNonNullElse(network.species(species).getLabel(), species);
    }

    private void addParameter(String name, Quantity value, String label) {
        Parameter parameter = LeavenFactory.eINSTANCE.createParameter();
        parameter.setName(name);
        parameter.setValue(value.format(15));
        parameter.setLabel(label);
        organism.getParameters().add(parameter);
    }

    private void addDefinition(String name, String formula) {
        Definition definition = LeavenFactory.eINSTANCE.createDefinition();
        definition.setName(name);
        definition.setFormula(formula);
        definition.setUnit(
                network.unit(name).symbol().isEmpty()
                        ? null
                        : network.unit(name).symbol());
        definition.setLabel(network.species(name).getLabel());
        organism.getDefinitions().add(definition);
    }

    private void addProcess(Process original) {
        List<String> changed = reduction.changedBy(original);
        String size = network.compartmentOf(changed.getFirst());
        Expr rate = reduction.formulas.of(original.getRate());
        rate = size.isEmpty() ? rate : WrittenFormulas.over(rate, size);
        Map<String, Expr> coefficients = new LinkedHashMap<>();
        for (String name : changed) {
            Expr value = reduction.formulas.of(Network.coefficient(original, name));
            String own = network.compartmentOf(name);
            if (!own.equals(size)) {
                value = size.isEmpty() ? value : WrittenFormulas.times(value, size);
                value = own.isEmpty() ? value : WrittenFormulas.over(value, own);
            }
            coefficients.put(
                    excesses.getOrDefault(name, name),
                    reduction.perCell.contains(name) ? byUnit(Operator.DIVIDE, value, name) : value);
        }
        if (coefficients.get(carrier) instanceof Expr growth) {
            excesses.forEach((name, excess) ->
                    coefficients.merge(excess, byGrowth(growth, name), (a, b) -> call(Operator.ADD, a, b)));
        }
        Process process = LeavenFactory.eINSTANCE.createProcess();
        process.setName(original.getName());
        process.setLabel(original.getLabel());
        process.setRate(WrittenFormulas.text(
                reduction.perCell.contains(changed.getFirst()) ? WrittenFormulas.times(rate, carrier) : rate));
        double net = choices.biomass().stream()
                .mapToDouble(name -> reduction.state.of(Network.coefficient(original, name)))
                .sum();
        process.setRole(net > 0 ? "growth" : net < 0 ? "decay" : null);
        coefficients.forEach((name, value) -> {
            Coefficient coefficient = LeavenFactory.eINSTANCE.createCoefficient();
            coefficient.setSpecies(name);
            coefficient.setValue(WrittenFormulas.text(value));
            process.getCoefficients().add(coefficient);
        });
        organism.getProcesses().add(process);
    }

    /** What a change of the biomass does to an excess. */
    private Expr byGrowth(Expr growth, String name) {
        Expr start = new Name(Objects.requireNonNull(starts.get(name)));
        Expr factor = reduction.perCell.contains(name)
                ? byUnit(Operator.DIVIDE, call(Operator.SUBTRACT, new Name(name), start), name)
                : call(Operator.NEGATE, start);
        return growth.equals(new Name("1")) ? factor : call(Operator.MULTIPLY, growth, factor);
    }

    /** The definitions that are needed, and then the constants that any formula still reads. */
    private void addNeeded() {
        network.definitions.forEach((name, original) -> {
            if (reduction.needed.contains(name) && !name.equals(choices.compartment())) {
                Definition definition = EcoreUtil.copy(original);
                definition.setCompartment(null);
                definition.setFormula(WrittenFormulas.text(reduction.formulas.of(original.getFormula())));
                organism.getDefinitions().add(definition);
            }
        });
        Set<String> read = Mention.within(organism).stream()
                .filter(Mention::isInFormula)
                .map(Mention::text)
                .collect(Collectors.toSet());
        if (read.remove(choices.compartment())) {
            addParameter(
                    choices.compartment(),
                    network.atStart(choices.compartment()),
                    "Size of the compartment in the model");
        }
        network.parameters.forEach((name, parameter) -> {
            if (read.contains(name)) {
                organism.getParameters().add(EcoreUtil.copy(parameter));
            }
        });
        network.species.keySet().stream()
                .filter(name -> read.contains(name) && !reduction.isKept(name))
                .forEach(name -> {
                    addParameter(name, network.atStart(name), label(name));
                    constants.add(name);
                });
    }
}
