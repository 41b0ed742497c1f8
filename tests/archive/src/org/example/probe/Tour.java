package org.example.probe;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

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

    void next(String report) {
        if (steps.isEmpty()) {
            System.out.println(report);
            PlatformUI.getWorkbench().close();
            return;
        } else if (steps.getFirst().getAsBoolean()) {
            steps.removeFirst();
        }
        Display.getCurrent().timerExec(100, () -> next(report));
    }
}
