package org.leaven.ui.chart;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.leaven.ui.Calculation;
import org.leaven.ui.Widgets;

/** A progress bar with a Stop button. It appears only when a calculation takes long enough to notice. */
public final class Busy {
    private static final int TICK_MILLIS = 200;

    private final Composite row;
    private final ProgressBar bar;
    private final ProgressBar unknown;
    private final Runnable tick = this::tick;
    private @Nullable Calculation<?> calculation;

    public Busy(Composite parent) {
        row = Widgets.grid(parent, 2, false);
        bar = new ProgressBar(row, SWT.SMOOTH);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(bar);
        unknown = new ProgressBar(row, SWT.INDETERMINATE);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(unknown);
        Widgets.show(unknown, false);
        Widgets.button(row, "Stop", () -> Optional.ofNullable(calculation).ifPresent(Calculation::cancel));
        Widgets.show(row, false);
    }

    /** Follows a calculation that has just started or ended. */
    public void follow(Calculation<?> followed) {
        calculation = followed;
        if (followed.isRunning()) {
            row.getDisplay().timerExec(TICK_MILLIS, tick);
        } else {
            tick();
        }
    }

    private void tick() {
        Calculation<?> followed = calculation;
        if (row.isDisposed() || followed == null) {
            return;
        }
        if (Widgets.show(row, followed.isRunning())) {
            row.getParent().layout();
        }
        if (followed.isRunning()) {
            // Until something is done, as in a fit with one start, nothing is known of how long it takes.
            if (Widgets.show(bar, followed.share() > 0) | Widgets.show(unknown, followed.share() <= 0)) {
                row.layout();
            }
            bar.setSelection((int) (100 * followed.share()));
            row.getDisplay().timerExec(TICK_MILLIS, tick);
        }
    }
}
