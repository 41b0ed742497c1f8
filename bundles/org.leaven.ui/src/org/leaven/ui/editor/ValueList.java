package org.leaven.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.form.Refreshable;

/** Names with their values, in as many columns as fit. */
final class ValueList implements Refreshable {
    private final Composite row;
    private final Label none;
    private final Supplier<Map<String, String>> values;
    private final List<Label> labels = new ArrayList<>();

    ValueList(Composite parent, Supplier<Map<String, String>> values) {
        this.values = values;
        none = Widgets.note(parent, "", Theme.muted());
        row = Widgets.row(parent);
        RowLayoutFactory.fillDefaults()
                .spacing(Widgets.GAP / 2)
                .pack(false)
                .wrap(true)
                .applyTo(row);
    }

    @Override
    public boolean refresh() {
        List<String> texts = values.get().entrySet().stream()
                .filter(entry -> !entry.getKey().matches("(rate|production)\\..*"))
                .map(entry -> Widgets.literal(entry.getKey() + " = " + entry.getValue() + "    "))
                .toList();
        boolean changed = Widgets.say(none, texts.isEmpty() ? "The values come with the next run." : "");
        while (labels.size() > texts.size()) {
            labels.removeLast().dispose();
        }
        for (int i = 0; i < texts.size(); i++) {
            if (i == labels.size()) {
                labels.add(Widgets.label(row, ""));
            }
            if (!labels.get(i).getText().equals(texts.get(i))) {
                labels.get(i).setText(texts.get(i));
                changed = true;
            }
        }
        return Widgets.show(row, !texts.isEmpty()) | changed;
    }
}
