package org.leaven.ui.view;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.leaven.data.report.ResultFigures;
import org.leaven.engine.Profile;
import org.leaven.engine.Result;
import org.leaven.ui.Widgets;
import org.leaven.ui.chart.FigurePane;
import org.leaven.ui.edit.Runner;

/** A field over one or two axes, at the time that a slider chooses. */
final class ProfileTab {
    private final Composite body;
    private final Composite controls;
    private final Combo which;
    private final Scale slider;
    private final Label time;
    private final FigurePane figure;
    private Optional<Runner.Finished> run = Optional.empty();
    private boolean moved;

    ProfileTab(Composite parent) {
        body = Widgets.sheet(parent);
        controls = Widgets.grid(body, 3, false);
        which = Widgets.choice(controls, this::draw);
        slider = Widgets.plain(new Scale(controls, SWT.HORIZONTAL));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(slider);
        slider.addListener(SWT.Selection, event -> {
            moved = true;
            draw();
        });
        time = Widgets.label(controls, "");
        GridDataFactory.swtDefaults().hint(64, SWT.DEFAULT).applyTo(time);
        figure = new FigurePane(body);
    }

    Control control() {
        return body;
    }

    FigurePane figure() {
        return figure;
    }

    void reset() {
        moved = false;
        which.removeAll();
    }

    void show(Runner.Finished latest) {
        run = Optional.of(latest);
        Result result = latest.result();
        Widgets.offer(
                which,
                result.profiles().stream()
                        .map(profile -> profile.output().label())
                        .toList());
        slider.setMaximum(Math.max(1, result.times().length - 1));
        if (!moved && !result.profiles().isEmpty()) {
            Profile first = result.profiles().getFirst();
            slider.setSelection(first.axes().size() == 2 ? ResultFigures.sampleOfHighest(first) : slider.getMaximum());
        }
        Widgets.show(controls, !result.profiles().isEmpty());
        body.layout();
        draw();
    }

    private void draw() {
        run.ifPresent(latest -> {
            Result result = latest.result();
            if (result.profiles().isEmpty()) {
                figure.showNothing(
                        latest.design().isPlant()
                                ? "All units of this plant are well mixed, so it has no profiles."
                                : "This reactor is well mixed, so it has no profiles.");
                return;
            }
            ResultFigures figures = new ResultFigures(latest.design().name(), result);
            int sample = Math.min(slider.getSelection(), result.times().length - 1);
            time.setText(figures.time(sample));
            figure.show(figures.at(result.profiles().get(which.getSelectionIndex()), sample));
        });
    }
}
