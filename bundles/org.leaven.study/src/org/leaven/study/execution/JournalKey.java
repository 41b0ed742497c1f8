package org.leaven.study.execution;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leaven.data.read.LabColumn;
import org.leaven.data.read.LabTable;
import org.leaven.engine.Catalog;
import org.leaven.engine.Contribution;
import org.leaven.engine.Engine;
import org.leaven.engine.Extension;
import org.leaven.model.Data;
import org.leaven.model.Design;
import org.leaven.model.Fit;
import org.leaven.model.Node;
import org.leaven.model.Study;
import org.leaven.model.Variation;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.UnitSpec;
import org.leaven.study.StudyContext;
import org.leaven.study.StudyPlan;
import org.leaven.study.fit.Experiments;
import org.leaven.study.variation.VariedParameter;

/**
 * A digest of all that the trials of a study depend on. It goes by content, never by the path or date of a file, so it
 * is the same on every machine that would compute the same numbers.
 */
final class JournalKey {
    private JournalKey() {}

    static String of(StudyContext context, Contribution kind, StudyPlan plan) {
        Study study = context.study();
        String question = withoutPaths(study);
        return digest(Stream.of(
                        Stream.of(Engine.version(), withoutStudies(context), question),
                        context.design().settings().all().stream()
                                .map(one -> one.key() + " " + one.overridden() + " " + one.si() + " " + one.text()),
                        plan.parts().stream().map(part -> ModelFile.textOf(EcoreUtil.copy(part))),
                        context.design().drives().stream()
                                .map(drive -> drive instanceof Drive.Points points
                                        ? points.times() + " " + points.values()
                                        : ""),
                        tables(context).map(data -> table(context, data)),
                        BundleContents.of(bundles(context, kind, question)).stream())
                .flatMap(texts -> texts));
    }

    private static Stream<Data> tables(StudyContext context) {
        return context.study() instanceof Fit fit
                ? Stream.concat(
                        fit.getData().stream(),
                        Experiments.chosen(context, fit).stream().flatMap(one -> one.getData().stream()))
                : context.study().eContents().stream()
                        .filter(Data.class::isInstance)
                        .map(Data.class::cast);
    }

    /** Each text goes in with its length, so that no two sequences run together into the same bytes. */
    private static String digest(Stream<String> texts) {
        String all = texts.map(text -> text.length() + ":" + text).collect(Collectors.joining());
        return UUID.nameUUIDFromBytes(all.getBytes(StandardCharsets.UTF_8)).toString();
    }

    /** A copy has no comments either. */
    private static String withoutStudies(StudyContext context) {
        Design copy = (Design) EcoreUtil.copy(context.file().root());
        copy.getStudies().clear();
        copy.getPlots().clear();
        copy.getSliders().clear();
        for (Node node : copy.getNodes()) {
            node.setX(null);
            node.setY(null);
        }
        // The table of an influent counts by the schedules that it gives.
        copy.eAllContents().forEachRemaining(part -> {
            if (part instanceof Data data) {
                data.setFile(null);
            }
        });

        return ModelFile.textOf(copy);
    }

    private static String withoutPaths(Study study) {
        Study copy = EcoreUtil.copy(study);
        for (EObject child : copy.eContents()) {
            if (child instanceof Data data) {
                data.setFile(null);
            } else if (child instanceof Variation variation
                    && VariedParameter.isPart(
                            Objects.toString(variation.getParameter(), "").strip())) {
                // The count of levels stays, since it says which parts belong to which axis.
                variation.setValues(String.valueOf(variation.getValues()).replaceAll("[^,;\\s][^,;]*", "*"));
            }
        }
        return ModelFile.textOf(copy);
    }

    /** The table as it is read, which also covers whichever bundle reads it. */
    private static String table(StudyContext context, Data data) {
        LabTable table = LabTable.read(context.folder(data).resolve(context.required(data, "file")), data);
        return digest(table.columns().stream().map(column -> column(column, table.rows())));
    }

    private static String column(LabColumn column, int[] rows) {
        StringBuilder cells = new StringBuilder();
        for (int row : rows) {
            cells.append(row).append(' ').append(column.value(row)).append(' ');
            cells.append(column.text(row)).append('\n');
        }
        return digest(Stream.of(column.name(), column.unit(), column.type().name(), cells.toString()));
    }

    /** The kind's, each reactor's, and that of each integrator which the design has or the study names in a condition or a level. */
    private static List<String> bundles(StudyContext context, Contribution kind, String question) {
        Catalog catalog = context.engine().catalog();
        String chosen = context.design().settings().get("solver.integrator").text();
        Stream<Snapshot> vessels = context.design().isPlant()
                ? context.design().plant().units().stream().map(UnitSpec::asRead)
                : Stream.of(context.design());
        return Stream.<Extension>concat(
                        Stream.concat(
                                Stream.of(kind),
                                vessels.map(one -> catalog.reactor(one.reactor(), one.reactorPlace()))),
                        catalog.integrators().stream()
                                .filter(one -> one.id().equals(chosen) || question.contains(one.id())))
                .map(Extension::bundle)
                .toList();
    }
}
