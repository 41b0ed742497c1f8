package org.leaven.ui.edit;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.leaven.model.snapshot.Origin;
import org.leaven.model.snapshot.PlantSpec;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.ui.Leaven;
import org.leaven.ui.SearchList;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;

/** Lets the user tick numeric parameters of a design. Those of the organisms come first, and defaults last. */
@NonNullByDefault({})
public final class ParameterDialog extends Dialog {
    private final String title;
    private final Snapshot design;
    private final List<Setting> offered;
    private final Set<String> ticked;
    private SearchList list;

    private ParameterDialog(String title, Snapshot design, List<Setting> offered, List<String> ticked) {
        super(Leaven.shell());
        this.title = title;
        this.design = design;
        this.offered = offered;
        this.ticked = new LinkedHashSet<>(ticked);
    }

    /**
     * Offers the parameters that have one value and affect the run.
     *
     * @param ticked ids; those that are not offered stay as they are
     * @return the ids that are ticked in the end; empty if the user cancels
     */
    public static Optional<List<String>> choose(
            String title, Analysis analysis, Predicate<Setting> suits, List<String> ticked) {
        if (analysis.outline().isEmpty()) {
            MessageDialog.openInformation(
                    Leaven.shell(),
                    title,
                    "Parameters are chosen from a design that can run. Mend its problems first.");
            return Optional.empty();
        }
        Snapshot design = analysis.snapshot().orElseThrow();
        Set<String> used = analysis.outline().orElseThrow().used();
        List<Setting> offered = design.settings().all().stream()
                .filter(one -> one.quantity() != null
                        && used.contains(one.key())
                        && !one.owner().equals("solver"))
                .filter(one -> design.driveOf(one.key()).isEmpty())
                .filter(suits)
                .sorted(Comparator.comparing(one -> one.origin().equals(Origin.DEFAULT)
                        ? 3
                        : one.place().path().matches("/organism.*/parameter.*")
                                ? 0
                                : one.owner().equals("reactor") ? 2 : 1))
                .toList();
        ParameterDialog dialog = new ParameterDialog(title, design, offered, ticked);
        return dialog.open() == OK ? Optional.of(List.copyOf(dialog.ticked)) : Optional.empty();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return new Point(720, 560);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite sheet = Widgets.sheet(parent);
        Widgets.note(
                sheet,
                "Tick parameters, or type part of a name and press Enter to tick the first match.",
                Theme.muted());
        list = new SearchList(
                sheet,
                "Search",
                List.of(Map.entry("Parameter", 42), Map.entry("Id", 23), Map.entry("Value", 19), Map.entry("Part", 16)),
                (id, on) -> {
                    if (on) {
                        ticked.add(id);
                    } else {
                        ticked.remove(id);
                    }
                    fill();
                });
        fill();
        list.focus();
        return sheet;
    }

    private void fill() {
        list.show(offered.stream()
                .map(one -> {
                    String id = ticked.contains(one.key())
                            ? one.key()
                            : design.settings().shortestId(one);
                    return new SearchList.Row(
                            id,
                            ticked.contains(id),
                            List.of(
                                    one.declaration().label(),
                                    id,
                                    Objects.toString(one.text(), ""),
                                    one.owner().equals(PlantSpec.OWNER)
                                            ? one.declaration().group()
                                            : one.owner()));
                })
                .toList());
    }
}
