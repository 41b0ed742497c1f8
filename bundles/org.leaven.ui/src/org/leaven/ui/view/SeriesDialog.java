package org.leaven.ui.view;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.leaven.engine.Output;
import org.leaven.engine.Series;
import org.leaven.formula.units.Quantity;
import org.leaven.ui.SearchList;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;

/** The list in which series are ticked and given a panel. It stays open beside the plots, which follow at once. */
@NonNullByDefault({})
final class SeriesDialog extends Dialog {
    private static final int WIDTH = 640;

    private final Control plots;
    private Optional<LayoutMenus> menus = Optional.empty();
    private SearchList list;

    SeriesDialog(Control plots) {
        super(plots::getShell);
        this.plots = plots;
        setShellStyle(SWT.DIALOG_TRIM | SWT.RESIZE | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Series");
    }

    @Override
    protected Point getInitialSize() {
        return new Point(WIDTH, 560);
    }

    @Override
    protected Point getInitialLocation(Point size) {
        return plots.toDisplay(-WIDTH - 2 * Widgets.GAP, -Widgets.GAP);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite sheet = Widgets.sheet(parent);
        Widgets.note(
                sheet,
                "Search the series, outputs, definitions and rates, and tick those to plot. Click under Panel to move one.",
                Theme.muted());
        list = new SearchList(
                sheet,
                "Search",
                List.of(
                        Map.entry("Series", 42),
                        Map.entry("Id", 24),
                        Map.entry("Panel", 11),
                        Map.entry("At the end", 23)),
                this::tick);
        Table table = list.table();
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> Arrays.stream(table.getSelection())
                .forEach(item -> menus.ifPresent(one -> one.fillSeries((String) item.getData(), shown))));
        table.setMenu(menu.createContextMenu(table));
        table.addListener(SWT.MouseUp, event -> {
            TableItem item = table.getItem(new Point(event.x, event.y));
            if (event.button == 1 && item != null && item.getBounds(2).contains(event.x, event.y)) {
                table.setSelection(item);
                table.getMenu().setVisible(true);
            }
        });
        show(menus);
        list.focus();
        return sheet;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, CANCEL, "Close", false);
    }

    private void tick(String id, boolean on) {
        menus.filter(one -> on != one.layout().panelOf(id) >= 0)
                .ifPresent(one -> one.change()
                        .accept(
                                on
                                        ? one.layout().with(id, one.run().result())
                                        : one.layout().without(id)));
    }

    /** @param next empty while there is no run */
    void show(Optional<LayoutMenus> next) {
        menus = next;
        if (list != null && !list.control().isDisposed()) {
            list.show(menus.stream()
                    .flatMap(one -> Stream.concat(
                                    one.run().result().series().stream().map(Series::output), one.optional().stream())
                            .distinct()
                            .map(output -> row(output, one)))
                    .toList());
        }
    }

    private static SearchList.Row row(Output output, LayoutMenus menus) {
        int panel = menus.layout().panelOf(output.id());
        String last = menus.run()
                .result()
                .findSeries(output.id())
                .map(Series::values)
                .map(values -> new Quantity(values[values.length - 1], output.unit()).format(4))
                .orElse("");
        return new SearchList.Row(
                output.id(),
                panel >= 0,
                List.of(output.label(), output.id(), (panel < 0 ? "" : panel + 1 + " ") + "\u25BE", last));
    }
}
