package org.leaven.ui.editor;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.leaven.formula.Nulls;
import org.leaven.model.Evaporation;
import org.leaven.model.Feed;
import org.leaven.model.GasPhase;
import org.leaven.model.LeavenPackage.Literals;
import org.leaven.model.Medium;
import org.leaven.model.Withdrawal;
import org.leaven.ui.Widgets;
import org.leaven.ui.form.Form;

/**
 * The sections for feeds, withdrawals, evaporation, gas and medium.
 *
 * @param holder the operation, or a unit of a plant
 */
record StreamSections(FormSheet page, Form form, EObject holder) {
    void addAll() {
        addLiquids();
        addGas();
        addMedium();
    }

    private <T> List<T> all(Class<T> type) {
        return holder.eContents().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private void addLiquids() {
        Composite adding = Widgets.row(form.grid());
        page.addLink(
                adding,
                "Add feed",
                holder,
                Literals.FEED,
                "name",
                "feed" + (all(Feed.class).size() + 1));
        page.addLink(
                adding,
                "Add withdrawal",
                holder,
                Literals.WITHDRAWAL,
                "name",
                "withdrawal" + (all(Withdrawal.class).size() + 1));
        if (all(Evaporation.class).isEmpty()) {
            page.addLink(adding, "Add evaporation", holder, Literals.EVAPORATION, "rate", "0 mL/h");
        }
        form.note(
                "On the Operation page, a schedule or a controller can move a stream's rate, and an event can dose a feed or draw a sample.");
        for (Feed feed : all(Feed.class)) {
            form.table(
                    page.part(form, feed, "name", "rate"),
                    feed,
                    Literals.FEED__INGREDIENTS,
                    "species",
                    "concentration");
        }
        for (Withdrawal withdrawal : all(Withdrawal.class)) {
            form.table(
                    page.part(form, withdrawal, "name", "rate", "retention"),
                    withdrawal,
                    Literals.WITHDRAWAL__RETAINED,
                    "species",
                    "retention");
        }
        for (Evaporation evaporation : all(Evaporation.class)) {
            page.part(form, evaporation, "rate");
        }
    }

    private void addGas() {
        GasPhase gas = Nulls.of(all(GasPhase.class).stream().findFirst());
        if (gas == null) {
            page.addLink(
                    form.section("Gas phase"),
                    "Add gas phase",
                    holder,
                    Literals.GAS_PHASE,
                    "gasVolume",
                    "1 L",
                    "gasFlow",
                    "1 vvm");
            form.note(
                    "A gas phase gives the off-gas, with OUR, CER and RQ, and lets volatile species leave the liquid.");
            return;
        }
        Composite heading = page.part(form, gas, "gasVolume", "gasFlow", "kLaRatio", "waterVapour", "ventConductance");
        form.table(
                heading, gas, Literals.GAS_PHASE__VOLATILES, "species", "name", "inlet", "initialPressure", "kLaRatio");
    }

    void addMedium() {
        Medium medium = Nulls.of(all(Medium.class).stream().findFirst());
        if (medium == null) {
            page.addLink(form.section("Medium"), "Add medium", holder, Literals.MEDIUM);
            form.note("A medium has a pH, from the species that are given a compound or a charge under Chemistry.");
            return;
        }
        Composite heading = page.part(form, medium, "activities", "initialPH", "titrant", "heldPH");
        if (medium.getWater() == null) {
            page.addLink(heading, "Change the pK of water", medium, Literals.DISSOCIATION, "pK", "14");
        } else {
            page.removeLink(form.section("Dissociation of water"), medium.getWater());
            form.fields(medium.getWater(), "pK", "enthalpy", "heatCapacity");
        }
    }
}
