package org.leaven.formula.compile;

import java.util.List;
import org.leaven.formula.Operator;

/** One step of a {@link Tape}. Its arguments are the numbers of earlier steps. */
sealed interface Instruction {
    default List<Integer> arguments() {
        return List.of();
    }

    /** A constant. */
    record Literal(double value) implements Instruction {}

    /** Reads an element. */
    record Load(Element element) implements Instruction {}

    /** Writes its one argument. */
    record Store(Element element, List<Integer> arguments) implements Instruction {}

    /** An operator that needs no branch. Its division is the processor's, in which 0/0 is not a number. */
    record Apply(Operator operator, List<Integer> arguments) implements Instruction {}

    /** The third argument if the first two are in the relation, or else the fourth. */
    record Select(Relation relation, List<Integer> arguments) implements Instruction {}

    /** None of these holds for something that is not a number. */
    enum Relation {
        LESS,
        AT_MOST,
        EQUAL
    }
}
