package org.leaven.formula.temperature;

import java.util.stream.Collectors;
import org.leaven.formula.Expr;
import org.leaven.formula.InputException;

/** Why a use of temperatures is refused, and what to write instead. */
enum Objection {
    MISMATCH(
            "does not fit together as temperatures and temperature differences.",
            "Write differences in kelvin, such as 5 [K], and temperatures in degC. A parameter cannot be both."),
    BOTH_WAYS(
            "needs a temperature where another use needs a temperature difference, or the other way round.",
            "Use two parameters, and give the difference in kelvin, such as 5 K. The Celsius number of a temperature is"
                    + " (temperature - 0 [degC]) / 1 [K]."),
    CELSIUS_NUMBER(
            "scales a temperature, which could be meant in Celsius or in kelvin.",
            "Write (temperature - 0 [degC]) / 1 [K] for its Celsius number, or temperature / 1 [K] for kelvin. Give a"
                    + " difference in K."),
    KELVIN_ALREADY("adds 273 K to a temperature that is in kelvin already.", "Leave the addition out."),
    UNDECIDED(
            "could hold a temperature or a temperature difference, and no other use tells which.",
            "Give the value in kelvin: 5 degC is 5 K as a difference, and 278.15 K as a temperature.");

    private static final int DEEPEST_QUOTED = 6;

    private final String cause;
    private final String remedy;

    Objection(String cause, String remedy) {
        this.cause = cause;
        this.remedy = remedy;
    }

    InputException to(Expr term, Weight weight) {
        String text = term.toString();
        String quoted = term.depth() > DEEPEST_QUOTED
                ? "A term"
                : "'" + (text.startsWith("(") ? text.substring(1, text.length() - 1) : text) + "'";
        String typed = weight.unknowns().keySet().stream()
                .filter(Unknown::isCelsius)
                .map(unknown -> unknown.name)
                .distinct()
                .limit(DEEPEST_QUOTED)
                .collect(Collectors.joining(", "));
        return new InputException(
                quoted + " " + cause + (typed.isEmpty() ? "" : " Typed in degC: " + typed + "."), remedy);
    }
}
