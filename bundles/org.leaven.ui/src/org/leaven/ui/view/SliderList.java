package org.leaven.ui.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Slider;
import org.leaven.ui.Widgets;
import org.leaven.ui.edit.ParameterDialog;
import org.leaven.ui.editor.DesignEditor;

/** The sliders of the active design, under its plots. */
final class SliderList {
    private final Composite grid;
    private final List<SliderRow> rows = new ArrayList<>();
    private List<Object> built = List.of();

    SliderList(Composite parent) {
        grid = Widgets.grid(parent, 3, false);
        ((GridLayout) grid.getLayout()).verticalSpacing = 0;
        Widgets.show(grid, false);
    }

    private static List<Slider> sliders(DesignEditor editor) {
        return editor.document()
                .design()
                .map(design -> List.copyOf(design.getSliders()))
                .orElse(List.of());
    }

    private static String id(Slider slider) {
        return Objects.toString(slider.getParameter(), "").strip();
    }

    /** Shows the present values, and returns a sentence on each slider that cannot be used. */
    List<String> show(DesignEditor editor) {
        List<Slider> sliders = sliders(editor);
        List<Object> wanted =
                List.of(sliders, sliders.stream().map(SliderList::id).toList());
        if (!wanted.equals(built)) {
            clear();
            built = wanted;
            sliders.forEach(slider -> rows.add(new SliderRow(grid, editor, slider)));
            Widgets.show(grid, !rows.isEmpty());
            grid.getParent().layout(true, true);
        }
        return rows.stream()
                .map(SliderRow::refresh)
                .filter(fault -> !fault.isEmpty())
                .toList();
    }

    void clear() {
        built = List.of();
        rows.clear();
        Arrays.stream(grid.getChildren()).forEach(Control::dispose);
    }

    /** Asks which parameters are to have a slider. */
    static void choose(DesignEditor editor) {
        List<Slider> sliders = sliders(editor);
        List<String> before = sliders.stream().map(SliderList::id).toList();
        ParameterDialog.choose(
                        "Sliders",
                        editor.validator().analysis(),
                        setting -> SliderRow.holder(editor, setting).isPresent(),
                        before)
                .filter(after -> !after.equals(before))
                .ifPresent(after -> editor.document().edit("Choose Sliders", edits -> {
                    sliders.stream()
                            .filter(slider -> !after.contains(id(slider)))
                            .forEach(edits::remove);
                    after.stream().filter(id -> !before.contains(id)).forEach(id -> {
                        Slider slider = LeavenFactory.eINSTANCE.createSlider();
                        slider.setParameter(id);
                        edits.add(editor.document().design().orElseThrow(), slider);
                    });
                }));
    }
}
