package org.leaven.ui.view;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Scale;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Slider;
import org.leaven.model.io.Elements;
import org.leaven.model.names.Parts;
import org.leaven.model.snapshot.Origin;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;
import org.leaven.ui.chart.SliderScale;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.form.Refreshable;

/** One of a design's sliders: the parameter's id, the slider and the value. Each drag is one step to undo. */
final class SliderRow {
    private static final Set<String> VOUCHED = Set.of("published", "derived", "fitted");

    private final DesignEditor editor;
    private final Slider slider;
    private final Link name;
    private final Scale scale;
    private final Label value;
    private Optional<SliderScale> steps = Optional.empty();
    private Object drag = new Object();
    private String shown = "";
    private List<String> ends = List.of();

    /** @param grid of three columns */
    SliderRow(Composite grid, DesignEditor editor, Slider slider) {
        this.editor = editor;
        this.slider = slider;
        MenuManager menu = new MenuManager();
        menu.add(Leaven.action("Set Range...", this::askRange));
        menu.add(Leaven.action(
                "Remove Slider", () -> editor.document().edit("Remove Slider", edits -> edits.remove(slider))));
        name = Widgets.link(
                grid,
                Widgets.shortened(id().isEmpty() ? "(none)" : id(), 20),
                () -> menu.getMenu().setVisible(true));
        name.setMenu(menu.createContextMenu(name));
        scale = Widgets.plain(new Scale(grid, SWT.HORIZONTAL));
        scale.setMaximum(SliderScale.STEPS);
        scale.setData(Refreshable.PATH, "slider@" + id());
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(scale);
        scale.addListener(
                SWT.Selection,
                event -> steps.flatMap(one -> one.text(scale.getSelection())).ifPresent(this::set));
        scale.addListener(SWT.MouseDown, event -> drag = new Object());
        scale.addListener(SWT.FocusOut, event -> drag = new Object());
        scale.addListener(SWT.MouseUp, event -> Leaven.later(scale, this::reachFurther));
        value = Widgets.label(grid, "");
        GridDataFactory.swtDefaults().hint(104, SWT.DEFAULT).applyTo(value);
    }

    String id() {
        return Objects.toString(slider.getParameter(), "").strip();
    }

    /** The object whose attribute holds a setting, if the design has a place for it. */
    static Optional<EObject> holder(DesignEditor editor, Setting setting) {
        String[] path = setting.place().path().split("@");
        return editor.document()
                .root()
                .filter(any -> path.length == 2)
                .flatMap(root -> Elements.find(root, path[0]))
                .filter(found -> found.eClass().getEStructuralFeature(path[1]) != null);
    }

    private static EStructuralFeature feature(EObject holder, Setting setting) {
        return holder.eClass().getEStructuralFeature(setting.place().path().split("@")[1]);
    }

    /** @throws InputException if the slider stands for no value of the design */
    private Setting setting() {
        Snapshot design =
                editor.validator().lastSnapshot().orElseThrow(() -> new InputException("The design has problems.", ""));
        if (!design.settings().knows(id())) {
            throw new InputException("The design has no such parameter.", "Remove the slider.");
        }
        Setting setting = design.settings().get(id());
        if (holder(editor, setting).isEmpty()) {
            throw new InputException("The design gives it no value.", "Type one first.");
        }
        return setting;
    }

    private String text(Setting setting) {
        EObject holder = holder(editor, setting).orElseThrow();
        return Objects.toString(
                        holder.eGet(feature(holder, setting)),
                        Objects.toString(setting.declaration().fallback(), ""))
                .strip();
    }

    /** Shows the present value, and returns what is wrong with the slider; empty if nothing is. */
    String refresh() {
        try {
            Setting setting = setting();
            String text = text(setting);
            List<String> given =
                    List.of(Objects.toString(slider.getLowest(), ""), Objects.toString(slider.getHighest(), ""));
            if (!text.equals(shown) || !given.equals(ends) || steps.isEmpty()) {
                boolean fits = given.equals(ends)
                        && steps.filter(one -> one.position(text) % SliderScale.STEPS != 0)
                                .isPresent();
                SliderScale next = fits ? steps.get() : scale(setting, text, given);
                steps = Optional.of(next);
                shown = text;
                ends = given;
                scale.setSelection(next.position(text));
                scale.setToolTipText(Widgets.literal(setting.declaration().label() + ", " + range(next)));
            }
            value.setText(Widgets.literal(text));
            scale.setEnabled(true);
            return "";
        } catch (InputException e) {
            steps = Optional.empty();
            value.setText("");
            scale.setEnabled(false);
            return "Slider " + id() + ": " + e.reason() + " " + e.remedy();
        }
    }

    private static SliderScale scale(Setting setting, String text, List<String> ends) {
        SliderScale around = SliderScale.around(setting.declaration(), text)
                .orElseThrow(() -> new InputException("Its value is no number that can move.", ""));
        return String.join("", ends).isBlank() ? around : around.between(ends.getFirst(), ends.getLast());
    }

    private static String range(SliderScale steps) {
        return new Quantity(steps.span().low(), steps.unit()).format(4) + " .. "
                + new Quantity(steps.span().high(), steps.unit()).format(4);
    }

    /** A slider without a range of its own that is let go at an end is centred anew. */
    private void reachFurther() {
        if (scale.getSelection() % SliderScale.STEPS == 0) {
            steps = Optional.empty();
            refresh();
        }
    }

    /** A value that a source vouched for becomes an assumed one, as it does when it is typed. */
    private void set(String text) {
        if (text.equals(shown)) {
            return;
        }
        shown = text;
        Leaven.attempt("Slider", () -> {
            Setting setting = setting();
            EObject holder = holder(editor, setting).orElseThrow();
            editor.document().type(drag, "Change " + setting.declaration().label(), edits -> {
                String before = text(setting);
                String id = Parts.localId(holder, setting.id());
                edits.set(holder, feature(holder, setting), text);
                if (!before.equals(text)
                        && VOUCHED.contains(Origin.of(holder, id).kind())) {
                    edits.markOrigin(holder, id, "assumed", "Was " + before + ".");
                }
            });
        });
    }

    private void askRange() {
        InputDialog dialog = new InputDialog(
                name.getShell(),
                "Range of " + id(),
                "The lowest and the highest value, each with its unit. Leave it empty for a range around the value.",
                steps.map(SliderRow::range).orElse(""),
                this::objection);
        if (dialog.open() == InputDialog.OK) {
            List<String> given = split(dialog.getValue());
            editor.document().edit("Change Slider Range", edits -> {
                edits.set(slider, "lowest", given.getFirst().isEmpty() ? null : given.getFirst());
                edits.set(slider, "highest", given.getLast().isEmpty() ? null : given.getLast());
            });
        }
    }

    private static List<String> split(String typed) {
        return Arrays.stream(typed.split("\\.\\.", 2)).map(String::strip).toList();
    }

    private @Nullable String objection(String typed) {
        if (!typed.isBlank() && !typed.contains("..")) {
            return "Put .. between the two values.";
        }
        try {
            scale(setting(), text(setting()), split(typed));
            return null;
        } catch (InputException e) {
            return e.reason() + " " + e.remedy();
        }
    }
}
