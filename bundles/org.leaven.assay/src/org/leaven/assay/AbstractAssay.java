package org.leaven.assay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Range;

/** An assay that declares itself in its constructor. */
public abstract class AbstractAssay implements Assay {
    public static final Role OXYGEN = new Role("oxygen", "mol/m3", "(dissolved)?(oxygen|o2)|do|doprobe|po2");

    /** In kg/mol. Every molar quantity in these assays is oxygen. */
    static final double MOLAR_MASS = 31.9988e-3;

    private final String id;
    private final String label;
    private final String help;
    private final List<Role> roles;
    private final List<Declaration> inputs = new ArrayList<>();

    public AbstractAssay(String id, String label, String help, Role... roles) {
        this.id = id;
        this.label = label;
        this.help = help;
        this.roles = List.of(roles);
    }

    /**
     * Declares a number that is not negative.
     *
     * @param fallback a quantity for a default, or just a unit for none
     */
    public final void input(String name, String meaning, String fallback) {
        boolean given = !fallback.isEmpty() && Character.isDigit(fallback.charAt(0)) && !fallback.startsWith("1/");
        Unit unit = given ? Quantity.parse(fallback).unit() : Unit.parse(fallback);
        Measure measure = new Measure(
                unit, Range.closed(0, Double.POSITIVE_INFINITY), fallback.contains("mol") ? MOLAR_MASS : Double.NaN);
        inputs.add(new Declaration(
                name,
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

    /** Declares a choice, whose first option is the default. */
    public final void choice(String name, String meaning, String... options) {
        inputs.add(new Declaration(
                name, Declaration.Kind.CHOICE, meaning, "", "", null, options[0], List.of(options), false, ""));
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String label() {
        return label;
    }

    @Override
    public final String help() {
        return help;
    }

    @Override
    public final List<Role> roles() {
        return roles;
    }

    @Override
    public final List<Declaration> inputs() {
        return Collections.unmodifiableList(inputs);
    }
}
