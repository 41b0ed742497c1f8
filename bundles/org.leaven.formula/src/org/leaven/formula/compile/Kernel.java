package org.leaven.formula.compile;

/** Compiled loops over arrays of numbers. A kernel has no state, so threads may share it. */
public abstract class Kernel {
    /** @param arrays those that the {@link Element}s name; one that is written must appear only once */
    public abstract void run(double[][] arrays);
}
