package org.leaven.study.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.leaven.data.Findings;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.Figure;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.report.ResultFigures;
import org.leaven.data.report.ResultTables;
import org.leaven.engine.Engine;
import org.leaven.engine.Equilibrium;
import org.leaven.engine.Output;
import org.leaven.engine.Result;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.study.StudyContext;
import org.leaven.study.StudyKind;
import org.leaven.study.StudyPlan;
import org.leaven.study.TrialRunner;

/** The steady state, with its stability in words. */
public record SteadyPlan(StudyContext context) implements StudyPlan {
    /** What the extension point makes. */
    public static final class Kind implements StudyKind {
        @Override
        public StudyPlan plan(StudyContext context) {
            return new SteadyPlan(context);
        }
    }

    @Override
    public Findings run(TrialRunner runner) {
        Equilibrium state = context.engine().steadyState(context.design(), runner);
        Quantity time = new Quantity(1 / Math.abs(state.slowestRate()), Unit.parse("h"));
        List<String> notes = new ArrayList<>(List.of(
                switch (state.stability()) {
                    case STABLE ->
                        "The steady state is stable: the slowest disturbance dies away with a time constant of "
                                + time.format(3) + ".";
                    case UNSTABLE ->
                        "The steady state is unstable: a disturbance, such as an inoculum, grows with a time constant of "
                                + time.format(3) + ".";
                    case NEUTRAL ->
                        "The state is neutrally stable: it depends on the start, as the end of a batch does.";
                    case UNKNOWN ->
                        "The run approaches this state. Its eigenvalues could not be had, so its stability is not proven.";
                }));
        if (!state.byNewton()) {
            notes.add("Newton's method did not converge, so this is where the integration came to rest.");
        }
        notes.addAll(state.warnings());
        Result approach = context.engine().run(context.design(), Engine.DEFAULT_POINTS, runner);
        return new Findings(
                context.title(),
                notes,
                List.of(ResultTables.summary(state.metrics())),
                figures(approach, state),
                Findings.map(
                        "metrics", state.metrics(),
                        "stability", state.stability().name().toLowerCase(Locale.ROOT),
                        "slowestEigenvalue", new Quantity(state.slowestRate(), Unit.parse("1/h")),
                        "method", state.byNewton() ? "newton" : "integration",
                        "warnings", state.warnings()));
    }

    private static List<Figure> figures(Result run, Equilibrium state) {
        ResultFigures figures = new ResultFigures("", run);
        return figures.leading().stream()
                .filter(series ->
                        state.metrics().containsKey("final." + series.output().id()))
                .<Figure>map(series -> {
                    Output output = series.output();
                    double level = state.metrics()
                            .get("final." + output.id())
                            .quantity()
                            .value();
                    return new LinePlot(
                            output.label(),
                            figures.timeLabel(),
                            output.heading(),
                            List.of(
                                    figures.curves(series, output.unit(), 0).getFirst(),
                                    new Curve(
                                            "steady state",
                                            new double[] {0, run.end().value()},
                                            new double[] {level, level},
                                            Curve.Style.DASHED,
                                            1)));
                })
                .toList();
    }
}
