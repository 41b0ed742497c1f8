package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.leaven.ui.Leaven;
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

    private final Listener clock = event -> {
        long now = System.nanoTime();
        longestEvent = event.type == SWT.PostEvent ? Math.max(longestEvent, now - eventStart) : longestEvent;
        eventStart = event.type == SWT.PreEvent && depth++ == 0 ? now : eventStart;
        depth -= event.type == SWT.PostEvent ? 1 : 0;
    };

    @BeforeEach
    void startClock() {
        Display.getCurrent().addListener(SWT.PreEvent, clock);
        Display.getCurrent().addListener(SWT.PostEvent, clock);
    }

    @AfterEach
    void stopClock() {
        Display.getCurrent().removeListener(SWT.PreEvent, clock);
        Display.getCurrent().removeListener(SWT.PostEvent, clock);
    }

    /** A chain of 25 processes among 30 species, each with six coefficients. */
    private static String largeMatrix() {
        StringBuilder organism = new StringBuilder("<species name='X' unit='g/L' role='biomass'/>");
        StringBuilder initial = new StringBuilder("<concentration species='X' initial='0.1 g/L'/>");
        for (int i = 0; i < 29; i++) {
            organism.append("<species name='S_%d' unit='g/L'/>".formatted(i));
            initial.append("<concentration species='S_%d' initial='1 g/L'/>".formatted(i));
        }
        for (int i = 0; i < 25; i++) {
            organism.append("<parameter name='k%1$d' value='0.1 1/h'/><parameter name='K%1$d' value='0.1 g/L'/>"
                            .formatted(i))
                    .append("<process name='uptake%1$d' rate='k%1$d * S_%1$d / (K%1$d + S_%1$d) * X'>".formatted(i))
                    .append("<coefficient species='X' value='0.1'/><coefficient species='S_%d' value='-1'/>"
                            .formatted(i));
            for (int j = 1; j <= 4; j++) {
                organism.append("<coefficient species='S_%d' value='0.2'/>".formatted(i + j));
            }
            organism.append("</process>");
        }
        return "<design format='1' name='Large'><reactor type='stirred-tank' volume='1 L'/><organism name='cells'>"
                + organism + "</organism><operation duration='24 h'>" + initial + "</operation></design>";
    }

    @Test
    void editsInALargeMatrix() throws IOException {
        Leaven.shell().setBounds(Leaven.shell().getDisplay().getBounds());
        DesignEditor editor = Robot.open(Files.writeString(folder.resolve("large.leaven"), largeMatrix()));
        Robot.tab("Organisms");
        Map<String, Long> longest = new LinkedHashMap<>();
        User.does(user -> {
            user.awaitsWindow("Leaven");
            user.clickCell("/processes", 0, 0);
            for (int round = 0; round < 4; round++) {
                Map<String, Runnable> edits = new LinkedHashMap<>();
                String name = "step" + round + "\t";
                edits.put("move", () -> user.key("ctrl+End", "Prior", "ctrl+Home"));
                edits.put("rename", () -> user.type(name));
                edits.put("rate", () -> user.type("k0 * S_0 / (2 * K0 + S_0) * X\t"));
                edits.put("coefficient", () -> user.type("0.125\n"));
                edits.put("paste 20 x 3", () -> {
                    user.key("Home", "Right", "Right");
                    user.paste("0.05\t\t0.01\n".repeat(20));
                });
                edits.put("undo", () -> user.key("ctrl+z"));
                // The first round loads the classes, and is shown apart.
                String kind = round == 0 ? ", first time" : "";
                edits.forEach((what, edit) -> {
                    user.sees(() -> longestEvent = 0);
                    edit.run();
                    user.settles();
                    user.pause(400);
                    longest.merge(what + kind, user.sees(() -> longestEvent), Math::max);
                });
            }
            if (Boolean.getBoolean("leaven.pictures")) {
                user.click("Maximize");
                user.shoot(Path.of(System.getProperty("leaven.project"), "docs/images/large-matrix.png"));
                user.click("Maximize");
            }
        });
        assertTrue(editor.document().text().contains("step3")
                && editor.runner().current().isPresent());
        System.out.println("benchmark: 30 species and 25 processes, longest UI event in ms");
        longest.forEach(
                (what, nanos) -> System.out.printf(Locale.ROOT, "benchmark: %-26s %4.0f%n", what, nanos / MILLI));
    }

    @Test
    void editToRedraw() {
        System.out.println("benchmark: example, edit to redraw in ms (median, worst), longest UI event in ms");
        for (String example : List.of(
                "whey-batch", "whey-airlift", "putida-stirred", "yeast-carrier", "zymotis", "beads-load-step")) {
            time(example);
        }
    }

    private void time(String example) {
        DesignEditor editor = Robot.open(Robot.copy(example, folder));
        Robot.tab("Series");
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
