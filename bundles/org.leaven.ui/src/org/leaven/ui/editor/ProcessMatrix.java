package org.leaven.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.Nulls;
import org.leaven.formula.Symbol;
import org.leaven.formula.units.Numbers;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Coefficient;
import org.leaven.model.LeavenFactory;
import org.leaven.model.LeavenPackage.Literals;
import org.leaven.model.Organism;
import org.leaven.model.Species;
import org.leaven.model.io.Edits;
import org.leaven.model.io.Elements;
import org.leaven.model.names.Parts;
import org.leaven.model.snapshot.ConservationSpec;
import org.leaven.model.snapshot.ProcessSpec;
import org.leaven.model.snapshot.Reference;
import org.leaven.model.snapshot.Settings;
import org.leaven.ui.edit.Validator;
import org.leaven.ui.form.Column;
import org.leaven.ui.form.TableLayout;
import org.leaven.ui.grid.GridContent.Tone;

/** An organism's processes against its species, with the conservation of each row. */
record ProcessMatrix(Organism organism, Validator validator) implements TableLayout {
    /** A coefficient of a species that has gone keeps its column, so that it can be seen and removed. */
    @Override
    public List<Column> columns() {
        List<Column> columns = new ArrayList<>(Column.of(Literals.PROCESS, "name", "rate"));
        Stream.concat(
                        organism.getSpecies().stream().map(Species::getName),
                        organism.getProcesses().stream()
                                .flatMap(process -> process.getCoefficients().stream())
                                .map(Coefficient::getSpecies))
                .filter(Objects::nonNull)
                .distinct()
                .forEach(species -> columns.add(new CoefficientColumn(this, species)));
        columns.addAll(Column.of(Literals.PROCESS, "role", "heat"));
        // Elsewhere these would take the columns of a pasted matrix that have such headings.
        if (Parts.isInNetwork(organism)
                || organism.getProcesses().stream().anyMatch(one -> one.getLabel() != null || one.getUnit() != null)) {
            columns.addAll(Column.of(Literals.PROCESS, "label", "unit"));
        }
        return columns;
    }

    @Override
    public boolean takesNewColumns() {
        return true;
    }

    @Override
    public void addColumn(Edits edits, String name, String unit) {
        Species species = LeavenFactory.eINSTANCE.createSpecies();
        species.setName(name);
        species.setUnit(unit.isEmpty() ? null : unit);
        species.setRole(name.equals("biomass") ? name : null);
        edits.add(organism, species);
    }

    @Override
    public String checkTitle() {
        return "Conservation";
    }

    private Optional<ProcessSpec> spec(EObject process) {
        return validator.analysis().snapshot().stream()
                .flatMap(design -> design.organisms().stream())
                .filter(one -> one.name().equals(Parts.name(organism)))
                .flatMap(one -> one.processes().stream())
                .filter(one -> one.name().equals(Parts.name(process)))
                .findFirst();
    }

    /** The value that the balances give to an open coefficient; empty while it is not known. */
    String filled(EObject process, EObject coefficient) {
        String path = Elements.path(coefficient) + "@value";
        return spec(process).stream()
                .flatMap(one -> one.coefficients().values().stream())
                .filter(formula -> formula.place().path().equals(path))
                .map(formula -> formula.text().replace("from the balances", "").strip())
                .filter(text -> !text.isEmpty())
                .map(text -> Quantity.parse(text).format(3))
                .findFirst()
                .orElse("");
    }

    @Override
    public RowCheck check(EObject row) {
        ProcessSpec process = Nulls.of(spec(row));
        if (process == null) {
            return new RowCheck(
                    "", "not checked", Tone.MUTED, "Conservation is checked once the file has no problems.");
        } else if (process.balances().isEmpty()) {
            return new RowCheck(
                    "",
                    "not checked",
                    Tone.MUTED,
                    "To check this process, give each of its species a compound or a composition under Chemistry.");
        }
        Settings settings = validator.analysis().snapshot().orElseThrow().settings();
        if (!process.balances().stream()
                .flatMap(one -> one.turnover().symbols().stream())
                .allMatch(symbol -> ((Reference) symbol).kind() == Reference.Kind.SETTING)) {
            return new RowCheck(
                    "~",
                    "varies",
                    Tone.MUTED,
                    "The coefficients change during the run. It warns if they do not balance at its start.");
        }
        List<String> faults = process.balances().stream()
                .flatMap(one -> fault(one, settings).stream())
                .toList();
        String checked =
                process.balances().stream().map(ConservationSpec::quantity).collect(Collectors.joining(", "));
        return faults.isEmpty()
                ? new RowCheck("\u2713", checked, Tone.PLAIN, "This process conserves " + checked + ".")
                : new RowCheck(
                        "\u2717",
                        String.join(", ", faults),
                        Tone.CAUTION,
                        "Made less used, as a share of the larger: " + String.join(", ", faults)
                                + ". Correct the coefficients, or type ? for some.");
    }

    private static Optional<String> fault(ConservationSpec balance, Settings settings) {
        ToDoubleFunction<Symbol> values = symbol -> settings.get(symbol.name()).si();
        double miss = balance.net().evaluate(values) / balance.turnover().evaluate(values);
        return Math.abs(miss) > ConservationSpec.TOLERANCE
                ? Optional.of(balance.quantity() + (miss > 0 ? " +" : " ")
                        + Numbers.format(100 * miss / (1 + Math.abs(miss) / 2), 2) + " %")
                : Optional.empty();
    }
}
