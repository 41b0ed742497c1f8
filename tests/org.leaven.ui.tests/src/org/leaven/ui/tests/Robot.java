package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swtchart.Chart;
import org.leaven.model.io.UserFiles;
import org.leaven.ui.Leaven;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.form.Refreshable;
import org.leaven.ui.grid.CellRange;
import org.leaven.ui.grid.Grid;
import org.leaven.ui.view.ProblemsView;
import org.leaven.ui.workspace.Editors;

/** Does with the widgets what a user would. */
final class Robot {
    private static final long PATIENCE_NANOS = Long.getLong("leaven.patience", 60) * 1_000_000_000L;

    private Robot() {}

    /** Lets the workbench work until a condition holds. */
    static void await(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        Display display = Display.getCurrent();
        do {
            while (display.readAndDispatch()) {
                assertTrue(System.nanoTime() - start < PATIENCE_NANOS, "The workbench stays busy before " + what);
            }
            assertTrue(System.nanoTime() - start < PATIENCE_NANOS, "Gave up waiting for " + what);
            java.util.concurrent.locks.LockSupport.parkNanos(500_000);
        } while (!condition.getAsBoolean());
    }

    static void pause(int millis) {
        long end = System.nanoTime() + millis * 1_000_000L;
        await("time to pass", () -> System.nanoTime() > end);
    }

    static void settle(DesignEditor editor) {
        await(
                "the run",
                () -> editor.validator().isCurrent()
                        && !editor.runner().calculation().isRunning());
        await("the views", () -> true);
    }

    static DesignEditor open(Path file) {
        Editors.open(file);
        DesignEditor editor = DesignEditor.active().orElseThrow();
        settle(editor);
        return editor;
    }

    static String example(String id) {
        return Leaven.ENGINE
                .catalog()
                .findEntry(id)
                .orElseThrow()
                .read(Leaven.ENGINE.catalog())
                .text();
    }

    static Path copy(String id, Path folder) {
        UserFiles.write(folder.resolve(id + ".leaven"), example(id));
        return folder.resolve(id + ".leaven");
    }

    static <T> Stream<T> all(Control root, Class<T> type) {
        Stream<T> below = root instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(child -> all(child, type))
                : Stream.empty();
        return !root.getVisible()
                ? Stream.empty()
                : type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
    }

    static <T> T find(Control root, Class<T> type, Predicate<T> test) {
        return all(root, type)
                .filter(test)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No such " + type.getSimpleName()));
    }

    /** The visible input whose path ends so. */
    static <T extends Control> T input(Class<T> type, String path) {
        Matcher parameter = Pattern.compile("/parameter\\[(\\d+)]@value$").matcher(path);
        if (type == Text.class && parameter.find()) {
            return type.cast(editCell(input(Grid.class, "/parameters"), Integer.parseInt(parameter.group(1)), 1));
        }
        return find(
                Leaven.shell(),
                type,
                control -> String.valueOf(control.getData(Refreshable.PATH)).endsWith(path));
    }

    static boolean shows(String words) {
        return all(Leaven.shell(), Label.class)
                .anyMatch(label -> label.getText().contains(words));
    }

    static boolean lists(String words) {
        return problems().stream().anyMatch(problem -> problem.contains(words))
                || all(Leaven.shell(), Table.class)
                        .flatMap(table -> Arrays.stream(table.getItems()))
                        .anyMatch(item -> item.getText().contains(words));
    }

    static Tree problemTree() {
        return (Tree)
                ((Viewer) Leaven.page().findView(ProblemsView.ID).getSite().getSelectionProvider()).getControl();
    }

    /** The rows of the Problems view. */
    static List<String> problems() {
        return Stream.of(problemTree().getItems()).map(TreeItem::getText).toList();
    }

