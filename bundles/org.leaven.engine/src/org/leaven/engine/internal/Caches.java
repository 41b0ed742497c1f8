package org.leaven.engine.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.leaven.formula.Expr;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.compile.Kernel;
import org.leaven.formula.compile.KernelCompiler;
import org.leaven.formula.compile.Tape;
import org.leaven.numerics.Sparsity;

/** What runs can share, so that a study parses, compiles and analyses each structure once. Safe for threads. */
public final class Caches {
    private final Cache<String, Expr> formulas = new Cache<>(2000);
    private final Cache<Tape.Code, Kernel> kernels = new Cache<>(500);
    private final Cache<Sparsity, Sparsity> patterns = new Cache<>(32);

    Expr formula(String text) {
        return formulas.get(text, FormulaParser::parse);
    }

    Kernel kernel(Tape.Code code) {
        return kernels.get(code, KernelCompiler::compile);
    }

    /** The equal pattern that has been analysed before, if any. */
    Sparsity pattern(Sparsity pattern) {
        return patterns.get(pattern, same -> same);
    }

    /** A map that starts afresh when it is full. */
    private static final class Cache<K, V> {
        private final Map<K, V> entries = new ConcurrentHashMap<>();
        private final int capacity;

        Cache(int capacity) {
            this.capacity = capacity;
        }

        V get(K key, Function<K, V> make) {
            if (entries.size() > capacity) {
                entries.clear();
            }
            return entries.computeIfAbsent(key, make);
        }
    }
}
