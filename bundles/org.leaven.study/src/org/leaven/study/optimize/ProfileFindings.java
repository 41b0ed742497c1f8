package org.leaven.study.optimize;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.leaven.data.Findings;
import org.leaven.data.Proposal;
import org.leaven.data.Table;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.Figure;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.report.PlantParts;
import org.leaven.data.report.ResultFigures;
import org.leaven.engine.Output;
import org.leaven.engine.Result;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.variation.VariedParameter;

/** The best profiles as tables, plots and proposals for the design, with the run that they give. */
record ProfileFindings(ProfileSpace space, double[] point, Snapshot design, Result run) {
    private static final String NOTE = "Optimized.";

    /** @param goals a row for the objective and for each requirement */
    Findings findings(String title, List<String> notes, List<List<Object>> goals) {
        List<List<Object>> rows = new ArrayList<>();
        List<Proposal> proposals = new ArrayList<>();
        Map<String, Object> parameters = new LinkedHashMap<>();
        for (int i = 0; i < space.constants.size(); i++) {
            VariedParameter one = space.constants.get(i);
            Quantity value = space.constant(point, i);
            rows.add(List.of(one.id, value.value(), value.unit().symbol(), "varied"));
            parameters.put(one.id, value);
            proposals.add(new Proposal(one.setting.key(), value, NOTE));
        }
        rows.addAll(goals);
        List<Table> tables =
                new ArrayList<>(List.of(new Table("Optimum", List.of("id", "value", "unit", "role"), rows)));
        List<Figure> figures = new ArrayList<>();
        Map<String, Object> profiles = new LinkedHashMap<>();
        for (ProfileSpace.Stepped profile : space.profiles) {
            List<Proposal.Step> steps = steps(profile);
            tables.add(table(profile.parameter(), steps));
            figures.add(plot(profile.parameter(), steps));
            profiles.put(
                    profile.parameter().id,
                    steps.stream()
                            .map(step -> Findings.map("from", step.from(), "value", step.value()))
                            .toList());
            proposals.add(new Proposal(
                    profile.parameter().setting.key(), steps.getFirst().value(), NOTE, steps, ""));
        }
        run.series().stream()
                .filter(series ->
                        PlantParts.isLastSpecies(design, series.output().id())
                                || design.series().outputs().stream()
                                        .anyMatch(one -> one.name()
                                                .equals(series.output().id())))
                .forEach(series ->
                        figures.add(new ResultFigures(series.output().label(), run).overTime(List.of(series))));
        return new Findings(
                title,
                notes,
                tables,
                figures,
                Findings.map(
                        "parameters", parameters, "profiles", profiles, "metrics", run.metrics(), "warnings", notes),
                proposals);
    }

    private Quantity time(double share) {
        Setting duration = design.settings().get("operation.duration");
        return new Quantity(share * duration.si(), duration.unit());
    }

    private List<Proposal.Step> steps(ProfileSpace.Stepped profile) {
        return IntStream.range(0, profile.steps())
                .mapToObj(i -> new Proposal.Step(
                        time((double) i / profile.steps()), profile.parameter().quantity(profile.value(point, i))))
                .toList();
    }

    private double end(List<Proposal.Step> steps, int index) {
        return time((index + 1.0) / steps.size()).value();
    }

    private Table table(VariedParameter parameter, List<Proposal.Step> steps) {
        Unit time = time(0).unit();
        return new Table(
                "Profile of " + parameter.id,
                List.of(Output.heading("from", time), Output.heading("until", time), parameter.heading()),
                IntStream.range(0, steps.size())
                        .mapToObj(i -> List.<Object>of(
                                steps.get(i).from().value(),
                                end(steps, i),
                                steps.get(i).value().value()))
                        .toList());
    }

    private Figure plot(VariedParameter parameter, List<Proposal.Step> steps) {
        double[] x = IntStream.range(0, 2 * steps.size())
                .mapToDouble(i -> i % 2 == 0 ? steps.get(i / 2).from().value() : end(steps, i / 2))
                .toArray();
        double[] y = IntStream.range(0, x.length)
                .mapToDouble(i -> steps.get(i / 2).value().value())
                .toArray();
        return new LinePlot(
                "Profile of " + parameter.id,
                Output.heading("Time", time(0).unit()),
                parameter.heading(),
                List.of(new Curve(parameter.id, x, y, Curve.Style.LINE, 0)));
    }
}
