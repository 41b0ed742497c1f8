package org.leaven.engine.organism;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.leaven.engine.organism.FlowTerms.Dilution;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.Process;
import org.leaven.model.names.Parts;
import org.leaven.model.snapshot.SpeciesSpec;

/** Gives the numbers that a reactor needs to act as the model's own vessel, and names the losses that it may repeat. */
final class FlowNotes {
    private final List<String> notes = new ArrayList<>();
    private final Reduction reduction;
    private final Network network;
    private final OrganismChoices choices;
    private final FlowTerms terms;

    /** The variables of the liquid but for the oxygen, with the dissolved ones first. */
    private final List<String> species;

    private FlowNotes(Reduction reduction) {
        this.reduction = reduction;
        network = reduction.network;
        choices = reduction.choices;
        terms = new FlowTerms(network, choices);
        species = Stream.concat(choices.exchanged().stream(), reduction.liquid.stream())
                .distinct()
                .filter(name -> network.isVariable(name) && !choices.oxygen().contains(name))
                .toList();
    }

    static List<String> of(Reduction reduction) {
        FlowNotes all = new FlowNotes(reduction);
        List<String> transfers =
                all.choices.leftOut().stream().filter(all::isGasTransfer).toList();
        List<String> flows = all.choices.leftOut().stream()
                .filter(name -> !transfers.contains(name))
                .toList();
        double dilutionRate = all.addDilution(flows);
        all.choices.oxygen().forEach(oxygen -> all.addAeration(oxygen, transfers, flows, dilutionRate));
        all.addLossesThatStay();
        return all.notes;
    }

    /** Whether it changes the oxygen, and neither the cells nor all that is dissolved, as a flow does. */
    private boolean isGasTransfer(String name) {
        List<String> changed =
                species.stream().filter(one -> changes(name, one)).toList();
        return choices.oxygen().stream().anyMatch(oxygen -> changes(name, oxygen))
                && choices.exchanged().containsAll(changed)
                && (changed.isEmpty()
                        || !changed.containsAll(species.stream()
                                .filter(choices.exchanged()::contains)
                                .toList()));
    }

    private boolean changes(String name, String variable) {
        return network.processes.get(name) instanceof Process process
                ? Network.changedBy(process).contains(variable)
                : terms.change(List.of(name), variable, List.of());
    }

    /** Returns the dilution rate, which is that of the dissolved species, or 0 if no washout is left out. */
    private double addDilution(List<String> flows) {
        Optional<Dilution> common = species.stream()
                .filter(name -> choices.exchanged().contains(name)
                        || !choices.exchanged().contains(species.getFirst()))
                .flatMap(name -> terms.of(flows, name, List.of()).stream())
                .findFirst();
        double rate = common.map(Dilution::rate).orElse(0.0);
        List<String> feeds = new ArrayList<>();
        List<String> spared = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (String name : species) {
            Dilution own = terms.of(flows, name, List.of()).orElse(new Dilution(0, 0));
            if (own.feed() > 0) {
                feeds.add(new Quantity(own.feed(), network.unit(name)) + " of " + name);
            }
            if (own.rate() == 0 && rate > 0) {
                spared.add(name);
            } else if (!NetworkState.agree(own.rate(), rate)) {
                others.add(otherRate(name, own.rate(), rate));
            }
        }
        if (rate > 0) {
            notes.add("The model starts at a dilution rate of " + perHour(rate)
                    + (feeds.isEmpty() ? "" : ", with a feed of " + OrganismNotes.list(feeds)) + ".");
        }
        notes.addAll(others);
        if (!spared.isEmpty()) {
            notes.add("No washout of " + OrganismNotes.list(spared)
                    + " is left out, but a reactor washes out all that it does not hold back."
                    + (spared.stream().anyMatch(choices.biomass()::contains)
                            ? " In a stirred tank, a biomassRecycle of 100 % holds back the cells."
                            : ""));
        }
        return rate;
    }

    private String otherRate(String name, double own, double common) {
        String loss = "The loss of " + name + " that is left out is " + perHour(own);
        if (own > common) {
            return loss
                    + (common > 0
                            ? ", so a reactor at that dilution rate lacks " + perHour(own - common) + " of it"
                            : ", and no dissolved species is washed out")
                    + ". If that is a death or a decay, add it to the organism as a process.";
        }
        Quantity share = new Quantity(1 - own / common, Unit.parse("%"));
        return loss + ", so the model retains " + share + " of it. "
                + (choices.exchanged().contains(name)
                        ? "A reactor washes it out at the full rate."
                        : "The organism does not; in a stirred tank, a biomassRecycle of " + share + " does.");
    }

    private void addAeration(String oxygen, List<String> transfers, List<String> flows, double dilutionRate) {
        // The oxygen may have a washout and an inflow of its own. An aeration may be written as two processes too.
        List<String> unlike = transfers.stream()
                .filter(name -> terms.of(List.of(name), oxygen, flows)
                        .filter(one -> NetworkState.agree(one.rate(), dilutionRate))
                        .isEmpty())
                .toList();
        List<String> whole = unlike.stream()
                .filter(name -> terms.of(List.of(name), oxygen, flows)
                        .filter(one -> one.feed() > 0)
                        .isPresent())
                .toList();
        Optional<Dilution> aeration = terms.of(whole.isEmpty() ? unlike : whole, oxygen, flows);
        if (aeration.isPresent()) {
            notes.add(
                    "The model starts with a kLa of " + perHour(aeration.get().rate()) + " and an oxygenSaturation of "
                            + new Quantity(aeration.get().feed(), network.unit(oxygen)) + ".");
        } else if (!unlike.isEmpty()) {
            notes.add("The aeration that is left out is not of the form kLa * (saturation - " + oxygen
                    + "), so it gives no kLa.");
        }
        boolean held = network.atStart(oxygen).si() > 0
                || terms.of(choices.leftOut(), oxygen, List.of())
                        .filter(one -> one.feed() > 0)
                        .isPresent();
        if (held) {
            notes.add("A new design holds " + oxygen
                    + " at its typical value, so it never runs short, until you replace "
                    + SpeciesSpec.settingId("bulk", oxygen) + " by an initial value and give the reactor a kLa.");
        }
    }

    private void addLossesThatStay() {
        List<String> losses = new ArrayList<>();
        for (Process process : reduction.processes()) {
            List<String> changed = reduction.changedBy(process);
            if (changed.size() == 1 && species.contains(changed.getFirst())) {
                String of = " (" + changed.getFirst() + " at ";
                terms.remainder(process, changed.getFirst(), choices.leftOut())
                        .map(loss -> Parts.name(process) + of + perHour(loss.rate()) + ")")
                        .or(() -> terms.termOf(process, choices.leftOut())
                                .filter(term -> term.rate() > 0)
                                .map(term -> term.parameter() + " in " + Parts.name(process) + of + perHour(term.rate())
                                        + ")"))
                        .ifPresent(losses::add);
            }
        }
        if (!losses.isEmpty()) {
            notes.add("Kept as a death or a decay, but possibly a washout, which a reactor would then do twice: "
                    + OrganismNotes.list(losses) + ".");
        }
    }

    private static Quantity perHour(double rate) {
        return new Quantity(rate, Unit.parse("1/h"));
    }
}
