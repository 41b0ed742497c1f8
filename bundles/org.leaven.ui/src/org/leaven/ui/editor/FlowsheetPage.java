package org.leaven.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.leaven.data.flowsheet.Mark;
import org.leaven.data.flowsheet.PlantGraph;
import org.leaven.data.flowsheet.StreamValues;
import org.leaven.ui.FormWords;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.edit.Runner;
import org.leaven.ui.flowsheet.FlowsheetCanvas;
import org.leaven.ui.flowsheet.FlowsheetInput;
import org.leaven.ui.flowsheet.PartPalette;
import org.leaven.ui.flowsheet.PlantEditing;
import org.leaven.ui.form.Editing;

/** A plant's drawing with its palette and its time chooser, and the form of what is selected in it. */
final class FlowsheetPage implements Page {
    private static final Pattern OWN =
            Pattern.compile("/(unit|influent|effluent|mixer|splitter|separator|stream|reactor)\\[|@");
    private static final String FLOWS_ONLY = "Flows only";

    /** From this width on, in pixels, the form stands to the right of the drawing and not below it. */
    private static final int WIDE = 1400;

    private static final int TIME_STEPS = 400;

    final PlantEditing plant;
    private final Editing editing;
    private final Runner runner;
    private final SashForm sash;
    private final FlowsheetCanvas canvas;
    private final PartForm form;
    private final Combo species;
    private final Scale time;
    private final Label moment;
    private final Label trouble;

    FlowsheetPage(Composite parent, Editing editing, Runner runner) {
        this.editing = editing;
        this.runner = runner;
        plant = new PlantEditing(editing.parts(), this::showSelection);
        sash = new SashForm(parent, SWT.VERTICAL);
        Composite drawing = Widgets.sheet(sash);
        GridLayoutFactory.fillDefaults()
                .margins(Widgets.GAP, Widgets.GAP / 2)
                .spacing(0, 0)
                .applyTo(drawing);
        Composite palette = Widgets.row(drawing);
        RowLayoutFactory.fillDefaults().spacing(Widgets.GAP / 2).wrap(true).applyTo(palette);
        canvas = new FlowsheetCanvas(drawing);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        PartPalette.fill(palette, canvas, plant);
        Composite bar = Widgets.grid(drawing, 7, false);
        species = Widgets.choice(bar, this::refresh);
        species.setToolTipText("The concentration that streams are labelled with");
        time = Widgets.plain(new Scale(bar, SWT.HORIZONTAL));
        time.setToolTipText("The time that streams are labelled for");
        time.setMaximum(TIME_STEPS);
        time.setSelection(TIME_STEPS);
        time.addListener(SWT.Selection, event -> refresh());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(time);
        moment = Widgets.label(bar, "Not run yet ");
        GridDataFactory.swtDefaults()
                .hint(moment.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(moment);
        Widgets.link(bar, "Zoom in", () -> canvas.zoom(FlowsheetInput.ZOOM_STEP));
        Widgets.link(bar, "out", () -> canvas.zoom(1 / FlowsheetInput.ZOOM_STEP));
        Widgets.link(bar, "Fit", canvas::fit);
        Widgets.link(bar, "Lay out", () -> {
            plant.layOut();
            canvas.fit();
        });
        trouble = Widgets.note(drawing, "", Theme.error());
        form = new PartForm(sash, editing, plant, this::values);
        new FlowsheetInput(canvas, plant, () -> form.reveal(plant.selectedPath() + "@name"));
        sash.setWeights(3, 2);
        sash.addListener(
                SWT.Resize, event -> sash.setOrientation(sash.getSize().x < WIDE ? SWT.VERTICAL : SWT.HORIZONTAL));
    }

    @Override
    public String title() {
        return "Flowsheet";
    }

    @Override
    public Control control() {
        return sash;
    }

    static boolean has(String path) {
        return OWN.matcher(path).lookingAt();
    }

    @Override
    public boolean covers(String path) {
        return has(path);
    }

    /** At the sample nearest to the chosen time. A run of other inputs has none, since its numbers would mislead. */
    private Optional<StreamValues> values() {
        return runner.current().map(Runner.Finished::result).map(result -> {
            double[] times = result.times();
            double wanted = times[0] + (times[times.length - 1] - times[0]) * time.getSelection() / TIME_STEPS;
            return new StreamValues(
                    result,
                    IntStream.range(0, times.length)
                            .reduce(
                                    0,
                                    (best, i) ->
                                            Math.abs(times[i] - wanted) <= Math.abs(times[best] - wanted) ? i : best));
        });
    }

    private Mark.Ink ink(String path) {
        boolean faulty = editing.validator().analysis().problems().stream()
                .anyMatch(one -> one.place().path().startsWith(path));
        return path.equals(plant.selectedPath()) ? Mark.Ink.SELECTED : faulty ? Mark.Ink.FAULTY : Mark.Ink.PLAIN;
    }

    @Override
    public boolean refresh() {
        PlantGraph graph = editing.document().design().map(PlantGraph::of).orElse(new PlantGraph(List.of(), List.of()));
        Optional<StreamValues> values = values();
        if (values.isPresent() || species.getItemCount() == 0) {
            Widgets.offer(
                    species,
                    Stream.concat(
                                    Stream.of(FLOWS_ONLY),
                                    values.stream()
                                            .flatMap(now -> graph.edges().stream()
                                                    .limit(1)
                                                    .flatMap(edge -> now.within(edge.id()).keySet().stream()))
                                            .filter(id -> !id.matches("flow|share")))
                            .toList());
        }
        time.setEnabled(values.isPresent());
        moment.setText(
                values.map(StreamValues::time).orElse(runner.calculation().isRunning() ? "Running" : "No result"));
        String reason = editing.validator().analysis().problems().stream()
                .findFirst()
                .map(problem -> FormWords.of(problem, editing.document().root()))
                .orElse(values.isPresent() ? "" : runner.failure());
        if (Widgets.say(trouble, reason)) {
            trouble.getParent().layout();
        }
        String chosen = species.getSelectionIndex() > 0 ? species.getText() : "";
        canvas.show(graph, stream -> values.map(now -> now.of(stream, chosen)).orElse(List.of()), this::ink);
        return form.refresh();
    }

    /** The form is built after the event, which may come from one of its own links. */
    private void showSelection() {
        Leaven.later(sash, () -> {
            refresh();
            canvas.reveal(plant.selectedPath());
        });
    }

    @Override
    public boolean reveal(String path) {
        plant.select(path);
        refresh();
        boolean whole = path.equals(plant.selectedPath());
        if (whole) {
            canvas.forceFocus();
        }
        return whole || form.reveal(path) || plant.selection().isPresent();
    }
}
