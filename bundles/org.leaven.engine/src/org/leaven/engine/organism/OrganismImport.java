package org.leaven.engine.organism;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.engine.Engine;
import org.leaven.engine.exchange.ModelExchange;
import org.leaven.engine.exchange.ModelImporter;
import org.leaven.engine.organism.OrganismChoices.Question;
import org.leaven.formula.InputException;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.names.Parts;
import org.leaven.model.snapshot.Snapshot;

/** A model that has been read, and can be made into an organism in several ways.  Threads can share it. */
public final class OrganismImport {
    private final Engine engine;
    private final Path source;
    private final Network network;
    private final List<String> notes;
    private final List<String> assumptions = new ArrayList<>();

    /**
     * @param whole the model as a design
     * @throws ProblemException if that is no reaction network
     */
    public OrganismImport(Engine engine, Path source, ModelExchange.Import whole) {
        this.engine = engine;
        this.source = source;
        network = atSource(() -> new Network(whole.file().root()));
        notes = new ArrayList<>(whole.notes());
        // What is said of the run of the whole model does not hold for the organism.
        notes.removeAll(engine.check(Snapshot.of(whole.file())));
        notes.removeIf(note -> note.contains(" duration")
                && note.contains(network.design.getOperation().getDuration()));
    }

    /**
     * Reads a file, with the importer's proposals for those missing units that are not given.
     *
     * @param format as for {@link ModelExchange#read}
     */
    public static OrganismImport read(Engine engine, Path source, String format, Map<String, String> units) {
        Map<String, String> assumed = new LinkedHashMap<>(ModelExchange.missingUnits(engine, source, format));
        assumed.keySet().removeAll(units.keySet());
        Map<String, String> all = new LinkedHashMap<>(assumed);
        all.putAll(units);
        OrganismImport read = new OrganismImport(engine, source, ModelExchange.read(engine, source, format, all));
        assumed.forEach(
                (of, unit) -> read.assumptions.add("The file has no unit of " + of + ", so " + unit + " is assumed."));
        return read;
    }

    /** The names that an answer can have, beside the other choices. */
    public List<String> options(Question question, OrganismChoices choices) {
        List<String> species = ChoiceProposal.candidates(network, choices.compartment());
        return switch (question) {
            case COMPARTMENT -> network.compartments();
            case BIOMASS -> species.stream().filter(network::isVariable).toList();
            case EXCHANGED ->
                species.stream()
                        .filter(name -> !choices.biomass().contains(name))
                        .toList();
            case OXYGEN -> choices.exchanged();
            case LEAVE_OUT -> ChoiceProposal.worthRemoving(network, choices.leftOut());
        };
    }

    /** What the model calls a species, a process or a parameter; empty if it has only its name. */
    public String label(String name) {
        return Stream.of(network.species, network.processes, network.parameters, network.definitions)
                .<EObject>flatMap(parts -> Stream.ofNullable(parts.get(name)))
                .map(part -> Parts.text(part, "label"))
                .filter(label -> !label.equals(name))
                .findFirst()
                .orElse("");
    }

    /**
     * The given answers, with a proposal for each of the others.
     *
     * @throws ProblemException if an answer names something that does not fit
     */
    public OrganismChoices propose(Map<Question, List<String>> given) {
        return atSource(() -> new ChoiceProposal(network, given).choices);
    }

    /**
     * The organism, with a note on each guess and on all that is left out.
     *
     * @throws ProblemException if the choices give no organism that behaves as the model does
     */
    public ModelExchange.Import make(Map<Question, List<String>> given) {
        return atSource(() -> {
            ChoiceProposal proposal = new ChoiceProposal(network, given);
            if (proposal.choices.biomass().isEmpty() && !given.containsKey(Question.BIOMASS)) {
                throw new InputException(
                        "No species of the model looks like a biomass. If its concentrations are those inside a cell, nothing"
                                + " tells how many cells there are.",
                        "Name the biomass; or choose none, for reactions that go on in the liquid itself; or import the"
                                + " model as a design.");
            }
            Reduction reduction = new Reduction(network, proposal.choices);
            OrganismWriting written = new OrganismWriting(reduction);
            // What a user must act on comes first.
            List<String> all = Stream.of(
                            assumptions,
                            OrganismNotes.onMistakenOxygen(reduction),
                            FlowNotes.of(reduction),
                            notes,
                            proposal.notes,
                            OrganismNotes.of(reduction, written))
                    .flatMap(List::stream)
                    .toList();
            return ModelExchange.check(engine, source, new ModelImporter.Imported(written.organism, all));
        });
    }

    private <T> T atSource(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new ProblemException(Place.of(source.toString()), e.reason(), e.remedy());
        }
    }
}
