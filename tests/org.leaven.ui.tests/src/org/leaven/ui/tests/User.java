package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Assertions;
import org.leaven.ui.Leaven;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.form.Refreshable;
import org.leaven.ui.grid.Grid;

/** Works the window with the X server's own key and mouse events, from a thread beside the UI's. Widgets are only read. */
final class User {
    private static final int SETTLE_MILLIS = 60;
    private static final long PATIENCE_SECONDS = Long.getLong("leaven.patience", 60);
    private static final int MOST_TURNS = 80;

    private final Display display = Display.getCurrent();

    private User() {}

    /** Runs a script while the workbench handles its events. */
    static void does(Consumer<User> script) {
        User user = new User();
        Leaven.shell().setBounds(user.display.getBounds());
        Leaven.shell().forceActive();
        CompletableFuture<Void> done = CompletableFuture.runAsync(
                () -> {
                    try {
                        script.accept(user);
                    } catch (RuntimeException | AssertionError e) {
                        user.shoot(Path.of(System.getProperty("java.io.tmpdir"), "leaven-failed.png"));
                        user.key("Escape", "Escape", "Escape");
                        user.display.syncExec(() -> Arrays.stream(Leaven.shell().getShells())
                                .filter(Shell::isVisible)
                                .forEach(Shell::close));
                        throw e;
                    }
                },
                task -> new Thread(task, "user").start());
        done.whenComplete((any, failure) -> user.display.wake());
        while (!done.isDone()) {
            if (!user.display.readAndDispatch()) {
                user.display.sleep();
            }
        }
        try {
            done.join();
        } catch (CompletionException e) {
            Assertions.fail(
                    e.getCause().toString() + " at "
                            + Arrays.stream(e.getCause().getStackTrace())
                                    .filter(frame -> frame.getClassName().endsWith("Test"))
                                    .toList(),
                    e);
        }
    }

    <T> T sees(Supplier<T> look) {
        return CompletableFuture.supplyAsync(look, display::asyncExec).join();
    }

