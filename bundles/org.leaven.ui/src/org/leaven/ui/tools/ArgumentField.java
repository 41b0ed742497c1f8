package org.leaven.ui.tools;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.form.Refreshable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The row of one parameter or option of a command, in a grid of three columns. One that repeats takes a value a line. */
final class ArgumentField {
    private static final int LINES_HEIGHT = 54;

    private final ArgSpec argument;
    private final Control input;

    ArgumentField(Composite grid, ArgSpec argument) {
        this.argument = argument;
        String name = (argument instanceof OptionSpec option
                        ? option.longestName()
                        : argument.paramLabel().toLowerCase(Locale.ROOT))
                .replaceFirst(isNegatable() ? "^--no-" : "^", "")
                .replaceAll("[-<>]+", " ")
                .strip();
        Widgets.label(grid, name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1));
        boolean lines = argument.isMultiValue();
        input = input(grid);
        input.setData(Refreshable.PATH, "command@" + name);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(isFile() ? 1 : 2, 1)
                .hint(120, lines ? LINES_HEIGHT : SWT.DEFAULT)
                .applyTo(input);
        if (isFile()) {
            Widgets.button(
                    grid,
                    "Browse...",
                    () -> Optional.ofNullable(new FileDialog(grid.getShell(), SWT.OPEN).open())
                            .ifPresent(this::setText));
        }
        Widgets.note(grid, String.join(" ", argument.description()) + (lines ? " One a line." : ""), Theme.muted());
    }

    private Control input(Composite grid) {
        String fallback = Objects.toString(argument.defaultValueString(), "");
        if (argument.arity().max() == 0 || isNegatable()) {
            Button box = Widgets.check(grid, "", () -> {});
            box.setSelection(isNegatable() && Boolean.parseBoolean(fallback));
            return box;
        } else if (argument.isMultiValue()) {
            return Widgets.plain(new Text(grid, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL));
        } else if (argument.type().isEnum()) {
            Combo combo = Widgets.choice(grid, () -> {});
            Widgets.offer(
                    combo,
                    Stream.concat(
                                    Stream.of(""),
                                    Stream.of(argument.type().getEnumConstants())
                                            .map(Object::toString))
                            .toList());
            combo.select(Math.max(0, combo.indexOf(fallback)));
            return combo;
        }
        Text text = Widgets.plain(new Text(grid, SWT.BORDER));
        text.setMessage(fallback.equals("null") ? "" : fallback);
        return text;
    }

    private boolean isNegatable() {
        return argument instanceof OptionSpec option && option.negatable();
    }

    /** The box of an option with two forms shows its value. Which form gives that depends on its default, so it is set directly. */
    Map<String, Boolean> switches() {
        return isNegatable()
                ? Map.of(((OptionSpec) argument).longestName(), ((Button) input).getSelection())
                : Map.of();
    }

    boolean isOption() {
        return argument.isOption();
    }

    private boolean isFile() {
        return Stream.of(argument.auxiliaryTypes()).anyMatch(type -> type == Path.class || type == File.class);
    }

    boolean takesDesign() {
        return argument.paramLabel().equals("DESIGN");
    }

    void setText(String value) {
        if (input instanceof Text text) {
            text.setText(argument.isMultiValue() ? (text.getText().strip() + "\n" + value).strip() : value);
        }
    }

    /** What it would be on the command line; nothing if it is empty. */
    List<String> words() {
        String name = argument instanceof OptionSpec option ? option.longestName() : "";
        if (input instanceof Button box) {
            return box.getSelection() && !isNegatable() ? List.of(name) : List.of();
        }
        return (input instanceof Combo combo ? combo.getText() : ((Text) input).getText())
                .lines()
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .map(value -> name.isEmpty() ? value : name + "=" + value)
                .toList();
    }
}
