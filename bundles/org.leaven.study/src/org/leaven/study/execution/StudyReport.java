package org.leaven.study.execution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.data.Findings;
import org.leaven.data.Table;
import org.leaven.data.plot.Figure;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.report.Doubts;
import org.leaven.data.report.HtmlReport;
import org.leaven.data.report.RunReport;
import org.leaven.model.Condition;
import org.leaven.model.Fit;
import org.leaven.model.Objective;
import org.leaven.model.Optimization;
import org.leaven.model.Sensitivity;
import org.leaven.model.Steps;
import org.leaven.model.Study;
import org.leaven.model.Sweep;
import org.leaven.model.Uncertainty;
import org.leaven.model.Variation;
import org.leaven.model.check.Declaration;
import org.leaven.model.io.Elements;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.StudyContext;

/** The report of a study. It reads the findings' tables and never their data, since a kept result has only those. */
final class StudyReport {
    private static final int MOST_KEY_ROWS = 12;
    private static final int MOST_FIGURES = 3;

    private final StudyContext context;
    private final Findings findings;
    private final Study study;

    StudyReport(StudyContext context, Findings findings) {
        this.context = context;
        this.findings = findings;
        study = context.study();
    }

    HtmlReport report() {
        Table none = new Table("", List.of(), List.of());
        Table key = study instanceof Sweep
                ? table("Sweep").map(this::extremes).orElse(none)
                : findings.tables().stream().findFirst().orElse(none);
        boolean whole = key.rows().size() <= MOST_KEY_ROWS || study instanceof Fit;
        List<Figure> main = mainFigures();
        Snapshot design = context.design();
        return new HtmlReport(context.title())
                .summary(
                        List.of(
                                question() + " " + answer(),
                                RunReport.setup(context.engine(), design) + " "
                                        + RunReport.description(context.file().root())),
                        findings.notes(),
                        whole
                                ? key
                                : new Table(
                                        key.title() + ", the first rows",
                                        key.headings(),
                                        key.head(MOST_KEY_ROWS).rows()))
                .drawing(context.engine(), context.file().root(), design, RunReport.reactor(context.engine(), design))
                .mainFigures(main, List.of())
                .details(
                        findings.figures().stream()
                                .filter(one -> main.stream().noneMatch(shown -> shown == one))
                                .toList(),
                        Stream.concat(
                                        findings.tables().stream().filter(one -> one != key || !whole),
                                        Stream.of(settings()))
                                .toList())
                .inputs(design, context.outline());
    }

    /** A fit has an overview of each experiment. Other studies have their first figures, and any time courses. */
    private List<Figure> mainFigures() {
        Predicate<Figure> isStack =
                figure -> figure instanceof LinePlot plot && !plot.below().isEmpty();
        List<Figure> all = findings.figures().stream()
                .filter(one -> !HtmlReport.isConstant(one))
                .toList();
        List<Figure> stacks = all.stream().filter(isStack).limit(MOST_FIGURES).toList();
        int single = stacks.isEmpty() ? 2 : study instanceof Sweep ? 1 : 0;
        return Stream.concat(all.stream().filter(isStack.negate()).limit(single), stacks.stream())
                .toList();
    }

    private Table settings() {
        return new Table(
                "Settings of the study",
                List.of("setting", "value"),
                Elements.attributes(study.eClass()).stream()
                        .map(one -> List.<Object>of(Declaration.of(one).label(), context.text(study, one.getName())))
                        .filter(row -> !row.getLast().equals(""))
                        .toList());
    }

    private Optional<Table> table(String title) {
        return findings.tables().stream()
                .filter(one -> one.title().equals(title))
                .findFirst();
    }

    private <T> String list(Class<T> type, Function<T, String> words) {
        return study.eContents().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .map(words)
                .collect(Collectors.joining(", "));
    }

    private String question() {
        String varied = list(Variation.class, one -> context.text(one, "parameter"));
        String ranges = list(
                Variation.class,
                one -> context.text(one, "parameter")
                        + (context.text(one, "values").isEmpty() ? "" : " (" + context.text(one, "values") + ")"));
        String conditions =
                list(Condition.class, one -> context.text(one, "parameter") + " = " + context.text(one, "value"));
        return switch (study) {
                    case Fit fit -> "This study fits " + varied + " to measurements.";
                    case Sweep sweep -> "This study runs the design across " + ranges + ".";
                    case Uncertainty uncertainty ->
                        "This study draws " + context.text(study, "samples") + " sets of " + ranges
                                + ", to show how far the results spread.";
                    case Sensitivity sensitivity ->
                        "This study ranks " + (varied.isEmpty() ? "the parameters" : varied)
                                + " by their effect on the results.";
                    case Optimization optimization ->
                        "This study seeks to "
                                + list(
                                        Objective.class,
                                        one -> context.text(one, "goal") + " " + context.text(one, "metric"))
                                + ", by changing "
                                + Stream.of(
                                                ranges,
                                                list(
                                                        Steps.class,
                                                        one -> "the profile of " + context.text(one, "parameter")))
                                        .filter(part -> !part.isEmpty())
                                        .collect(Collectors.joining(" and "))
                                + ".";
                    default -> Declaration.detail(study.eClass(), "help");
                }
                + (conditions.isEmpty() ? "" : " It sets " + conditions + ".")
                + (context.isSteady() ? " It takes steady states." : "");
    }

    private String answer() {
        return table("Quality")
                .filter(any -> study instanceof Fit)
                .map(quality -> {
                    Map<Object, String> figures = new HashMap<>();
                    quality.rows().forEach(row -> figures.put(row.getFirst(), Table.shown(row.getLast())));
                    long doubts =
                            findings.notes().stream().filter(Doubts::isDoubt).count();
                    return "Over " + figures.get("measurements") + " measurements, the sum of squares went from "
                            + figures.get("initialSumOfSquares") + " to " + figures.get("sumOfSquares") + "."
                            + (doubts == 0 ? "" : " Read the warnings before you use the estimates.");
                })
                .orElse("");
    }

    /** The lowest and the highest of each metric of a sweep, with the case that gave it. */
    private Table extremes(Table sweep) {
        int levels = context.text(study, "combine").equals("grid")
                ? ((Sweep) study).getVariations().size()
                : 1;
        Function<List<Object>, String> where = row -> IntStream.range(0, levels)
                .mapToObj(i -> (sweep.headings().get(i).equals("case")
                                ? ""
                                : sweep.headings().get(i) + " ")
                        + Table.shown(row.get(i)))
                .collect(Collectors.joining(", "));
        List<List<Object>> rows = new ArrayList<>();
        IntStream.range(levels, sweep.headings().size()).forEach(column -> {
            Comparator<List<Object>> byValue = Comparator.comparing(row -> (Double) row.get(column));
            List<List<Object>> valued = sweep.rows().stream()
                    .filter(row -> row.get(column) instanceof Double value && Double.isFinite(value))
                    .toList();
            if (!valued.isEmpty()) {
                List<Object> low = Collections.min(valued, byValue);
                List<Object> high = Collections.max(valued, byValue);
                rows.add(List.of(
                        sweep.headings().get(column),
                        low.get(column),
                        where.apply(low),
                        high.get(column),
                        where.apply(high)));
            }
        });
        return new Table(
                "Key figures of " + sweep.rows().size() + " runs",
                List.of("metric", "lowest", "at", "highest", "at"),
                rows);
    }
}
