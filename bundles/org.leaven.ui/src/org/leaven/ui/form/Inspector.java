package org.leaven.ui.form;
import org.leaven.data.plot.AxisScale;
import org.leaven.formula.units.Unit;
import java.util.function.Consumer;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.InputException;
import java.util.Objects;
import org.leaven.model.check.Measure;
import org.leaven.model.names.Parts;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.leaven.ui.edit.Analysis;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.check.Declaration;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.layout.GridData;
import org.leaven.ui.Theme;
import org.eclipse.swt.widgets.Text;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.leaven.ui.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.swt.widgets.Label;

import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.leaven.model.check.Range;

/** The strip under the pages: a wide bar for the value that has the focus, with its unit or a slider, and its help. */
public final class Inspector {
    private static final int STEPS = 200;

    /** A slider spans from the value divided by this to the value times this. */
    private static final double REACH = 4;

    private static final double DEGREES = 15;
    private static final int NUMBER_WIDTH = 150;

    private final FieldInput bar;
    private final Label unit;
    private final Label help;
    private final Scale slider;
    private IntConsumer dragged = position -> {};
    private Optional<Control> origin = Optional.empty();

    public Inspector(Composite parent) {
        GridDataFactory.fillDefaults().grab(true, false).applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
        Composite strip = Widgets.sheet(parent);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(Widgets.GAP + Widgets.GAP / 2, Widgets.GAP / 2).spacing(Widgets.GAP, 2).applyTo(strip);
        Text text = Widgets.plain(new Text(strip, SWT.BORDER | SWT.MULTI | SWT.WRAP));
        text.setToolTipText("The formula bar");
        GridDataFactory.fillDefaults().grab(true, false).hint(NUMBER_WIDTH, 2 * text.getLineHeight()).applyTo(text);
        unit = Widgets.label(strip, "");
        GridDataFactory.swtDefaults().applyTo(unit);
        slider = Widgets.plain(new Scale(strip, SWT.HORIZONTAL));
        slider.setMaximum(STEPS);
        slider.setToolTipText("Drag to change the value");
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(slider);
        slider.addListener(SWT.Selection, event -> dragged.accept(slider.getSelection()));
        help = Widgets.note(strip, " ", Theme.muted());
        ((GridData) help.getLayoutData()).heightHint = 2 * help.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        bar = new FieldInput(text, this::tell);
        text.addVerifyListener(event -> event.text = event.text.replaceAll("\\R+$", "").replaceAll("\\R|\\t", " "));
        text.addListener(SWT.Traverse, this::leave);
        clear();
    }

    /** Enter and Escape lead back to the field or the cell. */
    private void leave(Event event) {
        boolean done = event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_TAB_NEXT;
        if ((done || event.detail == SWT.TRAVERSE_ESCAPE) && !bar.isPicking()) {
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            if (done) {
                bar.complete();
            } else {
                bar.cancel();
            }
            origin.filter(control -> !control.isDisposed()).ifPresent(Control::forceFocus);
        }
    }

    public void clear() {
        explain("Click a value to see its help, range and origin here, and to change it in this bar or with a slider.");
    }

    /** Shows a text that is about no field. */
    void explain(String text) {
        bar.bind(null);
        bar.text.setEnabled(false);
        tell(text);
        arrange("", false);
    }

    private void tell(String text) {
        help.setText(Widgets.literal(text));
        help.setToolTipText(help.getText());
    }

    /** The part that the user is at: the one named at the cursor, or else that of the field. */
    public Optional<EObject> part() {
        int position = bar.text.getDisplay().getFocusControl() instanceof Text text ? text.getCaretPosition() : -1;
        return bar.field().flatMap(field -> field.partAt(position));
    }

    /** @param from the control of the field */
    void inspect(Field field, Control from) {
        origin = Optional.of(from);
        if (bar.field().filter(old -> old.row() == field.row() && old.column().equals(field.column())).isEmpty()) {
            bar.bind(field);
        }
        bar.text.setEnabled(true);
        refresh();
    }

    /** Follows the document and its check. */
    public void refresh() {
        bar.refresh();
        bar.field().ifPresent(field -> {
            Optional<Setting> setting = field.setting();
            Declaration declaration = setting.map(Setting::declaration).orElse(field.declaration());
            tell(words(field, declaration, setting));
            // A slider that is being dragged keeps its range.
            arrange(FormulaUnits.of(field), slider.isFocusControl() && slider.getVisible() || offerSlider(field, declaration));
        });
    }

    private static String words(Field field, Declaration declaration, Optional<Setting> setting) {
        Analysis analysis = field.editing().validator().analysis();
        Predicate<String> here = path -> field.path().equals(Optional.of(path));
        StringJoiner words = new StringJoiner(" ");
        String owner = Parts.title(field.row()).isEmpty() || field.isName() ? "" : " of " + Parts.title(field.row());
        words.add(setting.map(one -> declaration.label() + (one.id().equals(declaration.label()) ? "." : " (" + one.id() + ")."))
                .orElse(field.column().subject().map(one -> declaration.label() + " of " + Parts.name(one) + owner.replaceFirst("of", "in"))
                        .orElse(field.column().title() + owner) + "."));
        words.add(analysis.messages(here)).add(analysis.cautions(here));
        String shown = field.column().shown(field.row(), field.text());
        words.add(shown.equals(field.text()) ? "" : "It is " + shown.substring(1).strip() + ".").add(declaration.help());
        if (declaration.measure() instanceof Measure measure && !measure.range().inWords(measure.unit()).isEmpty()) {
            words.add("Range: " + measure.range().inWords(measure.unit()) + ".");
        }
        setting.map(Setting::origin)
                .filter(origin -> !origin.kind().isEmpty())
                .ifPresent(origin -> words.add("Origin: " + origin.kind() + ".").add(origin.note()).add(origin.kind().equals("published") ? origin.source() : ""));
        return words.toString().replaceAll("\\s+", " ");
    }

    private void arrange(String symbol, boolean slides) {
        ((GridData) bar.text.getLayoutData()).grabExcessHorizontalSpace = !slides;
        if (Widgets.say(unit, symbol) | Widgets.show(slider, slides)) {
            slider.getParent().layout();
        }
    }

    private boolean offerSlider(Field field, Declaration declaration) {
        try {
            String text = field.text().isEmpty() ? Objects.toString(declaration.fallback(), "") : field.text();
            return declaration.measure() instanceof Measure measure && slide(declaration, measure, measure.within(Range.ANY).read(text), field::type);
        } catch (InputException e) {
            return false;
        }
    }

    private boolean slide(Declaration declaration, Measure measure, Quantity start, Consumer<String> setter) {
        Unit unit = start.unit();
        double value = start.si();
        boolean log = value > 0 && unit.offset().signum() == 0;
        double span = unit.offset().signum() != 0
                ? DEGREES
                : value == 0 ? unit.toSi(unit.symbol().equals("%") ? 100 : 1) : Math.abs(value);
        Range range =
                unit.dimension().equals(measure.unit().dimension())
                        ? measure.range()
                        : Range.ANY;
        AxisScale scale = new AxisScale(
                Math.max(range.low(), log ? value / REACH : value - span),
                Math.min(range.high(), log ? value * REACH : value + span),
                log);
        if (!(scale.high() > scale.low())) {
            return false;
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
        return true;
    }
}
