package org.leaven.engine.equations;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.Slot;
import org.leaven.engine.symbolic.SumTerm;
import org.leaven.formula.Algebra;
import org.leaven.formula.units.Dimension;

/**
 * A field, or some of its cells. The state is the amount in a cell over the cell's initial size: the value itself
 * while the size is constant, and in any case linear in the amount, which keeps balances exact.
 *
 * @param states null for a held field
 * @param reference the initial size
 */
record FieldCells(
        List<SumTerm> terms,
        @Nullable Balance balance,
        int @Nullable [] states,
        Value value,
        Value size,
        Value reference)
        implements Field {
    @Override
    public Field at(int... cells) {
        int[] all = states;
        for (int cell : cells) {
            if (cell < 0 || cell >= value.cells()) {
                throw new IllegalArgumentException("A field of " + value.cells() + " cell(s) has no cell " + cell
                        + "; its size or initial value needs a number for each cell");
            }
        }
        return new FieldCells(
                terms,
                balance,
                all == null ? null : Slot.select(all, cells),
                value.at(cells),
                size.at(cells),
                reference.at(cells));
    }

    @Override
    public void supply(Value rate) {
        add(rate);
        book(Balance.Heading.SUPPLIED, rate);
    }

    @Override
    public void remove(Value rate) {
        add(rate.negated());
        book(Balance.Heading.REMOVED, rate);
    }

    @Override
    public void react(Value rate) {
        Value amount = rate.times(size);
        int[] own = states;
        if (own != null && size.isConstant()) {
            Values.require(rate, value.dimension().over(Dimension.TIME), "A reaction rate");
            emit(rate, own);
        } else {
            add(amount);
        }
        book(Balance.Heading.PRODUCED, amount);
    }

    @Override
    public void moveTo(Field other, Value rate) {
        FieldCells to = (FieldCells) other;
        if (to.balance != balance) {
            throw new IllegalArgumentException("A transfer joins fields of different balances");
        } else if (states == null && to.states == null) {
            return;
        }
        Value each = rate.cells() > 1 ? rate : rate.at(new int[Value.commonCells(List.of(value, to.value))]);
        add(each.negated());
        to.add(each);
    }

    /** Books an amount per time that a stream of a plant brings or takes. */
    void pass(Balance.Heading heading, Value rate) {
        add(heading == Balance.Heading.INFLOW ? rate : rate.negated());
        book(heading, rate);
    }

    private void add(Value rate) {
        Values.require(rate, value.dimension().times(size.dimension()).over(Dimension.TIME), "A rate");
        int[] own = states;
        if (own != null) {
            emit(rate.over(reference), own);
        } else if (!(balance instanceof Balance open && open.isAssumed)) {
            book(Balance.Heading.SUPPLIED, rate.negated());
        }
    }

    private void book(Balance.Heading heading, Value rate) {
        if (balance instanceof Balance conserved && !Algebra.is(rate.expression(), 0)) {
            conserved.book(heading, rate.expression(), Value.commonCells(List.of(rate, value)));
        }
    }

    private void emit(Value rate, int[] targets) {
        int cells = Value.commonCells(List.of(rate, value));
        if (!Algebra.is(rate.expression(), 0)) {
            terms.add(new SumTerm(
                    rate.expression(), targets.length == cells ? targets : Slot.select(targets, new int[cells])));
        }
    }
}
