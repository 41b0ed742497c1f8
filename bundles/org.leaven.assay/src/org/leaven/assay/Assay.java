package org.leaven.assay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.leaven.data.read.LabTable;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Range;

/**
 * The class behind an assay, which turns a table, some inputs or both into estimates. It declares its columns and inputs in
 * its constructor, and keeps no other state.
 */
public abstract class Assay {
    private final String help;
    private final List<Role> roles;
    private final List<Declaration> inputs = new ArrayList<>();

    /**
     * A column that an assay reads.
     *
     * @param unit a unit of the right dimension; {@code *} for any, or empty for a pure number or a text
     * @param names a regular expression for column names that hold it, in lower case and without punctuation
     */
    public record Role(String id, String unit, String names) {
        /** Whether a column of this name holds it. */
        public boolean fits(String column) {
            return LabTable.key(column).matches(names + "|" + LabTable.key(id));
        }
    }

    /**
     * @param help what it needs and what it gives, in a sentence or two
     * @param roles the columns that it reads; without any it is a calculation, and takes no table
     */
    protected Assay(String help, Role... roles) {
        this.help = help;
        this.roles = List.of(roles);
    }

    /**
     * Reads the context's inputs and columns, and reports to it.
     *
     * @throws InputException if they do not suit the assay
     */
    public abstract void run(AssayContext context);

    /** In kg/mol: where a unit has moles in it, the value may then be given by mass. NaN, the default, refuses that. */
    protected double molarMass() {
        return Double.NaN;
    }

    /** Whether it can take oxygen in % without knowing the saturation. Its concentrations are then in % too. */
    protected boolean worksOnShares() {
        return false;
    }

    /**
     * Declares a number that is not negative.
     *
     * @param fallback a quantity for a default, or just a unit for none
     */
    protected final void input(String id, String meaning, String fallback) {
        boolean given = !fallback.isEmpty() && Character.isDigit(fallback.charAt(0)) && !fallback.startsWith("1/");
        Unit unit = given ? Quantity.parse(fallback).unit() : Unit.parse(fallback);
        Measure measure = measure(unit).within(Range.closed(0, Double.POSITIVE_INFINITY));
        input(new Declaration(
                id,
                Declaration.Kind.QUANTITY,
                meaning,
                "",
                "",
                measure,
                given ? fallback : null,
                List.of(),
                false,
                ""));
    }

    /** Declares an input of any other kind or range. */
    protected final void input(Declaration declaration) {
        inputs.add(declaration);
    }

    /** Declares a choice, whose first option is the default. */
    protected final void choice(String id, String meaning, String... options) {
        input(new Declaration(
                id, Declaration.Kind.CHOICE, meaning, "", "", null, options[0], List.of(options), false, ""));
    }

    final Measure measure(Unit unit) {
        return new Measure(unit, Range.ANY, unit.symbol().contains("mol") ? molarMass() : Double.NaN);
    }

    public final String help() {
        return help;
    }

    public final List<Role> roles() {
        return roles;
    }

    public final List<Declaration> inputs() {
        return Collections.unmodifiableList(inputs);
    }
}
