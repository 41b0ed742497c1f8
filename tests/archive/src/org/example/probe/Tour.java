package org.example.probe;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.leaven.ui.Leaven;
import org.leaven.ui.compare.ComparisonEditor;
import org.leaven.ui.editor.DesignEditor;

/** Steps through the workbench. Each step is tried until it succeeds; then a report is printed and the workbench closed. */
abstract class Tour implements IStartup {
    final Deque<BooleanSupplier> steps = new ArrayDeque<>();

    static Stream<Control> all(Control root) {
        return Stream.concat(
                Stream.of(root),
                root instanceof Composite parent
                        ? Arrays.stream(parent.getChildren()).flatMap(Tour::all)
                        : Stream.empty());
    }

    static boolean any(Predicate<Control> test) {
        return Arrays.stream(Display.getCurrent().getShells())
                .flatMap(Tour::all)
                .anyMatch(test);
    }

    static boolean press(Control control) {
        control.notifyListeners(SWT.Selection, new Event());
        return true;
    }

    /** The entry of a menu that starts with a text. */
    static Optional<MenuItem> entry(Menu menu, String text) {
        menu.notifyListeners(SWT.Show, new Event());
        return Arrays.stream(menu.getItems())
                .filter(one -> one.getText().replace("&", "").startsWith(text))
                .findFirst();
    }

    /** A step that is done once, and fails the tour by throwing. */
    static BooleanSupplier once(Leaven.Task task) {
        return () -> {
            try {
                task.run();
                return true;
            } catch (CoreException | IOException e) {
                throw new IllegalStateException(e);
            }
        };
    }

    /** Whether the active editor is a comparison with its results. */
    static boolean hasCompared() {
        return Leaven.page().getActiveEditor() instanceof ComparisonEditor editor
                && editor.studyJob().findings().isPresent();
    }

    static boolean hasRun() {
        return DesignEditor.active().flatMap(editor -> editor.runner().latest()).isPresent();
    }

    void next(String report) {
        if (steps.isEmpty()) {
            System.out.println(report);
            PlatformUI.getWorkbench().close();
            return;
        } else if (steps.getFirst().getAsBoolean()) {
            steps.removeFirst();
            System.out.println(steps.size() + " steps left");
        }
        Display.getCurrent().timerExec(100, () -> next(report));
    }
}
