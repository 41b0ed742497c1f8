package org.leaven.model.names;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.model.Experiment;
import org.leaven.model.Output;
import org.leaven.model.Parameter;
import org.leaven.model.PlantStream;
import org.leaven.model.Species;
import org.leaven.model.Volatile;
import org.leaven.model.check.Declaration;
import org.leaven.model.io.Edits;
import org.leaven.model.snapshot.PlantSpec;

/** Gives a part another name, and rewrites every reference to it and to the ids that are made of its name. */
public final class Rename {
    private static final String OXYGEN = "oxygen";

    private final List<EObject> parts;
    private final String name;
    private final Respelling respelling;
    private final Set<String> consequences = new LinkedHashSet<>();

    /**
     * @param parts one part, or it and its {@link Parts#withNamesakes namesakes}
     * @throws InputException if the name cannot be used, or would change what a reference means
     */
    public Rename(IdTable table, List<EObject> parts, String name) {
        this.parts = parts;
        this.name = name.strip();
        EObject part = parts.getFirst();
        if (!((part instanceof Volatile || part instanceof PlantStream) && this.name.isEmpty())) {
            Declaration.of(Parts.nameAttribute(part.eClass()).orElseThrow()).read(name);
        }
        IdTable after = table.after(parts.stream().collect(Collectors.toMap(one -> one, one -> this.name)), List.of());
        checkFree(table, after);
        checkOutputs(after);
        checkPlant(table, after);
        respelling = new Respelling(table, after);
        if (!respelling.lost.isEmpty()) {
            Mention first = respelling.lost.getFirst();
            throw new InputException(
                    first.inWords() + " has " + Spelling.quote(first.text())
                            + ", which would then mean something else.",
                    "Choose another name.");
        }
        if (part instanceof Species
                && this.name.equals(OXYGEN)
                && !Parts.name(part).equals(OXYGEN)
                && !Parts.text(part, "compound").equals(OXYGEN)) {
            consequences.add("Reactors aerate the species that is called oxygen, so the results may change.");
        }
    }

    /** Two ids that differ now must differ afterwards, unless their parts are meant to be joined by name. */
    private void checkFree(IdTable before, IdTable after) {
        Map<List<Object>, Id> seen = new HashMap<>();
        for (Id id : after.all()) {
            Id other = seen.putIfAbsent(id.meaning(), id);
            if (other == null
                    || before.counterpart(id)
                            .map(Id::meaning)
                            .equals(before.counterpart(other).map(Id::meaning))) {
                continue;
            }
            Optional<EObject> rival = Stream.concat(id.parts().stream(), other.parts().stream())
                    .filter(one -> !parts.contains(one) && Parts.name(one).equals(name))
                    .findFirst();
            if (rival.isPresent() && parts.stream().allMatch(one -> Parts.canJoin(one, rival.get()))) {
                consequences.add("The " + Parts.noun(rival.get().eClass()) + " becomes one with the other "
                        + Spelling.quote(name) + ", so the results may change.");
            } else if (isMeant(id) && isMeant(other)) {
                throw new InputException(
                        rival.map(one -> "The name " + Spelling.quote(name) + " is taken by the " + Parts.describe(one)
                                        + ".")
                                .orElse("The design has something called " + Spelling.quote(id.text()) + " already."),
                        "Choose another name.");
            }
        }
    }

    /** An output's name must be no parameter's either. */
    private void checkOutputs(IdTable after) {
        for (Output output : after.names.named(Output.class)) {
            String id = after.names.of(output);
            if (after.all().stream()
                    .anyMatch(one -> one.sort() == Referent.PARAMETER
                            && one.text().equals(id)
                            && one.parts().stream()
                                    .anyMatch(part -> parts.contains(part)
                                            || parts.contains(output) && part instanceof Parameter))) {
                throw new InputException(
                        "An output and a parameter would both be called " + Spelling.quote(id) + ".",
                        "Choose another name.");
            }
        }
    }

    /** A part or a stream starts ids with its name, so that must be no species'. A stream's is the id of a parameter too. */
    private void checkPlant(IdTable before, IdTable after) {
        Set<String> known = clashes(before);
        for (String taken : clashes(after)) {
            if (!known.contains(taken)) {
                throw new InputException(
                        "The plant has something called " + Spelling.quote(taken) + " already.",
                        "Choose another name.");
            }
        }
    }

    private static Set<String> clashes(IdTable table) {
        return table.all().stream()
                .filter(id -> id.sort() == Referent.NODE
                        || id.sort() == Referent.PARAMETER
                                && id.role().equals(PlantIds.FLOW)
                                && id.parts().getFirst() instanceof PlantStream)
                .filter(id -> PlantSpec.RESERVED.contains(id.text())
                        || table.find(Referent.SPECIES, id.text()).isPresent()
                        || id.sort() == Referent.PARAMETER
                                && table.find(Referent.PARAMETER, id.text()).isEmpty())
                .map(Id::text)
                .collect(Collectors.toSet());
    }

    /** The engine's own series are listed whether the design has them or not, and give way to a user's. */
    private static boolean isMeant(Id id) {
        return id.sort() != Referent.SERIES
                || !id.parts().isEmpty()
                || id.text().equals("time");
    }

    /** A sentence for each way in which the model will differ by more than a name. */
    public List<String> consequences() {
        return List.copyOf(consequences);
    }

    /** Whether it changes the id of a series or a parameter. */
    public boolean changesIds() {
        return !(parts.getFirst() instanceof Experiment);
    }

    /** What an id must become that would stand in an attribute which has it not yet. */
    public String follow(EObject holder, EAttribute attribute, String id) {
        return respelling
                .spell(new Mention(holder, attribute, 0, id, Referent.of(attribute)))
                .orElse(id);
    }

    public void apply(Edits edits) {
        Mention.replace(respelling.texts, edits);
        for (EObject part : parts) {
            // It was the dissolved oxygen by its name alone.
            if (part instanceof Species species
                    && Parts.name(part).equals(OXYGEN)
                    && !name.equals(OXYGEN)
                    && species.getCompound() == null) {
                edits.set(part, "compound", OXYGEN);
            }
            edits.set(part, "name", name.isEmpty() ? null : name);
        }
    }
}
