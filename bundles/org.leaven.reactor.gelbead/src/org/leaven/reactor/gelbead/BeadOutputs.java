package org.leaven.reactor.gelbead;

import java.util.Comparator;
import java.util.List;
import org.leaven.engine.reactor.Aeration;
import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Liquid;
import org.leaven.engine.reactor.Outputs;
import org.leaven.engine.reactor.Rates;
import org.leaven.engine.reactor.Streams;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Dimension;
import org.leaven.model.snapshot.SpeciesSpec;

/** The series, profiles and warnings of the beads. Rates and biomass are per volume of gel unless they say otherwise. */
final class BeadOutputs {
    /** The absolute tolerance, over the relative one and the typical concentration. */
    private static final double NOISE = 1e-3;

    private final Equations equations;
    private final Outputs outputs;
    private final Liquid bulk;
    private final Beads beads;

    private BeadOutputs(Equations equations, Liquid bulk, Beads beads) {
        this.equations = equations;
        this.bulk = bulk;
        this.beads = beads;
        outputs = equations.outputs();
    }

    static void add(Equations equations, Liquid bulk, Beads beads) {
        BeadOutputs report = new BeadOutputs(equations, bulk, beads);
        report.biomass();
        report.substrates();
        report.wear();
        for (SpeciesSpec species : equations.kinetics().species()) {
            equations
                    .outputs()
                    .profile(
                            species.id(),
                            species.label(),
                            species.unit().symbol(),
                            beads.field(species).value(),
                            beads.shells().axis());
        }
    }

    private Value mean(Value inShells) {
        return inShells.mean(beads.shells().shares());
    }

    private void biomass() {
        List<SpeciesSpec> organisms = equations.kinetics().biomass();
        if (organisms.size() == 1) {
            outputs.concentration(
                    "meanBiomass", "Biomass in the gel", organisms.getFirst(), beads.field(organisms.getFirst()));
        } else {
            outputs.series("meanBiomass", "Biomass in the gel", "kg/m3", mean(beads.biomass()));
            organisms.forEach(one -> outputs.concentration(one.id(), one.label(), one, beads.field(one)));
        }
        outputs.series(
                "layerThickness",
                "Thickness of the biomass layer",
                "um",
                beads.biomass().reduce(beads.shells()::layerThickness, Dimension.LENGTH));
        outputs.series(
                "sludgeProduction",
                "Sludge production per reactor volume",
                "kg/m3/d",
                beads.sludge().times(equations.formula("gelLoad")));
        outputs.warnWhen(
                beads.fill().reduce(SludgeIntegral::unresolved, Dimension.NONE),
                "The gel is full only in a ring about one shell wide, so sludgeProduction is inaccurate."
                        + " If it matters, raise refinement until this warning goes.");
    }

    /** Each substrate's uptake; and for the main one, which is the first that is not oxygen, how well the beads do. */
    private void substrates() {
        List<SpeciesSpec> substrates = bulk.species().stream()
                .filter(one -> one.role() == SpeciesSpec.Role.SUBSTRATE)
                .toList();
        for (SpeciesSpec one : substrates) {
            outputs.series(
                    one.id() + "Uptake",
                    one.label() + " uptake of the gel",
                    one.unit() + "/s",
                    uptake(beads.rates(), one));
        }
        substrates.stream().min(Comparator.comparing(Aeration::isOxygen)).ifPresent(main -> {
            Rates unhindered = equations
                    .kinetics()
                    .at(
                            one -> one.isInCells() ? beads.field(one).value() : resolved(one),
                            equations.formula("temperature"));
            Value ideal = uptake(unhindered, main);
            outputs.series(
                    "effectiveness",
                    "Effectiveness",
                    "",
                    equations
                            .with("actual", uptake(beads.rates(), main))
                            .with("ideal", ideal)
                            .formula("if(ideal > 0, actual / ideal, 0)"));
            capacity(main);
            conversion(main);
        });
    }

    /** It has a meaning where the liquid's concentration is that in what leaves, as much as enters. */
    private void conversion(SpeciesSpec main) {
        String feed = main.settingKey("feed");
        Streams streams = equations.streams();
        Value inlet = streams.inlet(main, equations.formula("Q"));
        boolean fed =
                equations.inputs().has(feed) && equations.inputs().extent(feed).low() > 0;
        if (!streams.changeVolume()) {
            if (fed) {
                outputs.series(
                        "conversion",
                        "Conversion of " + main.id(),
                        "%",
                        Value.ONE.minus(bulk.concentration(main).over(inlet)));
            }
        } else if (bulk.volume().isConstant() && !streams.holdBack(main)) {
            outputs.series(
                    "conversion",
                    "Conversion of " + main.id(),
                    "%",
                    equations
                            .with("c", bulk.concentration(main))
                            .with("inlet", inlet)
                            .formula("if(inlet > 0, 1 - c / inlet, 0)"));
        }
    }

    /** The concentration in the liquid, or zero within the integrator's error, where a ratio of uptakes is noise. */
    private Value resolved(SpeciesSpec species) {
        double noise = NOISE * equations.tolerance() * equations.kinetics().typical(species);
        return equations
                .with("c", bulk.concentration(species))
                .with("noise", Value.of(species.unit().dimension(), noise))
                .formula("if(abs(c) > noise, c, 0)");
    }

    private Value uptake(Rates rates, SpeciesSpec species) {
        return mean(rates.of(species).negated());
    }

    /** Uptake per reactor volume, by mass where the molar mass is known: kg N/m3/d for ammonium as nitrogen. */
    private void capacity(SpeciesSpec main) {
        Value capacity = uptake(beads.rates(), main).times(equations.formula("gelLoad"));
        boolean molar = main.unit().dimension().untagged().equals(Dimension.AMOUNT.over(Dimension.VOLUME));
        if (molar && !Double.isNaN(main.measure().molarMass())) {
            capacity =
                    capacity.times(Value.of(Dimension.MOLAR_MASS, main.measure().molarMass()));
            molar = false;
        }
        outputs.series("capacity", "Capacity for " + main.id(), molar ? "mol/m3/d" : "kg/m3/d", capacity);
    }

    private void wear() {
        Inputs inputs = equations.inputs();
        if (inputs.has("abrasionRate") && inputs.constant("abrasionRate") > 0) {
            outputs.metric(
                    "beadLifetime",
                    "Time to abrade a bead",
                    "d",
                    equations.define("beadLifetime", "2 * beadRadius / abrasionRate"));
            outputs.warnWhen(
                    equations.formula("duration > beadLifetime / 10"),
                    "Abrasion takes more than a tenth of the bead diameter during this run, but the model keeps it constant.");
        }
    }
}
