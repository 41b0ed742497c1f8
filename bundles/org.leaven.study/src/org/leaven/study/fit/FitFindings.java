package org.leaven.study.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.data.Findings;
import org.leaven.data.Proposal;
import org.leaven.data.Table;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.Figure;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.report.ResultFigures;
import org.leaven.engine.Output;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;

/** The estimates of a fit with their statistics, its plots, and in words what cannot be trusted. */
record FitFindings(
        List<FreeParameter> free,
        Estimates estimates,
        List<FittedCurves> experiments,
        List<ProfileLikelihood> profiles,
        Optional<Table> setups) {
    private static final double TIED = 0.98;

    Findings findings(String title, double before, List<String> others) {
        List<String> notes = new ArrayList<>();
        List<List<Object>> rows = new ArrayList<>();
        List<List<Object>> correlations = new ArrayList<>();
        List<Proposal> proposals = new ArrayList<>();
        Map<String, Object> parameters = new LinkedHashMap<>();
        Map<String, Object> details = new LinkedHashMap<>();
        for (int i = 0; i < free.size(); i++) {
            int index = i;
            String id = free.get(i).id();
            Unit unit = free.get(i).setting().unit();
            Quantity value = new Quantity(estimates.value(i), unit);
            Quantity error = new Quantity(estimates.standardError(i), unit.asDifference());
            List<Quantity> ends =
                    ends(i).mapToObj(end -> new Quantity(end, unit)).toList();
            rows.add(joined(
                    Stream.of(id, value.value(), unit.symbol(), error.value()),
                    ends.stream().map(Quantity::value)));
            List<Double> row = IntStream.range(0, free.size())
                    .mapToObj(j -> Math.rint(1000 * estimates.correlation(index, j)) / 1000)
                    .toList();
            correlations.add(joined(Stream.of(id), row.stream()));
            parameters.put(id, value);
            details.put(
                    id,
                    Findings.map(
                            "standardError",
                            error,
                            "interval",
                            ends.subList(0, 2),
                            "profileInterval",
                            ends.subList(2, ends.size()),
                            "atBound",
                            estimates.isAtBound(i),
                            "identifiable",
                            estimates.isIdentified(i),
                            "correlations",
                            row));
            doubts(i, value).forEach(notes::add);
            proposal(i, value, error).ifPresent(proposals::add);
        }
        List<String> patterns =
                experiments.stream().flatMap(one -> one.patterns().stream()).toList();
        if (!patterns.isEmpty()) {
            notes.add("The residuals are not random: " + String.join("; ", patterns)
                    + ". So the model misses something, and the standard errors and bands are too narrow.");
        }
        notes.addAll(others);

        Map<String, Object> quality = quality(before);
        Map<String, Object> data = Findings.map("parameters", parameters);
        data.putAll(quality);
        data.putAll(Findings.map(
                "estimates",
                details,
                "warnings",
                notes,
                "bands",
                experiments.stream().flatMap(one -> one.data().stream()).toList()));
        return new Findings(title, notes, tables(rows, quality, correlations), figures(), data, proposals);
    }

    private List<Table> tables(List<List<Object>> rows, Map<String, Object> quality, List<List<Object>> correlations) {
        return Stream.concat(
                        Stream.of(
                                new Table("Estimates", headings(), rows),
                                new Table(
                                        "Quality",
                                        List.of("figure", "value"),
                                        quality.entrySet().stream()
                                                .map(entry -> List.of(entry.getKey(), entry.getValue()))
                                                .toList()),
                                new Table(
                                        "Correlations",
                                        Stream.concat(
                                                        Stream.of("with"),
                                                        free.stream().map(FreeParameter::id))
                                                .toList(),
                                        correlations)),
                        setups.stream())
                .toList();
    }

    /** An estimate for a data file alone has no place in the design. */
    private Optional<Proposal> proposal(int i, Quantity value, Quantity error) {
        FreeParameter one = free.get(i);
        boolean shared = one.experiment() < 0;
        return Optional.of(new Proposal(
                        shared ? one.setting().key() : one.idInOwner(),
                        value,
                        caveat(i, error),
                        List.of(),
                        one.owner()))
                .filter(any -> estimates.hasEffect(i) && (shared || !one.owner().isEmpty()));
    }

    private List<String> headings() {
        List<String> all = List.of(
                "parameter", "value", "unit", "standard error", "2.5 %", "97.5 %", "profile 2.5 %", "profile 97.5 %");
        return all.subList(0, all.size() - (profiles.isEmpty() ? 2 : 0));
    }

    private String caveat(int i, Quantity error) {
        if (estimates.isAtBound(i)) {
            return "At its bound.";
        }
        return estimates.isIdentified(i) ? "Standard error " + error.format(2) + "." : "Not identifiable by itself.";
    }

    private Map<String, Object> quality(double before) {
        return Findings.map(
                "sumOfSquares",
                estimates.sumOfSquares(),
                "initialSumOfSquares",
                before,
                "measurements",
                estimates.residuals().length,
                "degreesOfFreedom",
                estimates.degreesOfFreedom(),
                "aic",
                estimates.aic());
    }

    private static List<Object> joined(Stream<Object> first, Stream<?> rest) {
        return Stream.<Object>concat(first, rest).toList();
    }

    private DoubleStream ends(int i) {
        DoubleStream linear = DoubleStream.of(estimates.limit(i, -1), estimates.limit(i, 1));
        return profiles.isEmpty()
                ? linear
                : DoubleStream.concat(
                        linear,
                        DoubleStream.of(profiles.get(i).low(), profiles.get(i).high()));
    }

    private List<String> doubts(int i, Quantity value) {
        String name = "'" + free.get(i).id() + "' ";
        if (!estimates.isIdentified(i)) {
            return List.of(name + "is not identifiable: "
                    + (estimates.hasEffect(i)
                            ? "a change in it can be made up for by the other parameters. Hold one of them."
                            : "these measurements do not depend on it."));
        }
        List<String> doubts = new ArrayList<>();
        if (estimates.isAtBound(i)) {
            doubts.add(
                    name + "is at its bound, " + value
                            + ". The data would take it further, so the model may not suit them, and its interval is only a guide.");
        } else if (estimates.reach() * estimates.standardError(i) > Math.abs(value.si())) {
            doubts.add(name + "is poorly determined: its interval is wider than its value."
                    + (profiles.isEmpty() ? " A profile likelihood says more." : ""));
        }
        if (!profiles.isEmpty()
                && Double.isNaN(profiles.get(i).low() + profiles.get(i).high())) {
            doubts.add(name + "has a profile that stays flat on one side, so the data set it no limit there.");
        }
        IntStream.range(i + 1, free.size())
                .filter(j -> Math.abs(estimates.correlation(i, j)) > TIED)
                .forEach(j -> doubts.add(name + "and '" + free.get(j).id()
                        + "' are strongly correlated, so only their combination is well known."));
        return doubts;
    }

    private List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        experiments.forEach(one -> figures.addAll(one.ofMeasured(false)));
        experiments.stream()
                .collect(Collectors.groupingBy(one -> one.axis().id(), LinkedHashMap::new, Collectors.toList()))
                .forEach((id, alike) -> {
                    Output axis = alike.getFirst().axis();
                    List<Curve> residuals = new ArrayList<>();
                    alike.forEach(
                            one -> residuals.addAll(one.residualCurves(axis.unit(), residuals.size(), one.suffix())));
                    figures.add(new LinePlot(
                            "Residuals" + (id.equals("time") ? "" : " against " + id),
                            axis.heading(),
                            "Measured less fitted",
                            residuals));
                });
        for (int i = 0; i < profiles.size(); i++) {
            ProfileLikelihood profile = profiles.get(i);
            Unit unit = free.get(i).setting().unit();
            double[] x = ResultFigures.in(unit, profile.values());
            figures.add(new LinePlot(
                    "Profile of " + free.get(i).id(),
                    Output.heading(free.get(i).id(), unit),
                    "Sum of squares",
                    List.of(
                            new Curve("profile", x, profile.sums(), Curve.Style.LINE, 0),
                            new Curve(
                                    "95 % limit",
                                    new double[] {x[0], x[x.length - 1]},
                                    new double[] {profile.threshold(), profile.threshold()},
                                    Curve.Style.DASHED,
                                    1))));
        }
        experiments.forEach(one -> figures.addAll(one.ofPredicted()));
        experiments.forEach(one -> figures.add(one.overview()));
        return figures;
    }
}
