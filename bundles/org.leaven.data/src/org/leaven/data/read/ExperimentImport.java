package org.leaven.data.read;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leaven.formula.Spelling;
import org.leaven.model.Data;
import org.leaven.model.Design;
import org.leaven.model.Experiment;
import org.leaven.model.LeavenFactory;
import org.leaven.model.io.Edits;

/** Gives a table to an experiment of a design, or makes an experiment of each reactor in it. */
public final class ExperimentImport {
    private static final int MOST_EXPERIMENTS = 400;

    private final Design design;
    private final boolean replaces;

    /** By the name of each experiment. */
    private final Map<String, Data> tables = new LinkedHashMap<>();

    /**
     * @param data with the path that the design is to keep
     * @param name of the experiment; with a split, what the name of each begins with
     * @param split the column whose labels tell the experiments apart; empty for one experiment
     * @param replaces whether an experiment of that name loses the tables that it has
     * @throws ProblemException if the column cannot split the table, or an experiment has this table already
     */
    public ExperimentImport(Design design, LabTable table, Data data, String name, String split, boolean replaces) {
        this.design = design;
        this.replaces = replaces;
        if (name.isEmpty() ? split.isEmpty() : !name.matches("\\p{L}[\\p{L}\\d_]*")) {
            throw table.refuse(
                    Spelling.quote(name) + " is no name for an experiment.",
                    "Begin it with a letter, and go on with letters, digits or _.");
        } else if (split.isEmpty()) {
            tables.put(name, data);
        }
        List<String> labels = split.isEmpty() ? List.of() : table.labels(split);
        if (!split.isEmpty() && (labels.isEmpty() || labels.size() > MOST_EXPERIMENTS)) {
            throw table.refuse(
                    Spelling.quote(split) + " has " + labels.size() + " labels, and a split takes 1 to "
                            + MOST_EXPERIMENTS + ".",
                    "Split by the column that names the reactors or wells, or choose some with --where first.");
        }
        for (String label : labels) {
            Data part = EcoreUtil.copy(data);
            part.setWhere((data.getWhere() == null ? "" : data.getWhere() + "; ") + split + "=" + label);
            String own = nameOf(name, label);
            if (tables.put(own, part) != null) {
                throw table.refuse(
                        "Two labels of " + Spelling.quote(split) + " give the name '" + own + "'.",
                        "Spell each reactor in one way, or import them one at a time with --where.");
            }
        }
        tables.forEach((own, part) -> find(design, own)
                .filter(one -> !replaces && one.getData().stream().anyMatch(old -> EcoreUtil.equals(old, part)))
                .ifPresent(one -> {
                    throw table.refuse(
                            "The experiment '" + own + "' has this table already.",
                            "It reads the file anew at each use, so nothing need be imported.");
                }));
    }

    private static String nameOf(String stem, String label) {
        String plain = label.replaceAll("[^\\p{L}\\d_]+", "_").replaceAll("^_|_$", "");
        String start = stem.isEmpty() && !plain.matches("\\p{L}.*") ? "run" : stem;
        return start.isEmpty() ? plain : start + "_" + plain;
    }

    private static Optional<Experiment> find(Design design, String name) {
        return design.getExperiments().stream()
                .filter(one -> name.equals(Objects.toString(one.getName(), "").strip()))
                .findFirst();
    }

    /** By the name of each experiment, the options that choose its part of the table. */
    public Map<String, Data> tables() {
        return Collections.unmodifiableMap(tables);
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(tables.keySet());
    }

    /** A sentence on what {@link #apply} does to each experiment. */
    public List<String> changes() {
        return tables.keySet().stream()
                .map(name -> find(design, name)
                        .map(one -> replaces && !one.getData().isEmpty()
                                ? "In the experiment '" + name + "', the table replaces "
                                        + one.getData().stream()
                                                .map(Data::getFile)
                                                .collect(Collectors.joining(", ")) + "."
                                : "The table joins the experiment '" + name + "'.")
                        .orElse("The table makes the new experiment '" + name + "'."))
                .toList();
    }

    public void apply(Edits edits) {
        apply(design, edits);
    }

    /** Does the same to a copy of the design, with which the outcome can be tried. */
    public void apply(Design target, Edits edits) {
        tables.forEach((name, data) -> find(target, name)
                .ifPresentOrElse(
                        experiment -> {
                            if (replaces) {
                                List.copyOf(experiment.getData()).forEach(edits::remove);
                            }
                            edits.add(experiment, EcoreUtil.copy(data));
                        },
                        () -> {
                            Experiment experiment = LeavenFactory.eINSTANCE.createExperiment();
                            experiment.setName(name);
                            experiment.getData().add(EcoreUtil.copy(data));
                            edits.add(target, experiment);
                        }));
    }
}