    /** Replaces a text key by key. The empty text deletes it. */
    static void type(Text field, String text) {
        field.notifyListeners(SWT.FocusIn, new Event());
        field.selectAll();
        if (text.isEmpty()) {
            field.insert("");
        }
        text.chars().forEach(key -> field.insert(Character.toString(key)));
    }

    static Text editCell(Grid grid, int row, int column) {
        pause(50);
        grid.select(CellRange.of(row, column));
        grid.content().edit("");
        Text editor = find(grid, Text.class, any -> true);
        editor.selectAll();
        return editor;
    }

    static void tab(String title) {
        CTabFolder tabs = find(
                Leaven.shell(),
                CTabFolder.class,
                folder -> Arrays.stream(folder.getItems())
                        .anyMatch(item -> item.getText().equals(title)));
        tabs.setSelection(Arrays.stream(tabs.getItems())
                .filter(item -> item.getText().equals(title))
                .findFirst()
                .orElseThrow());
        Event event = new Event();
        event.item = tabs.getSelection();
        tabs.notifyListeners(SWT.Selection, event);
        await("the page", () -> true);
    }

    static void click(Control root, String text) {
        find(
                        root,
                        Control.class,
                        control -> control instanceof Button button
                                        && button.getText().replace("&", "").equals(text)
                                        && button.isEnabled()
                                || control instanceof Link link
                                        && link.getText().equals("<a>" + text + "</a>"))
                .notifyListeners(SWT.Selection, new Event());
    }

    /** Ticks or unticks the row of a table that starts with a text. */
    static void tick(Control root, String text, boolean on) {
        Event event = new Event();
        TableItem row = all(root, Table.class)
                .flatMap(table -> Stream.of(table.getItems()))
                .filter(one -> one.getText().equals(text))
                .findFirst()
                .orElseThrow();
        row.setChecked(on);
        event.item = row;
        event.detail = SWT.CHECK;
        row.getParent().notifyListeners(SWT.Selection, event);
    }

    static void choose(Control root, String item) {
        Combo combo = find(root, Combo.class, one -> one.indexOf(item) >= 0);
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
    }

    static void menu(String top, String item) {
        Function<MenuItem, String> name = one -> one.getText().replace("&", "").split("\t")[0];
        Menu menu = Arrays.stream(Leaven.shell().getMenuBar().getItems())
                .filter(one -> name.apply(one).equals(top))
                .findFirst()
                .orElseThrow()
                .getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        MenuItem chosen = Arrays.stream(menu.getItems())
                .filter(one -> name.apply(one).equals(item))
                .findFirst()
                .orElseThrow();
        assertTrue(chosen.isEnabled(), item);
        menu.notifyListeners(SWT.Hide, new Event());
        chosen.notifyListeners(SWT.Selection, new Event());
    }

    /** Does something that opens a dialog, and answers that. */
    static void withDialog(String title, Runnable cause, Consumer<Shell> answer) {
        CompletableFuture<Void> answered = new CompletableFuture<>();
        Display display = Display.getCurrent();
        display.timerExec(50, new Runnable() {
            @Override
            public void run() {
                Arrays.stream(display.getShells())
                        .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                        .findFirst()
                        .ifPresentOrElse(
                                dialog -> {
                                    try {
                                        answer.accept(dialog);
                                        answered.complete(null);
                                    } catch (RuntimeException | AssertionError e) {
                                        answered.completeExceptionally(e);
                                        dialog.close();
                                    }
                                },
                                () -> display.timerExec(50, this));
            }
        });
        cause.run();
        await("the dialog " + title, answered::isDone);
        answered.join();
    }

    static Chart chart() {
        return all(Leaven.shell(), Chart.class)
                .max(Comparator.comparingInt(chart -> chart.toDisplay(0, 0).x))
                .orElseThrow();
    }

    static double[] plotted(String label) {
        return Arrays.stream(chart().getSeriesSet().getSeries())
                .filter(series -> label.equals(series.getDescription()))
                .findFirst()
                .orElseThrow()
                .getYSeries();
    }
}
