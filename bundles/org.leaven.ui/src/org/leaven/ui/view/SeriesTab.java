package org.leaven.ui.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.leaven.data.report.PlotLayout;
import org.leaven.data.report.RunPlot;
import org.leaven.engine.Measured;
import org.leaven.engine.Outline;
import org.leaven.engine.Series;
import org.leaven.ui.FormWords;
import org.leaven.ui.Widgets;
import org.leaven.ui.chart.FigurePane;
import org.leaven.ui.chart.NoteList;
import org.leaven.ui.chart.PanelMenus;
import org.leaven.ui.edit.MeasuredRun;
import org.leaven.ui.editor.DesignEditor;

/** A run in stacked panels, with the design's sliders . */
final class SeriesTab implements PanelMenus {
    private final Composite body;

    private final Combo source;
    private final Button residuals;

    private final Composite upper;
    private final FigurePane figure;
    private final NoteList notes;
    private final SliderList sliders;
    private final SeriesDialog list;
    private Optional<DesignEditor> editor = Optional.empty();
    private Optional<LayoutMenus> menus = Optional.empty();
    private List<Integer> entries = List.of();
    private List<String> plotNotes = List.of();

    /** The standard layout, and what it was made for. It stays while one value is dragged. */
    private PlotLayout standard = new PlotLayout(List.of());

    private List<Object> standardFor = List.of();

    SeriesTab(Composite parent) {
        body = Widgets.grid(parent, 1, true);
        ((GridLayout) body.getLayout()).marginWidth = Widgets.GAP / 2;
        ((GridLayout) body.getLayout()).marginTop = Widgets.GAP / 2;
        list = new SeriesDialog(body);
        body.addDisposeListener(event -> list.close());
        Composite options = Widgets.grid(body, 4, false);
        Widgets.link(options, "Series...", list::open);
        Widgets.link(options, "Sliders...", () -> editor.ifPresent(SliderList::choose));
        residuals = Widgets.check(options, "Residuals", this::chooseResiduals);
        GridDataFactory.swtDefaults().applyTo(residuals);
        source = Widgets.choice(options, this::chooseSource);
        source.setToolTipText("Run the design as it is, or as in an experiment, beside what was measured there");
        GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(source);
        upper = Widgets.grid(body, 1, true);
        figure = new FigurePane(upper);
        figure.setPanelMenus(this);
        notes = new NoteList(upper, 2);
        sliders = new SliderList(upper);
    }

    Control control() {
        return body;
    }

    FigurePane figure() {
        return figure;
    }

    private void chooseSource() {
        editor.ifPresent(one -> one.runner().measured().choose(source.getText()));
    }

    private void chooseResiduals() {
        editor.ifPresent(one -> one.runner().measured().showResiduals(residuals.getSelection()));
    }

    /** Forgets what was shown for another design. */
    void reset() {
        editor = Optional.empty();
        menus = Optional.empty();
        standardFor = List.of();
        sliders.clear();
        list.show(menus);
        figure.resetZoom();
    }

    /** Takes the saved layout out of the design. */
    void useStandardLayout() {
        editor.ifPresent(one -> one.document()
                .design()
                .filter(design -> !design.getPlots().isEmpty())
                .ifPresent(design -> one.document()
                        .edit(
                                "Use Standard Plots",
                                edits -> List.copyOf(design.getPlots()).forEach(edits::remove))));
    }

    private void change(PlotLayout next) {
        editor.ifPresent(one -> one.document()
                .design()
                .ifPresent(design -> one.document().edit("Change Plots", edits -> next.saveIn(design, edits))));
    }

    void show(DesignEditor active) {
        editor = Optional.of(active);
        MeasuredRun measured = active.runner().measured();
        Optional<MeasuredRun.Shown> run = measured.latest();
        Widgets.offer(source, measured.sources());
        source.select(measured.sources().indexOf(measured.source()));
        residuals.setSelection(measured.showsResiduals());
        if (Widgets.show(source, measured.sources().size() > 1)
                | Widgets.show(
                        residuals,
                        run.filter(one -> !one.result().measurements().isEmpty())
                                .isPresent())) {
            body.layout(true, true);
        }
        run.ifPresentOrElse(one -> draw(active, one), () -> {
            menus = Optional.empty();
            plotNotes = List.of();
            list.show(menus);
            figure.showNothing(
                    measured.failure().isEmpty()
                            ? "The plot appears when the design has run."
                            : FormWords.of(measured.failure()));
        });
        List<String> faults = sliders.show(active);
        if (notes.show(Stream.concat(faults.stream(), plotNotes.stream()).toList())) {
            upper.layout(true, true);
        }
    }

    private PlotLayout standard(DesignEditor active, MeasuredRun.Shown run) {
        List<Object> wanted = List.of(
                run.source(),
                run.step(),
                run.result().measurements().stream().map(Measured::series).toList(),
                run.result().series().stream().map(Series::output).toList());
        if (!wanted.equals(standardFor)) {
            standardFor = wanted;
            standard = PlotLayout.standard(
                    run.design(),
                    run.result(),
                    active.validator().lastOutline().map(Outline::series).orElse(List.of()));
        }
        return standard;
    }

    private void draw(DesignEditor active, MeasuredRun.Shown run) {
        PlotLayout layout = active.document().root().flatMap(PlotLayout::saved).orElseGet(() -> standard(active, run));
        // A series that has just been ticked may still be on its way.
        boolean awaited = menus.isPresent()
                && (active.runner().measured().isRunning()
                        || !active.validator().isCurrent())
                && layout.series().stream()
                        .anyMatch(id -> run.result().findSeries(id).isEmpty()
                                && !menus.orElseThrow().layout().series().contains(id));
        if (awaited
                || menus.filter(old -> old.run() == run && old.layout().equals(layout))
                        .isPresent()) {
            return;
        }
        LayoutMenus next = new LayoutMenus(
                layout,
                run,
                active.validator().lastOutline().map(Outline::optional).orElse(List.of()),
                this::change);
        menus = Optional.of(next);
        RunPlot plot = new RunPlot(
                run.design(),
                run.result(),
                layout,
                active.runner().measured().previous().map(MeasuredRun.Shown::result),
                run.residuals());
        entries = plot.entries();
        plotNotes = Stream.concat(plot.notes().stream(), run.notes().stream().map(FormWords::of))
                .toList();
        plot.plot(run.design().name() + (run.source().equals(MeasuredRun.DESIGN) ? "" : ". " + run.source()))
                .ifPresentOrElse(
                        figure::show, () -> figure.showNothing("Click 'Series...' above, and tick what to plot."));
        list.show(menus);
    }

    @Override
    public String caption(int panel) {
        return menus.filter(any -> entries.get(panel) >= 0)
                .map(one -> one.caption(entries.get(panel)))
                .orElse("");
    }

    @Override
    public void fill(int panel, IMenuManager menu) {
        menus.ifPresent(one -> one.fillPanel(entries.get(panel), menu));
    }
}
