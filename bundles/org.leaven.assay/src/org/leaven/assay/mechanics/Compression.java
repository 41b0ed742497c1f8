package org.leaven.assay.mechanics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.inference.TTest;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.leaven.assay.Assay;
import org.leaven.assay.AssayContext;
import org.leaven.assay.regression.CurveFit;
import org.leaven.data.Table;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.LinePlot;
import org.leaven.engine.Output;
import org.leaven.formula.units.Unit;

/** Stress against Hencky strain up to fracture, after Leenen (1997), chapter 5. */
public final class Compression extends Assay {
    /** The stress has passed its peak once it has fallen by this share of its highest value ever. */
    private static final double DROP = 0.1;

    private static final List<Output> RESULTS = List.of(
            new Output("fractureStress", "Stress at fracture", Unit.parse("kPa")),
                    new Output("fractureStrain", "Strain at fracture", Unit.NONE),
            new Output("fractureEnergy", "Fracture energy", Unit.parse("kJ/m3")),
                    new Output("youngsModulus", "Young's modulus", Unit.parse("kPa")));

    /** A sample's curve, and its results in the order above. */
    private record Sample(double[] strain, double[] stress, double[] results, double modulusWidth) {}

    public Compression() {
        super(
                "Force against displacement gives the fracture properties and Young's modulus. A column 'sample' marks replicates,"
                        + " and with a column 'gel' two gels get a t-test.",
                new Role("force", "N", "load|f"),
                new Role("displacement", "mm", "distance|travel|compression|extension"),
                new Role("sample", "", "replicate|rep|specimen"),
                new Role("gel", "", "material"));
        choice("shape", "the shape of a sample", "cylinder", "bead");
        input("diameter", "the diameter of a sample", "mm");
        input("height", "the height of a cylinder", "mm");
    }

    @Override
    public void run(AssayContext context) {
        double[] force = context.values("force");
        double[] travel = context.values("displacement");
        Function<String, IntFunction<String>> label = role -> context.find(role)
                .<IntFunction<String>>map(column -> column::text)
                .orElse(row -> "");
        IntFunction<String> gel = label.apply("gel");
        IntFunction<String> sample = label.apply("sample");
        Map<String, List<Sample>> gels = new LinkedHashMap<>();
        Arrays.stream(context.table().rows())
                .filter(row -> Double.isFinite(force[row] + travel[row]))
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> List.of(gel.apply(row), sample.apply(row)), LinkedHashMap::new, Collectors.toList()))
                .forEach((key, rows) -> gels.computeIfAbsent(key.getFirst(), name -> new ArrayList<>())
                        .add(analyse(
                                context,
                                String.join(" ", key).strip(),
                                rows.stream().mapToDouble(row -> force[row]).toArray(),
                                rows.stream().mapToDouble(row -> travel[row]).toArray())));
        List<Curve> curves = new ArrayList<>();
        List<List<Object>> rows = new ArrayList<>();
        List<String> names = List.copyOf(gels.keySet());
        gels.forEach((name, samples) -> {
            samples.forEach(one -> curves.add(new Curve(
                            one == samples.getFirst() ? name : "",
                            one.strain,
                            Arrays.stream(one.stress).map(pa -> pa / 1000).toArray(),
                            Curve.Style.LINE,
                            names.indexOf(name))
                    .thinned()));
            for (int i = 0; i < RESULTS.size(); i++) {
                Output result = RESULTS.get(i);
                SummaryStatistics all = summary(samples, i);
                double width =
                        samples.size() == 1 && i == 3 ? samples.getFirst().modulusWidth : CurveFit.meanWidth(all);
                context.report(
                        (gels.size() > 1 ? name + "." : "") + result.id(),
                        result.label(),
                        result.unit().symbol(),
                        all.getMean(),
                        width);
                rows.add(List.of(
                        name,
                        result.id(),
                        samples.size(),
                        result.unit().fromSi(all.getMean()),
                        samples.size() > 1 ? result.unit().fromSi(all.getStandardDeviation()) : Double.NaN,
                        result.unit().symbol()));
            }
        });
        context.add(new Table("Replicates", List.of("gel", "id", "samples", "mean", "deviation", "unit"), rows));
        if (gels.size() == 2 && gels.values().stream().allMatch(samples -> samples.size() > 1)) {
            context.add(new Table(
                    "Differences",
                    List.of("id", "p", "different"),
                    IntStream.range(0, RESULTS.size())
                            .mapToObj(i -> difference(
                                    RESULTS.get(i),
                                    summary(gels.get(names.get(0)), i),
                                    summary(gels.get(names.get(1)), i)))
                            .toList()));
        }
        context.add(new LinePlot("Stress against strain", "Hencky strain", "Stress (kPa)", curves));
    }

    private static SummaryStatistics summary(List<Sample> samples, int result) {
        return CurveFit.summary(samples.stream().mapToDouble(one -> one.results[result]));
    }

    /** Welch's t-test, at 95 %. */
    private static List<Object> difference(Output result, SummaryStatistics a, SummaryStatistics b) {
        double p = a.getVariance() + b.getVariance() > 0 ? new TTest().tTest(a, b) : Double.NaN;
        return List.of(result.id(), p, p < 0.05 ? "yes" : "not shown");
    }

    /** The bearing area is A0 h0 / h for a cylinder, and pi (r^2 - (r - c)^2) for a bead whose radius is shortened by c. */
    private static Sample analyse(AssayContext context, String name, double[] force, double[] travel) {
        boolean bead = context.text("shape").equals("bead");
        double radius = context.positive("diameter") / 2;
        double height = bead ? 2 * radius : context.positive("height");
        int[] used = IntStream.range(0, force.length)
                .filter(i -> Math.abs(travel[i]) > 0 && Math.abs(travel[i]) < height)
                .toArray();
        double[] strain = Arrays.stream(used)
                .mapToDouble(i -> -Math.log(1 - Math.abs(travel[i]) / height))
                .toArray();
        double[] stress = Arrays.stream(used)
                .mapToDouble(i -> Math.abs(force[i])
                        / Math.PI
                        / (bead
                                ? radius * radius - Math.pow(radius - Math.abs(travel[i]) / 2, 2)
                                : radius * radius * height / (height - Math.abs(travel[i]))))
                .toArray();
        SimpleRegression elastic = CurveFit.line(strain, stress, i -> strain[i] >= 0.025 && strain[i] <= 0.075);
        if (elastic.getN() < 2) {
            throw context.table()
                    .refuse(
                            "The sample " + name + " has fewer than two points between 2.5 and 7.5 % strain.",
                            "Check its size, and that displacement counts from first contact.");
        }
        double drop = DROP * Arrays.stream(stress).max().orElseThrow();
        int peak = (int) Arrays.stream(strain).takeWhile(value -> value < 0.025).count();
        int i = peak;
        for (; i < stress.length && stress[i] > stress[peak] - drop; i++) {
            peak = stress[i] > stress[peak] ? i : peak;
        }
        if (i == stress.length) {
            context.note("The sample " + (name + " ").stripLeading()
                    + "did not fracture, so its values at the highest stress are lower limits.");
        }
        double energy = strain[0] * stress[0] / 2
                + IntStream.rangeClosed(1, peak)
                        .mapToDouble(k -> (stress[k] + stress[k - 1]) / 2 * (strain[k] - strain[k - 1]))
                        .sum();
        return new Sample(
                strain,
                stress,
                new double[] {stress[peak], strain[peak], energy, elastic.getSlope()},
                CurveFit.slopeWidth(elastic));
    }
}
