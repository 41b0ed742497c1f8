package org.leaven.ui.lab;

import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.leaven.data.read.ColumnUse;
import org.leaven.data.read.ExperimentImport;
import org.leaven.data.read.LabColumn;
import org.leaven.data.read.LabTable;
import org.leaven.model.Data;
import org.leaven.model.Design;
import org.leaven.model.Experiment;
import org.leaven.ui.Widgets;
import org.leaven.ui.form.Refreshable;

/** Where an import goes: into the design's own measurements, a new experiment, or one that is there. */
final class Destination {
    private static final String NO_SPLIT = "(do not split)";
    private static final int FIXED = 2;

    private final Design design;
    private final Combo where;
    private final Composite details;
    private final Text name;
    private final Combo split;

    /** The name that was last put in the field unasked. One that the user has typed stays. */
    private String suggested = "";

    /** @param chosen the experiment that is to take the table unless the user says otherwise; the design for a new one */
    Destination(Composite parent, Design design, Optional<EObject> chosen, Runnable changed) {
        this.design = design;
        where = Widgets.choice(parent, changed);
        where.setData(Refreshable.PATH, "import@destination");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(where);
        Widgets.offer(
                where,
                Stream.concat(
                                Stream.of(
                                        "Copy the values into the design",
                                        "Make a new experiment, which reads the file"),
                                design.getExperiments().stream()
                                        .flatMap(one -> Stream.of(
                                                "Add to the experiment " + one.getName(),
                                                "Replace the tables of " + one.getName())))
                        .toList());
        where.select(chosen.map(one -> one instanceof Experiment experiment
                        ? FIXED + 2 * design.getExperiments().indexOf(experiment)
                        : 1)
                .orElse(design.getExperiments().isEmpty() ? 0 : 1));
        details = Widgets.grid(parent, 2, false);
        Widgets.label(details, "Name");
        name = Widgets.plain(new Text(details, SWT.BORDER));
        name.setText(suggested);
        name.setData(Refreshable.PATH, "import@name");
        name.addListener(SWT.Modify, event -> changed.run());
        Widgets.label(details, "One experiment for each");
        split = Widgets.choice(details, changed);
        split.setData(Refreshable.PATH, "import@split");
        List.of(name, split)
                .forEach(field -> GridDataFactory.fillDefaults()
                        .grab(true, false)
                        .hint(100, SWT.DEFAULT)
                        .applyTo(field));
        update(Optional.empty());
    }

    /** Names a new experiment after its file. */
    void suggestName(String file) {
        String stem = new File(file)
                .getName()
                .replaceFirst("\\.\\w+$", "")
                .replaceAll("[^\\p{L}\\d_]+", "_")
                .replaceAll("^_+|_+$", "");
        String valid = stem.matches("\\p{L}.*") ? stem : "run" + (stem.isEmpty() ? "" : "_" + stem);
        String free = IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> i == 1 ? valid : valid + "_" + i)
                .filter(one -> design.getExperiments().stream().noneMatch(other -> one.equals(other.getName())))
                .findFirst()
                .orElseThrow();
        if (name.getText().equals(suggested) && !free.equals(suggested)) {
            suggested = free;
            name.setText(free);
        }
    }

    ColumnUse.Purpose purpose() {
        int index = where.getSelectionIndex();
        boolean steady = index >= FIXED
                && "true"
                        .equals(design.getExperiments().get((index - FIXED) / 2).getSteady());
        return index == 0
                ? ColumnUse.Purpose.COPY
                : steady ? ColumnUse.Purpose.STEADY_STATES : ColumnUse.Purpose.EXPERIMENT;
    }

    /** Offers the columns of a table that could split it. */
    void update(Optional<LabTable> table) {
        Widgets.show(details, where.getSelectionIndex() == 1);
        if (table.isPresent() || split.getItemCount() == 0) {
            List<LabColumn> columns = table.map(LabTable::columns).orElse(List.of());
            Widgets.offer(
                    split,
                    Stream.of(
                                    Stream.of(NO_SPLIT),
                                    columns.stream()
                                            .filter(one -> !one.group().isEmpty())
                                            .map(any -> "group"),
                                    columns.stream()
                                            .filter(one ->
                                                    !one.isTime() && one.unit().isEmpty() && one.filled() > 0)
                                            .map(LabColumn::name))
                            .flatMap(Function.identity())
                            .distinct()
                            .toList());
        }
    }

    /** Empty if the values are to be copied into the design. */
    Optional<ExperimentImport> experiments(LabTable table, Data data) {
        int index = where.getSelectionIndex();
        if (index >= FIXED) {
            String chosen = Objects.toString(
                            design.getExperiments().get((index - FIXED) / 2).getName(), "")
                    .strip();
            return Optional.of(new ExperimentImport(design, table, data, chosen, "", (index - FIXED) % 2 == 1));
        }
        return index == 0
                ? Optional.empty()
                : Optional.of(new ExperimentImport(
                        design,
                        table,
                        data,
                        name.getText().strip(),
                        split.getSelectionIndex() > 0 ? split.getText() : "",
                        false));
    }
}
