package org.leaven.ui.form;

import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Measure;
import org.leaven.model.names.Parts;
import org.leaven.model.snapshot.Setting;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.chart.SliderScale;
import org.leaven.ui.edit.Analysis;

/** The strip under the pages: a wide bar for the value that has the focus, with its unit or a slider, and its help. */
public final class Inspector {

    private static final int NUMBER_WIDTH = 150;

    private final Composite strip;
    private final FieldInput bar;
    private final Label unit;
    private final Label help;
    private final Scale slider;
    private Optional<SliderScale> scale = Optional.empty();

    /** The value that the slider has set last. While that stands, the slider keeps its range. */
    private String dragged = "";

    private Optional<Control> origin = Optional.empty();

    public Inspector(Composite parent) {
        GridDataFactory.fillDefaults().grab(true, false).applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
        strip = Widgets.sheet(parent);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(Widgets.GAP + Widgets.GAP / 2, Widgets.GAP / 2)
                .spacing(Widgets.GAP, 2)
                .applyTo(strip);
        Text text = Widgets.plain(new Text(strip, SWT.BORDER | SWT.MULTI | SWT.WRAP));
        text.setToolTipText("The formula bar");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(NUMBER_WIDTH, 2 * text.getLineHeight())
                .applyTo(text);
        unit = Widgets.label(strip, "");
        GridDataFactory.swtDefaults().applyTo(unit);
        slider = Widgets.plain(new Scale(strip, SWT.HORIZONTAL));
        slider.setMaximum(SliderScale.STEPS);
        slider.setToolTipText("Drag to change the value");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(slider);
        slider.addListener(SWT.Selection, event -> drag());
        help = Widgets.note(strip, " ", Theme.muted());
        ((GridData) help.getLayoutData()).heightHint = 2 * help.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        bar = new FieldInput(text, this::tell);
        text.addVerifyListener(
                event -> event.text = event.text.replaceAll("\\R+$", "").replaceAll("\\R|\\t", " "));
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

    /** A page without fields has the room. */
    public void setVisible(boolean visible) {
        if (Widgets.show(strip, visible)) {
            strip.getParent().layout();
        }
    }

    public void clear() {
        explain("Click a value to see its help here, and to change it in this bar.");
    }

    /** Shows a text that is about no field. */
    void explain(String text) {
        bar.bind(null);
        bar.text.setEnabled(false);
        tell(text);
        arrange("", false);
    }

    private void tell(String text) {
        if (Widgets.say(help, text)) {
            help.setToolTipText(help.getText());
        }
    }

    /** The part that the user is at: the one named at the cursor, or else that of the field. */
    public Optional<EObject> part() {
        int position = bar.text.getDisplay().getFocusControl() instanceof Text text ? text.getCaretPosition() : -1;
        return bar.field().flatMap(field -> field.partAt(position));
    }

    /** @param from the control of the field */
    void inspect(Field field, Control from) {
        origin = Optional.of(from);
        if (bar.field()
                .filter(old -> old.row() == field.row() && old.column().equals(field.column()))
                .isEmpty()) {
            bar.bind(field);
            dragged = "";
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
            if (dragged.isEmpty() || !dragged.equals(field.text())) {
                scale = SliderScale.around(declaration, field.text());
                String value = field.text().isEmpty() ? Objects.toString(declaration.fallback(), "") : field.text();
                scale.ifPresent(one -> slider.setSelection(one.position(value)));
            }
            arrange(FormulaUnits.of(field), scale.isPresent());
        });
    }

    private static String words(Field field, Declaration declaration, Optional<Setting> setting) {
        Analysis analysis = field.editing().validator().analysis();
        Predicate<String> here = path -> field.path().equals(Optional.of(path));
        StringJoiner words = new StringJoiner(" ");
        String owner = Parts.title(field.row()).isEmpty() || field.isName() ? "" : " of " + Parts.title(field.row());
        words.add(setting.map(one ->
                        declaration.label() + (one.id().equals(declaration.label()) ? "." : " (" + one.id() + ")."))
                .orElse(field.column()
                                .subject()
                                .map(one ->
                                        declaration.label() + " of " + Parts.name(one) + owner.replaceFirst("of", "in"))
                                .orElse(field.column().title() + owner)
                        + "."));
        words.add(analysis.messages(here)).add(analysis.cautions(here));
        String shown = field.column().shown(field.row(), field.text());
        words.add(
                        shown.equals(field.text())
                                ? ""
                                : "It is " + shown.substring(1).strip() + ".")
                .add(declaration.help());
        if (declaration.measure() instanceof Measure measure
                && !measure.range().inWords(measure.unit()).isEmpty()) {
            words.add("Range: " + measure.range().inWords(measure.unit()) + ".");
        }
        setting.map(Setting::origin)
                .filter(origin -> !origin.kind().isEmpty())
                .ifPresent(origin -> words.add("Origin: " + origin.kind() + ".")
                        .add(origin.note())
                        .add(origin.kind().equals("published") ? origin.source() : ""));
        return words.toString().replaceAll("\\s+", " ");
    }

    private void arrange(String symbol, boolean slides) {
        ((GridData) bar.text.getLayoutData()).grabExcessHorizontalSpace = !slides;
        if (Widgets.say(unit, symbol) | Widgets.show(slider, slides)) {
            slider.getParent().layout();
        }
    }

    private void drag() {
        scale.flatMap(one -> one.text(slider.getSelection()))
                .ifPresent(value -> bar.field().ifPresent(field -> {
                    dragged = value;
                    field.type(value);
                }));
    }
}
