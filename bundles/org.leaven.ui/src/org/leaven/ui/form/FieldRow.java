package org.leaven.ui.form;

import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.leaven.model.check.Declaration;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;

/** One attribute in a form: its label, a text or a list to choose from, its origin, and its problem. */
final class FieldRow implements Refreshable {
    private static final int VALUE_WIDTH = 150;
    private static final int LABEL_WIDTH = 195;

    private final Editing editing;
    private final EObject object;
    private final EAttribute attribute;
    private final Declaration declaration;
    private final Supplier<String> caption;
    private final Label label;
    private final Control input;
    private final Optional<Label> origin;
    private final Label problem;
    private final Label caution;
    private BooleanSupplier applies = () -> true;
    private boolean focused;
    private boolean refreshing;

    /** @param grid of three columns */
    FieldRow(Composite grid, Editing editing, EObject object, EAttribute attribute, Supplier<String> caption) {
        this.caption = caption;
        this.editing = editing;
        this.object = object;
        this.attribute = attribute;
        declaration = Declaration.of(attribute);
        label = Widgets.plain(new Label(grid, SWT.WRAP));
        label.setToolTipText(declaration.help());
        GridDataFactory.swtDefaults().hint(LABEL_WIDTH, SWT.DEFAULT).applyTo(label);
        input = declaration.choices().isEmpty() ? text(grid) : choice(grid);
        input.setData(PATH, Editing.path(object, attribute));
        input.addListener(SWT.FocusIn, event -> {
            focused = true;
            editing.document().endBurst();
            inspect();
        });
        boolean wide = declaration.kind() == Declaration.Kind.TEXT || declaration.kind() == Declaration.Kind.FORMULA;
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(wide, false)
                .span(wide ? 2 : 1, 1)
                .hint(VALUE_WIDTH, SWT.DEFAULT)
                .applyTo(input);
        origin = wide ? Optional.empty() : Optional.of(Widgets.label(grid, ""));
        origin.ifPresent(shown -> {
            shown.setForeground(Theme.muted());
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(0, SWT.DEFAULT)
                    .applyTo(shown);
        });
        problem = Widgets.note(grid, "", Theme.error());
        caution = Widgets.note(grid, "", Theme.caution());
    }

    /**
     * Shows the row only while it applies or has the focus, so that it never goes from under the user's keys.
     *
     * @param left is told when the focus has left a row that is to go
     */
    void showWhile(BooleanSupplier condition, Runnable left) {
        applies = condition;
        input.addListener(SWT.FocusOut, event -> {
            focused = false;
            if (!isShown()) {
                Leaven.later(input, left);
            }
        });
    }

    boolean isShown() {
        return focused || applies.getAsBoolean();
    }

    private Text text(Composite grid) {
        Text text = Widgets.plain(new Text(grid, SWT.BORDER));
        text.setMessage(declaration.example());
        text.addModifyListener(event -> {
            if (!refreshing) {
                editing.type(object, attribute, text.getText());
            }
        });
        if (declaration.measure() == null) {
            NameProposals.install(text, () -> editing.proposals(object, attribute));
        }
        return text;
    }

    private Combo choice(Composite grid) {
        Combo combo = Widgets.choice(grid, () -> {});
        combo.setItems(declaration.choices().stream().map(FieldRow::shown).toArray(String[]::new));
        boolean optional = declaration.fallback() == null && !declaration.required();
        if (optional) {
            combo.add("unknown");
        }
        combo.addListener(SWT.Selection, event -> {
            int chosen = combo.getSelectionIndex();
            editing.document().endBurst();
            editing.type(
                    object,
                    attribute,
                    chosen >= 0 && chosen < declaration.choices().size()
                            ? declaration.choices().get(chosen)
                            : "");
        });
        return combo;
    }

    private static String shown(String choice) {
        return choice.equals("true") ? "yes" : choice.equals("false") ? "no" : choice;
    }

    private void inspect() {
        editing.inspector()
                .inspect(
                        declaration,
                        editing.validator().setting(Editing.path(object, attribute)),
                        Editing.text(object, attribute),
                        text -> editing.type(object, attribute, text));
    }

    @Override
    public boolean refresh() {
        boolean shown = isShown();
        boolean moved = Widgets.show(input, shown)
                | origin.filter(kind -> Widgets.show(kind, shown)).isPresent();
        if (!shown) {
            return moved | Widgets.say(label, "") | Widgets.say(problem, "") | Widgets.say(caution, "");
        }
        return moved | showValue();
    }

    private boolean showValue() {
        String value = Editing.text(object, attribute);
        refreshing = true;
        if (input instanceof Text text && !text.getText().equals(value)) {
            text.setText(value);
        } else if (input instanceof Combo combo) {
            combo.deselectAll();
            combo.select(combo.indexOf(shown(
                    value.isEmpty() ? Objects.requireNonNullElse(declaration.fallback(), "unknown") : value.strip())));
        }
        refreshing = false;
        if (input.isFocusControl()) {
            inspect();
        }
        String path = Editing.path(object, attribute);
        origin.ifPresent(shown -> shown.setText(editing.validator()
                .setting(path)
                .map(setting -> setting.origin().kind())
                .orElse("")));
        return Widgets.say(problem, editing.validator().analysis().messages(path::equals))
                | Widgets.say(caution, editing.validator().analysis().cautions(path::equals))
                | Widgets.say(label, caption.get());
    }

    @Override
    public boolean reveal(String path) {
        return path.equals(Editing.path(object, attribute)) && input.setFocus();
    }
}
