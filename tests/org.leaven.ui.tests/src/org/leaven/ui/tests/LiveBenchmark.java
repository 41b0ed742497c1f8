package org.leaven.ui.tests;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.leaven.ui.editor.DesignEditor;

/** Times live mode in the real window. {@code releng/benchmark/run.py} runs it; the test run does not. */
@Tag("manual")
class LiveBenchmark extends InWorkbench {
    private static final int EDITS = 40;
    private static final int WARM_UP = 10;
    private static final double MILLI = 1e6;

    private int depth;
    private long eventStart;
    private long longestEvent;

    @Test
    void editToRedraw() {
        Listener clock = event -> {
            long now = System.nanoTime();
            longestEvent = event.type == SWT.PostEvent ? Math.max(longestEvent, now - eventStart) : longestEvent;
            eventStart = event.type == SWT.PreEvent && depth++ == 0 ? now : eventStart;
            depth -= event.type == SWT.PostEvent ? 1 : 0;
        };
        Display.getCurrent().addListener(SWT.PreEvent, clock);
        Display.getCurrent().addListener(SWT.PostEvent, clock);
        System.out.println("benchmark: example, edit to redraw in ms (median, worst), longest UI event in ms");
        for (String example : List.of(
                "whey-batch", "whey-airlift", "putida-stirred", "yeast-carrier", "zymotis", "beads-load-step")) {
            time(example);
        }
        Display.getCurrent().removeListener(SWT.PreEvent, clock);
        Display.getCurrent().removeListener(SWT.PostEvent, clock);
    }

    private void time(String example) {
        DesignEditor editor = Robot.open(Robot.copy(example, folder));
        Text field = Robot.input(Text.class, "@headspace");
        field.notifyListeners(SWT.FocusIn, new Event());
        AtomicLong painted = new AtomicLong();
        Control plot = Robot.chart().getPlotArea().getControl();
        Listener paint = event -> painted.set(editor.runner().isStale() ? 0 : System.nanoTime());
        plot.addListener(SWT.Paint, paint);
        double[] millis = new double[EDITS];
        for (int i = -WARM_UP; i < EDITS; i++) {
            longestEvent = i == 0 ? 0 : longestEvent;
            painted.set(0);
            long start = System.nanoTime();
            field.setText((i + WARM_UP + 1) + " %");
            Robot.await("the redraw", () -> painted.get() != 0);
            millis[Math.max(0, i)] = (painted.get() - start) / MILLI;
        }
        plot.removeListener(SWT.Paint, paint);
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "benchmark: %-16s %4.0f %4.0f %4.0f%n",
                example,
                millis[EDITS / 2],
                millis[EDITS - 1],
                longestEvent / MILLI);
    }
}
