package org.leaven.formula.temperature;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.Expr;

/** What a name or a formula is, as far as temperatures go: a sum of products whose use is still to be seen. */
public final class Term {
    final List<Product> products;
    final Samples values;
    final Expr written;

    /** For a term of unknown dimension: its weight, should it be joined with a temperature. */
    final @Nullable Weight ifTemperature;

    Term(List<Product> products, Samples values, Expr written, @Nullable Weight ifTemperature) {
        this.products = products;
        this.values = values;
        this.written = written;
        this.ifTemperature = ifTemperature;
    }

    Term(Product product, Samples values, Expr written) {
        this(List.of(product), values, written, null);
    }

    /** The exponent of kelvin in its dimension. */
    double degree() {
        return products.getFirst().degree();
    }

    boolean isTemperature() {
        return Weight.near(degree(), 1);
    }

    boolean isNumber() {
        return products.size() == 1
                && products.getFirst().plain()
                && products.getFirst().factors().isEmpty();
    }

    /** A bare 0, which fits any dimension. */
    boolean isZero() {
        return isNumber() && values.first() == 0;
    }

    /** This term as what it has to be if it is joined with another. */
    Term beside(Term other) {
        Weight weight = ifTemperature;
        return weight != null && other.isTemperature() ? new Term(Product.of(weight, written), values, written) : this;
    }
}
