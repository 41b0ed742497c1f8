package org.leaven.ui.form;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.leaven.model.check.Declaration;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.edit.Analysis;

/** One attribute in a form: its label, a text or a list to choose from, its origin or why it has no effect, and its problem. */
final class FieldRow implements Refreshable {
    private static final int VALUE_WIDTH = 150;
    private static final int LABEL_WIDTH = 180;

    private final Field field;
    private final Supplier<String> caption;
    private final Label label;
    private final Control input;
    private final Optional<Label> aside;
    private final ProblemNote problem;
    private Optional<FieldInput> typed = Optional.empty();

    /** @param grid of three columns */
    FieldRow(Composite grid, Editing editing, EObject object, EAttribute attribute, Supplier<String> caption) {
        this.caption = caption;
        field = new Field(editing, object, new Column.Plain(attribute));
        Declaration declaration = field.declaration();
        label = Widgets.plain(new Label(grid, SWT.WRAP));
        label.setToolTipText(declaration.help());
        GridDataFactory.swtDefaults().hint(LABEL_WIDTH, SWT.DEFAULT).applyTo(label);
        boolean picked = field.isListed() && declaration.choices().isEmpty();
        boolean wide = declaration.kind() == Declaration.Kind.TEXT || field.isFormula();
        Composite parent = picked ? Widgets.grid(grid, 2, false) : grid;
        input = declaration.choices().isEmpty() ? text(parent) : choice(parent);
        input.setData(PATH, Editing.path(object, attribute));
        input.addListener(SWT.FocusIn, event -> editing.inspector().inspect(field, input));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(wide, false)
                .span(wide ? 2 : 1, 1)
                .hint(VALUE_WIDTH, SWT.DEFAULT)
                .applyTo(picked ? parent : input);
        if (picked) {
            addPicker(parent);
        }
        aside = wide ? Optional.empty() : Optional.of(Widgets.plain(new Label(grid, SWT.WRAP)));
        aside.ifPresent(GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)::applyTo);
        problem = new ProblemNote(
                grid,
                editing,
                path -> path.endsWith(attribute.getName()) && path.equals(Editing.path(object, attribute)));
    }

    private Text text(Composite parent) {
        Text text = Widgets.plain(new Text(parent, SWT.BORDER));
        text.setMessage(field.declaration().example());
        FieldInput bound = new FieldInput(text, this::remark);
        bound.bind(field);
        typed = Optional.of(bound);
        text.addListener(SWT.DefaultSelection, event -> bound.complete());
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE && !bound.isPicking()) {
                bound.cancel();
            }
        });
        return text;
    }

    private void remark(String text) {
        problem.remark(text);
    }

    private void addPicker(Composite parent) {
        ((GridLayout) parent.getLayout()).horizontalSpacing = 2;
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(VALUE_WIDTH / 2, SWT.DEFAULT)
                .applyTo(input);
        Button pick = new Button(parent, SWT.ARROW | SWT.DOWN);
        pick.setToolTipText("Pick from a list (Ctrl+Space)");
        pick.addListener(SWT.Selection, event -> {
            input.setFocus();
            typed.ifPresent(FieldInput::pick);
        });
        GridDataFactory.fillDefaults().applyTo(pick);
        parent.setTabList(new Control[] {input});
    }

    private Combo choice(Composite parent) {
        Declaration declaration = field.declaration();
        Combo combo = Widgets.choice(parent, () -> {});
        combo.setItems(declaration.choices().stream().map(field::shown).toArray(String[]::new));
        if (declaration.fallback() == null && !declaration.required()) {
            combo.add("unknown");
        }
        combo.addListener(SWT.Selection, event -> {
            int chosen = combo.getSelectionIndex();
            field.editing().document().endBurst();
            field.type(
                    chosen >= 0 && chosen < declaration.choices().size()
                            ? declaration.choices().get(chosen)
                            : "");
        });
        return combo;
    }

    @Override
    public boolean refresh() {
        typed.ifPresent(FieldInput::refresh);
        if (input instanceof Combo combo) {
            String value = field.text().isEmpty()
                    ? field.shown(Objects.requireNonNullElse(field.declaration().fallback(), "unknown"))
                    : field.text().strip();
            if (!combo.getText().equals(value)) {
                combo.deselectAll();
                combo.select(combo.indexOf(value));
            }
        }
        String path = field.path().orElse("");
        Analysis analysis = field.editing().validator().analysis();
        String unmet = Applicability.unmet(field.row(), field.column().attribute());
        boolean warned = !analysis.cautions(path::equals).isEmpty();
        String reason = warned ? "" : unmet.isEmpty() ? analysis.ignored().getOrDefault(path, "") : unmet;
        Color ink = warned || !reason.isEmpty() ? Theme.muted() : Theme.ink();
        Widgets.colour(label, ink);
        if (input instanceof Text) {
            Widgets.colour(input, ink);
        }
        // A value that is there can still be cleared, and a field never goes dead under the user's keys.
        input.setEnabled(unmet.isEmpty() || !field.text().isEmpty() || input.isFocusControl());
        String beside = reason.isEmpty()
                ? field.setting().map(setting -> setting.origin().kind()).orElse("")
                : reason;
        return problem.refresh()
                | Widgets.say(label, caption.get())
                | aside.filter(shown -> say(shown, beside)).isPresent();
    }

    /** The label keeps its place in the grid while it is empty. */
    private static boolean say(Label shown, String text) {
        Widgets.colour(shown, Theme.muted());
        return Widgets.say(shown, text.isEmpty() ? " " : text);
    }

    @Override
    public boolean reveal(String path) {
        return field.path().equals(Optional.of(path)) && input.setFocus();
    }
}
