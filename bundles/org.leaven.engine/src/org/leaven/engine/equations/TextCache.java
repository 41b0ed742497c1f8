package org.leaven.engine.equations;

import org.leaven.formula.Expr;
import org.leaven.formula.compile.Cache;
import org.leaven.formula.temperature.TemperatureAnalysis;
import org.leaven.formula.units.Unit;

/** The formulas and units that reactors give as text, parsed once. Safe for threads. */
public final class TextCache {
    private final Cache<String, Expr> formulas = new Cache<>(2000);
    private final Cache<String, Unit> units = new Cache<>(2000);

    Expr formula(String text) {
        return formulas.get(text, TemperatureAnalysis::parseAlone);
    }

    Unit unit(String text) {
        return units.get(text, Unit::parse);
    }
}
