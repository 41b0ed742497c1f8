package org.leaven.ui;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.leaven.engine.Progress;
import org.leaven.engine.RunException;
import org.leaven.formula.InputException;
import org.leaven.model.check.ProblemException;

/** Work in a background job, with progress and cancel. Starting it again cancels what was running. */
public final class Calculation<T> {
    private static final String OUT_OF_MEMORY =
            "Leaven ran out of memory. Ask for less, or give it more, as with LEAVEN_OPTS=-Xmx8g.";

    private final Control owner;
    private final Consumer<T> done;
    private final Consumer<String> failed;
    private @Nullable Job job;
    private volatile double share;

    /** Both callbacks run on the UI thread. A cancelled calculation fails with the text "Stopped." */
    public Calculation(Control owner, Consumer<T> done, Consumer<String> failed) {
        this.owner = owner;
        this.done = done;
        this.failed = failed;
        owner.addDisposeListener(event -> cancel());
    }

    public void start(String name, Function<Progress, T> work) {
        cancel();
        share = 0;
        Job next = new Work(name, work);
        next.setPriority(Job.INTERACTIVE);
        job = next;
        next.schedule();
    }

    /** Stops the work; if it had not begun, it reports as stopped all the same. */
    public void cancel() {
        Job running = job;
        if (running != null && running.cancel() && running.getResult() == null) {
            finish(running, () -> failed.accept("Stopped."));
        }
    }

    /** Stops the work, and reports nothing of it. */
    public void abandon() {
        cancel();
        job = null;
    }

    public boolean isRunning() {
        return job != null;
    }

    /** How much is done, from 0 to 1. */
    public double share() {
        return share;
    }

    private void finish(Job finished, Runnable report) {
        Leaven.later(owner, () -> {
            if (job == finished) {
                job = null;
                report.run();
            }
        });
    }

    @NonNullByDefault({})
    private final class Work extends Job implements Progress {
        private static final int TICKS = 100;

        private final Function<Progress, T> work;
        private IProgressMonitor monitor;
        private int reported;

        Work(String name, Function<Progress, T> work) {
            super(name);
            this.work = work;
        }

        @Override
        protected IStatus run(IProgressMonitor given) {
            monitor = given;
            monitor.beginTask(getName(), TICKS);
            try {
                T answer = work.apply(this);
                finish(this, () -> done.accept(answer));
            } catch (CancellationException e) {
                finish(this, () -> failed.accept("Stopped."));
            } catch (ProblemException | InputException | RunException e) {
                finish(this, () -> failed.accept(FormWords.of(String.valueOf(e.getMessage()))));
            } catch (OutOfMemoryError e) {
                finish(this, () -> failed.accept(OUT_OF_MEMORY));
            } catch (RuntimeException | Error e) {
                finish(this, () -> failed.accept("Leaven failed: " + e));
                ILog.get().error(getName(), e);
            }
            return Status.OK_STATUS;
        }

        @Override
        public boolean isCancelled() {
            return monitor.isCanceled();
        }

        @Override
        public synchronized void reached(double part) {
            share = part;
            if (part * TICKS >= reported + 1) {
                monitor.worked((int) (part * TICKS) - reported);
                reported = (int) (part * TICKS);
            }
        }
    }
}
