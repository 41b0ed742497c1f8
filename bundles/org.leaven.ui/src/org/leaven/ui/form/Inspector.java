package org.leaven.ui.form;

import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.leaven.data.plot.AxisScale;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Range;
import org.leaven.model.snapshot.Setting;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;

/** The strip under the pages. It explains the value that has the focus, and gives it a slider. */
public final class Inspector {
    private static final int STEPS = 200;

    /** A slider spans from the value divided by this to the value times this. */
    private static final double REACH = 4;

    private static final double DEGREES = 15;

    private final Label help;
    private final Scale slider;
    private IntConsumer dragged = position -> {};

    public Inspector(Composite parent) {
        GridDataFactory.fillDefaults().grab(true, false).applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
        Composite strip = Widgets.sheet(parent);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
        GridLayoutFactory.fillDefaults()
                .margins(Widgets.GAP + Widgets.GAP / 2, Widgets.GAP / 2)
                .spacing(0, 0)
                .applyTo(strip);
        help = Widgets.note(strip, " ", Theme.muted());
        ((GridData) help.getLayoutData()).heightHint = 3 * help.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        slider = Widgets.plain(new Scale(strip, SWT.HORIZONTAL));
        slider.setMaximum(STEPS);
        slider.setToolTipText("Drag to change the value");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(slider);
        slider.addListener(SWT.Selection, event -> dragged.accept(slider.getSelection()));
        clear();
    }

    public void clear() {
        help.setText("Click a value to see its help, range and origin here, and to change it with the slider.");
        slider.setEnabled(false);
    }

    /**
     * Explains a value.
     *
     * @param setter takes the text of each value that the slider passes
     */
    void inspect(Declaration declared, Optional<Setting> setting, String text, Consumer<String> setter) {
        Declaration declaration = setting.map(Setting::declaration).orElse(declared);
        Measure measure = declaration.measure();
        StringJoiner words = new StringJoiner(" ");
        words.add(declaration.label()
                        + setting.map(one -> " (" + one.id() + ")").orElse("") + ".")
                .add(declaration.help());
        if (measure != null && !measure.range().inWords(measure.unit()).isEmpty()) {
            words.add("Range: " + measure.range().inWords(measure.unit()) + ".");
        }
        setting.map(Setting::origin)
                .filter(origin -> !origin.kind().isEmpty())
                .ifPresent(origin -> words.add("Origin: " + origin.kind() + ".")
                        .add(origin.note())
                        .add(origin.kind().equals("published") ? origin.source() : ""));
        String all = Widgets.literal(words.toString().replaceAll(" +", " "));
        help.setText(all);
        help.setToolTipText(all);
        slider.setEnabled(false);
        try {
            if (measure != null) {
                slide(
                        declaration,
                        measure,
                        measure.within(Range.ANY)
                                .read(text.isEmpty() ? Objects.toString(declaration.fallback(), "") : text),
                        setter);
            }
        } catch (InputException e) {
            slider.setSelection(0);
        }
    }

    private void slide(Declaration declaration, Measure measure, Quantity start, Consumer<String> setter) {
        Unit unit = start.unit();
        double value = start.si();
        boolean log = value > 0 && unit.offset().signum() == 0;
        double span = unit.offset().signum() != 0
                ? DEGREES
                : value == 0 ? unit.toSi(unit.symbol().equals("%") ? 100 : 1) : Math.abs(value);
        org.leaven.model.check.Range range =
                unit.dimension().equals(measure.unit().dimension())
                        ? measure.range()
                        : org.leaven.model.check.Range.ANY;
        AxisScale scale = new AxisScale(
                Math.max(range.low(), log ? value / REACH : value - span),
                Math.min(range.high(), log ? value * REACH : value + span),
                log);
        if (!(scale.high() > scale.low())) {
            return;
        }
        // An even count stays even, since that is what an airlift's stages must be.
        double grain = declaration.kind() != Declaration.Kind.COUNT ? 0 : value % 2 == 0 ? 2 : 1;
        dragged = position -> {
            double si = scale.at((double) position / STEPS);
            String text =
                    new Quantity(grain == 0 ? si : grain * Math.rint(si / grain), unit).format(grain == 0 ? 3 : 9);
            if (range.contains(measure.within(Range.ANY).read(text).si())) {
                setter.accept(text);
            }
        };
        slider.setSelection((int) Math.round(STEPS * scale.share(value)));
        slider.setEnabled(true);
    }
}
