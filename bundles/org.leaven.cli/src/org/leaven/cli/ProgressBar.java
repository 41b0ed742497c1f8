package org.leaven.cli;

import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.leaven.engine.Progress;

/** Shows long work on a terminal, and lets Ctrl-C stop it cleanly. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final long QUIET_NANOS = 1_000_000_000L;
    private static final long REDRAW_NANOS = 100_000_000L;
    private static final int CELLS = 30;
    private static final int GRACE_SECONDS = 5;

    /** The start script knows whether standard error is a terminal; Java cannot tell. */
    private final boolean terminal = Boolean.getBoolean("leaven.terminal");

    private final PrintWriter err;
    private final Thread hook = new Thread(this::interrupt);
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean cancelled;
    private volatile long nextDraw = System.nanoTime() + QUIET_NANOS;
    private volatile boolean drawn;

    ProgressBar(Terminal terminal) {
        err = terminal.err();
        Runtime.getRuntime().addShutdownHook(hook);
    }

    private void interrupt() {
        cancelled = true;
        try {
            closed.await(GRACE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public void reached(double share) {
        if (terminal && System.nanoTime() - nextDraw > 0) {
            nextDraw = System.nanoTime() + REDRAW_NANOS;
            drawn = true;
            int filled = (int) (CELLS * Math.clamp(share, 0, 1));
            err.print("\r[" + "#".repeat(filled) + ".".repeat(CELLS - filled) + "] " + (int) (100 * share) + " % ");
            err.flush();
        }
    }

    @Override
    public void close() {
        if (drawn) {
            err.print("\r" + " ".repeat(CELLS + 10) + "\r");
            err.flush();
        }
        closed.countDown();
        if (!cancelled) {
            Runtime.getRuntime().removeShutdownHook(hook);
        }
    }
}
