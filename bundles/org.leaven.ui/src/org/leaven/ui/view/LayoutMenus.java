package org.leaven.ui.view;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.leaven.data.report.AxisUnit;
import org.leaven.data.report.PlotLayout;
import org.leaven.engine.Output;
import org.leaven.engine.Series;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Unit;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;
import org.leaven.ui.edit.MeasuredRun;

/** The menus that change a layout: that of each panel, and that of each series in the list. */
record LayoutMenus(PlotLayout layout, MeasuredRun.Shown run, List<Output> optional, Consumer<PlotLayout> change) {
    /** The unit of a panel and its scale, as its link shows them. */
    String caption(int panel) {
        PlotLayout.Entry entry = layout.panels().get(panel);
        String unit = entry.unit().isEmpty() ? outputs(panel).getFirst().unit().symbol() : entry.unit();
        return (unit.isEmpty()
                        ? entry.log() ? "log" : "linear"
                        : Widgets.shortened(unit, 12) + (entry.log() ? ", log" : ""))
                + " \u25BE";
    }

    private List<Output> outputs(int panel) {
        return layout.panels().get(panel).series().stream()
                .flatMap(id -> run.result().findSeries(id).stream())
                .map(Series::output)
                .toList();
    }

    void fillPanel(int panel, IMenuManager menu) {
        PlotLayout.Entry entry = layout.panels().get(panel);
        List<Output> outputs = outputs(panel);
        menu.add(check("Log Scale", entry.log(), () -> layout.withLog(panel, !entry.log())));
        MenuManager units = new MenuManager("Unit");
        String own = outputs.getFirst().unit().symbol();
        for (String unit : AxisUnit.choices(run.design(), outputs.getFirst())) {
            units.add(check(
                    unit.isEmpty() ? "None" : unit,
                    unit.equals(entry.unit().isEmpty() ? own : entry.unit()),
                    () -> layout.withUnit(panel, unit.equals(own) ? "" : unit)));
        }
        units.add(Leaven.action("Other...", () -> askUnit(panel)));
        menu.add(units);
        menu.add(new Separator());
        for (Output output : outputs) {
            MenuManager places = new MenuManager(literal(output.label()));
            fillSeries(output.id(), places);
            menu.add(places);
        }
        menu.add(new Separator());
        menu.add(action("Move Up", panel > 0, () -> layout.swapped(panel, panel - 1)));
        menu.add(action("Move Down", panel < layout.panels().size() - 1, () -> layout.swapped(panel, panel + 1)));
        menu.add(action("Remove Panel", true, () -> layout.withoutPanel(panel)));
    }

    void fillSeries(String id, IMenuManager menu) {
        for (int i = 0; i < layout.panels().size(); i++) {
            int panel = i;
            String names = outputs(i).stream().map(Output::label).collect(Collectors.joining(", "));
            menu.add(check(
                    "In Panel " + (i + 1) + ": " + literal(Widgets.shortened(names, 36)),
                    layout.panelOf(id) == i,
                    () -> layout.with(id, panel)));
        }
        menu.add(action(
                "In a New Panel", true, () -> layout.with(id, layout.panels().size())));
        menu.add(action("Hide", layout.panelOf(id) >= 0, () -> layout.without(id)));
    }

    /** In the text of an action, an at sign would begin a shortcut. */
    private static String literal(String text) {
        return Widgets.literal(text).replace("@", " at ");
    }

    private void askUnit(int panel) {
        Output first = outputs(panel).getFirst();
        InputDialog dialog = new InputDialog(
                Leaven.shell(),
                "Unit",
                "Show " + Widgets.literal(first.label()) + " in:",
                first.unit().symbol(),
                typed -> {
                    try {
                        return AxisUnit.of(run.design(), first, Unit.parse(typed.strip()))
                                        .isPresent()
                                ? null
                                : "That does not convert from " + first.unit()
                                        + ". Mass and moles do only for a species with a molar mass.";
                    } catch (InputException e) {
                        return e.reason() + " " + e.remedy();
                    }
                });
        if (dialog.open() == InputDialog.OK) {
            change.accept(layout.withUnit(panel, dialog.getValue().strip()));
        }
    }

    private Action action(String text, boolean enabled, Supplier<PlotLayout> next) {
        Action action = Leaven.action(text, () -> change.accept(next.get()));
        action.setEnabled(enabled);
        return action;
    }

    private Action check(String text, boolean checked, Supplier<PlotLayout> next) {
        Action action = action(text, true, next);
        action.setChecked(checked);
        return action;
    }
}
