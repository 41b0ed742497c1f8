package org.leaven.formula.temperature;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.Expr;

/** What the uses of temperatures say about their weights. */
final class Evidence {
    /** From the strongest evidence to the weakest. A claim that contradicts stronger ones is dropped, or refused. */
    enum Rank {
        /** Both sides of a comparison, of min, max or if, or of an assignment are alike. */
        LIKE_SIDES,
        /** Only a difference can be scaled, and a factor is a level or a difference. */
        SCALING,
        /** The gas constant, or an activation temperature, goes with a level. */
        ABSOLUTE,
        /** A known level minus something is a difference. */
        FROM_LEVEL,
        /** So is any other subtraction. */
        SUBTRACTION,
        /** And one that is only compared or chosen, which says less about it than a factor does. */
        INNER_SUBTRACTION,
        /** What stands where a level stands in the same formula is a level. */
        REFERENCE,
        /** An exponent counts differences, and 1 degC is a unit. */
        EXPONENT,
        /** A ratio is of like things. */
        RATIO,
        /** What is measured against a few kelvin, or against 0, is a difference. */
        SMALL,
        /** What holds if nothing else speaks. */
        USUAL,
        /** No claim, but a use whose value depends on the answer, so that there has to be one. */
        NEEDED
    }

    /**
     * @param allowed the values that the weight may have
     * @param objection what to say if it cannot hold; null if it is only a preference
     * @param formula the number of the formula that makes it
     */
    record Claim(
            Rank rank,
            Weight weight,
            List<Double> allowed,
            @Nullable Objection objection,
            Expr written,
            int formula) {}

    final List<Claim> claims = new ArrayList<>();

    /** The number of the formula that is being read. */
    int formula;

    void prefer(Rank rank, Weight weight, double value, Expr written) {
        claims.add(new Claim(rank, weight, List.of(value), null, written, formula));
    }

    /** A term without degC means what it says, so it is not refused. */
    void require(Rank rank, Weight weight, List<Double> allowed, Objection objection, Expr written) {
        claims.add(new Claim(rank, weight, allowed, weight.hasCelsius() ? objection : null, written, formula));
    }

    /** As {@link #require}, for a fault that needs no degC in the term itself. */
    void requireDifference(Weight weight, Objection objection, Expr written) {
        claims.add(new Claim(Rank.SCALING, weight, List.of(0.0), objection, written, formula));
    }

    /** Refuses a use, whatever its values prove to be. */
    void refuse(Objection objection, Weight weight, Expr written) {
        claims.add(new Claim(Rank.SCALING, weight, List.of(), objection, written, formula));
    }

    void requireAlike(Weight a, Weight b, Expr written) {
        require(Rank.LIKE_SIDES, a.plus(-1, b), List.of(0.0), Objection.MISMATCH, written);
    }

    /** A subtraction is more likely a difference of two levels than a level less a difference. */
    void preferDifference(Rank rank, Weight weight, Expr written) {
        if (weight.subtracts()) {
            prefer(rank, weight, 0, written);
        }
    }

    void need(Weight weight, Expr written) {
        if (weight.hasCelsius()) {
            require(Rank.NEEDED, weight, List.of(), Objection.UNDECIDED, written);
        }
    }
}
