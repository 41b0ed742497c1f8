package org.leaven.sbml.design;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.leaven.formula.InputException;
import org.sbml.jsbml.MathContainer;
import org.sbml.jsbml.SBase;

/** Translates the formulas of a model, and keeps what is learnt about their units. */
final class Formulas {
    final TermAlgebra algebra;

    /** By where each is, in words: the first declared unit there that does not fit. */
    final Map<String, String> misfits = new LinkedHashMap<>();

    private final ModelSurvey survey;
    private final ModelUnits units;
    private final MathTranslation translation;
    private String subject = "";

    Formulas(ModelSurvey survey, ModelUnits units, Identifiers names, DesignParts design) {
        this.survey = survey;
        this.units = units;
        Map<String, String> parts = new HashMap<>();
        algebra = new TermAlgebra(
                term -> parts.computeIfAbsent(
                        term.text(),
                        any -> design.addDefinition(
                                        names.fresh("part" + (parts.size() + 1)), term, UnitProduct.NONE, null)
                                .getName()),
                (found, needed) -> misfits.putIfAbsent(subject, inWords(found) + " for " + inWords(needed)));
        translation = new MathTranslation(survey.model, units, algebra);
    }

    private static String inWords(UnitProduct unit) {
        return unit.symbol().isEmpty() ? "no unit" : unit.symbol();
    }

    /**
     * Works on one part of the model.
     *
     * @param what that part is, as in "the rule for x"
     * @throws ProblemException at the part, if the work finds it faulty
     */
    <T> T about(SBase part, String what, Supplier<T> work) {
        String outer = subject;
        subject = what;
        try {
            return work.get();
        } catch (InputException e) {
            throw survey.refusal(part, "In " + what + ": " + e.reason(), e.remedy());
        } finally {
            subject = outer;
        }
    }

    Term of(MathContainer holder, MathTranslation.Names names) {
        return translation.translate(holder.getMath(), names);
    }

    /** In the unit of what it is assigned to. */
    Term like(Term target, Term value) {
        return algebra.in(value, target.unit(), target.basis());
    }

    /** A rate per unit of the model's time, in the unit of what it changes. */
    Term asRateOf(Term changed, Term rate) {
        return algebra.in(rate, changed.unit().over(units.time), units.hasTime ? changed.basis() : Term.Basis.PARTIAL);
    }

    /** A rate per unit of the model's time, as one per unit of the design's. */
    Term perTimeOfDesign(Term rate) {
        return algebra.over(rate, Term.of(units.timeScale));
    }

    Term asTime(Term span) {
        return algebra.times(algebra.in(span, units.time, Term.Basis.of(units.hasTime)), Term.of(units.timeScale));
    }
}
