package org.leaven.engine.listing;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Range;
import org.leaven.model.snapshot.Origin;
import org.leaven.model.snapshot.Setting;

/** A term with a name. It changes only while its listing is made. */
public final class ListedVariable implements Term {
    /** What gives a variable its value. */
    public enum Kind {
        TIME,
        /** It keeps its start. */
        PARAMETER,
        /** Its formula. */
        COMPUTED,
        /** Events alone change it. */
        DISCRETE,
        /** Its formula is its rate of change, and events may change it. */
        STATE,
        /** Reactions and events change this concentration. */
        CONCENTRATION,
        /** Reactions and events change this amount. It stands for a concentration whose compartment can jump. */
        AMOUNT
    }

    private final Kind kind;
    private final String name;
    private final Dimension dimension;
    private final double start;
    String label;

    @Nullable
    Unit unit;

    @Nullable
    Term formula;

    @Nullable
    Term initialFormula;

    @Nullable
    ListedVariable compartment;

    Origin origin = Origin.UNSTATED;
    boolean isCompartment;

    /** What holds of it whatever values the parameters have, unless it is computed. */
    Sign sign = Sign.ANY;

    ListedVariable(Kind kind, String name, String label, Dimension dimension, double start) {
        this.kind = kind;
        this.name = name;
        this.label = label;
        this.dimension = dimension.untagged();
        this.start = start;
    }

    static ListedVariable computed(String name, String label, Dimension dimension, Term formula) {
        ListedVariable variable = new ListedVariable(Kind.COMPUTED, name, label, dimension, formula.start());
        variable.formula = formula;
        return variable;
    }

    /** Gives it the unit, the range and the origin of a setting. */
    ListedVariable like(Setting setting) {
        Range range = setting.measure().range();
        unit = setting.unit();
        origin = setting.origin();
        sign = range.low() < 0 ? Sign.ANY : range.contains(0) ? Sign.NOT_NEGATIVE : Sign.POSITIVE;
        return this;
    }

    public Kind kind() {
        return kind;
    }

    /** Its id in the design, or a few words. Only those of the series are sure to differ. */
    public String name() {
        return name;
    }

    public String label() {
        return label;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** The unit in which people see it, if the design has one for it. For an amount it may be that of the concentration. */
    public Optional<Unit> unit() {
        return Optional.ofNullable(unit);
    }

    /** Its value if it is computed, and its rate if it is a state. */
    public Optional<Term> formula() {
        return Optional.ofNullable(formula);
    }

    /** How its start follows from other variables, if it does. */
    public Optional<Term> initialFormula() {
        return Optional.ofNullable(initialFormula);
    }

    /** Where it is, if it is a concentration or an amount. */
    public Optional<ListedVariable> compartment() {
        return Optional.ofNullable(compartment);
    }

    public Origin origin() {
        return origin;
    }

    /** Whether it is the size of a compartment. */
    public boolean isCompartment() {
        return isCompartment;
    }

    /** The formula that gives its value; null unless it is computed. */
    @Nullable
    Term definition() {
        return kind == Kind.COMPUTED ? formula : null;
    }

    @Override
    public double start() {
        return start;
    }

    @Override
    public boolean isConstant() {
        return kind == Kind.PARAMETER || definition() instanceof Term term && term.isConstant();
    }
}
