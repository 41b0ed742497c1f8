package org.leaven.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.leaven.model.Design;
import org.leaven.model.Evaporation;
import org.leaven.model.Feed;
import org.leaven.model.GasPhase;
import org.leaven.model.LeavenPackage.Literals;
import org.leaven.model.Medium;
import org.leaven.model.Operation;
import org.leaven.model.Withdrawal;
import org.leaven.model.io.Elements;
import org.leaven.ui.Widgets;
import org.leaven.ui.form.Editing;
import org.leaven.ui.form.Form;

/** What enters and leaves the liquid: feeds, withdrawals, evaporation and gas, and the pH that results. */
final class StreamPage extends FormSheet {
    private static final Pattern OWN =
            Pattern.compile("/operation\\[0]/(feed|withdrawal|evaporation|gasPhase|medium)\\[");

    StreamPage(Composite parent, Editing editing) {
        super(parent, editing);
    }

    @Override
    public String title() {
        return "Streams";
    }

    static boolean has(String path) {
        return OWN.matcher(path).lookingAt();
    }

    @Override
    public boolean covers(String path) {
        return has(path);
    }

    @Override
    List<Object> structure(EObject root) {
        if (!(root instanceof Design design) || design.getOperation() == null) {
            return List.of();
        }
        Operation operation = design.getOperation();
        return List.of(
                operation,
                operation.eContents().stream()
                        .filter(part -> has(Elements.path(part)))
                        .toList(),
                Optional.ofNullable(operation.getMedium()).map(medium -> List.copyOf(medium.eContents())));
    }

    @Override
    void build(Form form, EObject root) {
        design(form, root).ifPresent(design -> {
            Operation operation = design.getOperation();
            if (operation == null) {
                form.note("Streams belong to the operation. Add that on its page first.");
                return;
            }
            addLiquids(form, operation);
            addGas(form, operation);
            addMedium(form, operation);
        });
    }

    private void addLiquids(Form form, Operation operation) {
        Composite adding = Widgets.row(form.grid());
        addLink(
                adding,
                "Add feed",
                operation,
                Literals.FEED,
                "name",
                "feed" + (operation.getFeeds().size() + 1));
        addLink(
                adding,
                "Add withdrawal",
                operation,
                Literals.WITHDRAWAL,
                "name",
                "withdrawal" + (operation.getWithdrawals().size() + 1));
        if (operation.getEvaporation() == null) {
            addLink(adding, "Add evaporation", operation, Literals.EVAPORATION, "rate", "0 mL/h");
        }
        form.note(
                "On the Operation page, a schedule or a controller can move a stream's rate, and an event can dose a feed or draw a sample.");
        for (Feed feed : operation.getFeeds()) {
            form.table(part(form, feed, "name", "rate"), feed, Literals.FEED__INGREDIENTS, "species", "concentration");
        }
        for (Withdrawal withdrawal : operation.getWithdrawals()) {
            form.table(
                    part(form, withdrawal, "name", "rate", "retention"),
                    withdrawal,
                    Literals.WITHDRAWAL__RETAINED,
                    "species",
                    "retention");
        }
        if (operation.getEvaporation() instanceof Evaporation evaporation) {
            part(form, evaporation, "rate");
        }
    }

    private void addGas(Form form, Operation operation) {
        GasPhase gas = operation.getGasPhase();
        if (gas == null) {
            addLink(
                    form.section("Gas phase"),
                    "Add gas phase",
                    operation,
                    Literals.GAS_PHASE,
                    "gasVolume",
                    "1 L",
                    "gasFlow",
                    "1 vvm");
            form.note(
                    "A gas phase gives the off-gas, with OUR, CER and RQ, and lets volatile species leave the liquid.");
            return;
        }
        Composite heading = part(form, gas, "gasVolume", "gasFlow", "kLaRatio", "waterVapour", "ventConductance");
        form.table(
                heading, gas, Literals.GAS_PHASE__VOLATILES, "species", "name", "inlet", "initialPressure", "kLaRatio");
    }

    private void addMedium(Form form, Operation operation) {
        Medium medium = operation.getMedium();
        if (medium == null) {
            addLink(form.section("Medium"), "Add medium", operation, Literals.MEDIUM);
            form.note("A medium has a pH, from the species that are given a compound or a charge under Chemistry.");
            return;
        }
        Composite heading = part(form, medium, "activities", "initialPH", "titrant", "heldPH");
        if (medium.getWater() == null) {
            addLink(heading, "Change the pK of water", medium, Literals.DISSOCIATION, "pK", "14");
        } else {
            removeLink(form.section("Dissociation of water"), medium.getWater());
            form.fields(medium.getWater(), "pK", "enthalpy", "heatCapacity");
        }
    }
}