    /** Waits until something can be found. */
    <T> T finds(Supplier<T> look) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (true) {
            try {
                return sees(look);
            } catch (CompletionException e) {
                if (System.nanoTime() > end) {
                    throw new AssertionError("Gave up waiting: " + e.getCause(), e.getCause());
                }
                pause(SETTLE_MILLIS);
            }
        }
    }

    void awaits(String what, BooleanSupplier condition) {
        finds(() -> {
            assertTrue(condition.getAsBoolean(), what);
            return true;
        });
    }

    void pause(int millis) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
        sees(() -> true);
    }

    private void send(Object... arguments) {
        try {
            Process tool = new ProcessBuilder(Stream.concat(
                                    Stream.of("xdotool"),
                                    Arrays.stream(arguments).map(String::valueOf))
                            .toList())
                    .inheritIO()
                    .start();
            try {
                assertEquals(
                        0,
                        tool.onExit()
                                .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                                .join()
                                .exitValue());
            } finally {
                tool.destroy();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        pause(SETTLE_MILLIS);
        pause(1);
    }

    /** Keys by their X names, such as ctrl+v and Return. */
    void key(String... keys) {
        Arrays.stream(keys).forEach(key -> send("key", key));
    }

    void type(String text) {
        send("type", "--delay", 15, "--", text.replace('\n', '\r'));
    }

    /** The topmost dialog, or else the window. */
    Shell front() {
        return Stream.concat(
                        Stream.of(Leaven.shell()), Arrays.stream(Leaven.shell().getShells()))
                .filter(shell -> shell.isVisible() && !shell.getText().isEmpty())
                .toList()
                .getLast();
    }

    /** Without a window manager, nobody else hands the keyboard on when a dialog comes or goes. */
    void awaitsWindow(String title) {
        awaits(title, () -> front().getText().contains(title));
        awaits("the keyboard", () -> {
            front().forceActive();
            return display.getActiveShell() == front();
        });
        pause(2 * SETTLE_MILLIS);
    }

    /** SWT does not know the system's own dialogs, so this asks the X server. */
    void acceptsFileDialog(String title) {
        send("search", "--sync", "--onlyvisible", "--name", title, "windowfocus");
        pause(1000);
        key("Return");
    }

    /** Waits until the check and the run have caught up, since their messages move what stands below them. */
    void settles() {
        awaits(
                "the run",
                () -> DesignEditor.active()
                        .map(editor -> editor.validator().isCurrent()
                                && !editor.runner().calculation().isRunning())
                        .orElse(true));
        pause(SETTLE_MILLIS);
    }

    /** Turns the wheel until a part of a control is in view, and clicks its middle. */
    private <T extends Control> void click(Supplier<T> target, Function<T, Rectangle> part) {
        settles();
        T control = finds(target);
        Supplier<Point> middle = () -> Geometry.centerPoint(display.map(control, null, part.apply(control)));
        Optional<Rectangle> page =
                sees(() -> Stream.iterate(control.getParent(), Objects::nonNull, Composite::getParent)
                        .filter(ScrolledComposite.class::isInstance)
                        .findFirst()
                        .map(one -> display.map(one, null, one.getClientArea())));
        for (int turn = 0; page.isPresent() && turn < MOST_TURNS; turn++) {
            int below = sees(middle).y - page.get().y;
            int distance = below < 12 ? 12 - below : below - page.get().height + 12;
            if (distance <= 0) {
                break;
            }
            send(
                    "mousemove",
                    page.get().x + 3,
                    page.get().y + 40,
                    "click",
                    "--delay",
                    10,
                    "--repeat",
                    1 + distance / 80,
                    below < 12 ? 4 : 5);
        }
        Point at = sees(middle);
        send("mousemove", at.x, at.y, "click", 1);
    }

    <T extends Control> void click(Supplier<T> target) {
        click(target, control -> new Rectangle(0, 0, control.getSize().x, control.getSize().y));
    }

    /** A button or a link. Of several alike, the last. */
    void click(String text) {
        click(() -> Robot.all(front(), Control.class)
                .filter(control -> control instanceof Button button
                                && button.getText().replace("&", "").equals(text)
                                && button.isEnabled()
                        || control instanceof Link link && link.getText().equals("<a>" + text + "</a>"))
                .toList()
                .getLast());
    }

    <T extends Control> Supplier<T> input(Class<T> type, String path) {
        return () -> Robot.find(
                front(),
                type,
                control -> String.valueOf(control.getData(Refreshable.PATH)).endsWith(path));
    }

    void fill(String path, String text) {
        click(input(Text.class, path));
        key("ctrl+a");
        type(text);
    }

    /** Between two points of the screen, with the left button. */
    void drag(Supplier<Point> from, Supplier<Point> to) {
        settles();
        Point start = finds(from);
        Point end = finds(to);
        send("mousemove", start.x, start.y, "mousedown", 1);
        send("mousemove", (start.x + end.x) / 2, (start.y + end.y) / 2);
        send("mousemove", end.x, end.y);
        send("mouseup", 1);
    }

    /** A row past the last is that for a new one. */
    void clickCell(String path, int row, int column) {
        click(
                input(Grid.class, path),
                grid -> grid.cellBounds(Math.min(row, grid.content().rows()), column));
    }

    /** The top-level item of any tree whose text starts so. */
    void clickItem(String start) {
        Function<Tree, Optional<TreeItem>> item = tree -> Arrays.stream(tree.getItems())
                .filter(one -> one.getText().startsWith(start))
                .findFirst();
        click(
                () -> Robot.find(front(), Tree.class, tree -> item.apply(tree).isPresent()),
                tree -> item.apply(tree).orElseThrow().getBounds().intersection(tree.getClientArea()));
    }

    void tab(String title) {
        Predicate<CTabItem> named =
                item -> item.getText().replace("*", "").matches(Pattern.quote(title) + "(\\.\\w+)?");
        click(
                () -> Robot.find(
                        front(),
                        CTabFolder.class,
                        tabs -> Arrays.stream(tabs.getItems()).anyMatch(named)),
                tabs -> Arrays.stream(tabs.getItems())
                        .filter(named)
                        .findFirst()
                        .orElseThrow()
                        .getBounds());
    }

    /** Opens the list that has an item which starts so, and goes there with the keys. */
    void choose(Supplier<Combo> list, String start) {
        int index = finds(() -> Arrays.stream(list.get().getItems())
                .map(item -> item.startsWith(start))
                .toList()
                .indexOf(true));
        click(list, combo -> new Rectangle(combo.getSize().x - 20, 0, 16, combo.getSize().y));
        pause(4 * SETTLE_MILLIS);
        key("Home");
        IntStream.range(0, index).forEach(any -> key("Down"));
        key("Return");
        awaits(start, () -> list.get().getText().startsWith(start));
    }

    void choose(String start) {
        choose(
                () -> Robot.find(
                        front(),
                        Combo.class,
                        combo -> Arrays.stream(combo.getItems()).anyMatch(item -> item.startsWith(start))),
                start);
    }

    /** Opens a menu and chooses in it, by their underlined letters. */
    void menu(char menu, char item) {
        key("alt+" + menu);
        pause(4 * SETTLE_MILLIS);
        key(String.valueOf(item));
    }

    /** Puts a text on the clipboard, as another program would, and presses Ctrl+V. */
    void paste(String text) {
        sees(() -> {
            Clipboard clipboard = new Clipboard(display);
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
            return true;
        });
        key("ctrl+v");
    }

    void shoot(Path file) {
        send("mousemove", 640, 790);
        pause(700);
        sees(() -> Screenshots.save(front(), file));
    }
}
