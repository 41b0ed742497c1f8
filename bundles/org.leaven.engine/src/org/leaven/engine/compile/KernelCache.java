package org.leaven.engine.compile;

import java.nio.IntBuffer;
import org.leaven.formula.compile.Cache;
import org.leaven.formula.compile.Kernel;

/** Compiled kernels by the shape of their equations, so that new numbers compile nothing. Safe for threads. */
public final class KernelCache {
    /** The room for shapes, in words. Each also takes a fixed share, for its code. */
    private static final int ROOM = 2_000_000;

    private static final int SHARE = 2000;

    private final Cache<IntBuffer, Kernel> sums = new Cache<>(ROOM, shape -> SHARE + shape.capacity());
    private final Cache<IntBuffer, SystemKernels> systems = new Cache<>(ROOM, shape -> SHARE + shape.capacity());

    Kernel sums(KernelLayout layout, int size) {
        return sums.get(
                layout.shape,
                shape -> new SumCompiler()
                        .add(KernelLayout.OUT, size, layout.placed())
                        .compile());
    }

    SystemKernels system(KernelLayout layout, int size) {
        return systems.get(layout.shape, shape -> SystemKernels.compile(layout, size));
    }
}
