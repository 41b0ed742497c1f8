package org.leaven.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.data.Findings;
import org.leaven.data.Table;
import org.leaven.engine.Engine;
import org.leaven.engine.Output;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.check.Range;
import org.leaven.model.snapshot.Snapshot;

/** The times of {@code run --at}, in the order in which they were asked for, and a run's series at them. */
final class SampleTimes {
    private static final Pattern RANGE = Pattern.compile("(.+?)\\s*\\.\\.\\s*([^:]+):\\s*(\\d{1,9})");
    private static final Measure TIME = Measure.of(Unit.parse("h")).within(Range.closed(0, Double.POSITIVE_INFINITY));

    /** In s. Those of the run are ascending, and each stands once. */
    private final double[] asked;

    private final double[] ofRun;
    private final Unit unit;

    /** @param duration of the run */
    SampleTimes(String text, Quantity duration) {
        try {
            Matcher range = RANGE.matcher(text.strip());
            List<Quantity> times =
                    read(range.matches() ? List.of(range.group(1), range.group(2)) : List.of(text.split("[,;]", -1)));
            unit = times.getLast().unit();
            asked = range.matches()
                    ? spread(times.getFirst().si(), times.getLast().si(), Integer.parseInt(range.group(3)))
                    : times.stream().mapToDouble(Quantity::si).toArray();
            ofRun = Arrays.stream(asked).sorted().distinct().toArray();
            if (ofRun[ofRun.length - 1] > duration.si()) {
                throw new InputException(
                        new Quantity(ofRun[ofRun.length - 1], unit) + " is after the end of the run, at " + duration
                                + ".",
                        "Lengthen the run with --set \"duration=...\", or ask for earlier times.");
            }
        } catch (InputException e) {
            throw new ProblemException(Place.of("--at " + Spelling.quote(text)), e.reason(), e.remedy());
        }
    }

    /** A time without a unit has that of the last. */
    private static List<Quantity> read(List<String> texts) {
        if (texts.stream().anyMatch(one -> one.contains(".."))) {
            throw new InputException(
                    "The range has no count.", "Write it like 0 h..5 h:51, or list the times with commas.");
        }
        Unit last = TIME.read(texts.getLast()).unit();
        return texts.stream()
                .map(one -> TIME.read(Quantity.parse(one).unit().symbol().isEmpty() ? one + " " + last : one))
                .toList();
    }

    private static double[] spread(double from, double to, int count) {
        if (count < 2 || count > Engine.MOST_POINTS || from >= to) {
            throw new InputException(
                    "A range needs a first time before its last, and a count of 2 to " + Engine.MOST_POINTS + ".",
                    "Write it like 0 h..5 h:51.");
        }
        return IntStream.range(0, count)
                .mapToDouble(i -> i == count - 1 ? to : from + (to - from) * i / (count - 1))
                .toArray();
    }

    /** Runs a design. What is timed for the very end of its run does not happen. */
    Result sample(Engine engine, Snapshot design, Progress progress) {
        return engine.sample(design, ofRun, progress);
    }

    /** Says so if an event has ended the run before some of the times. */
    Stream<String> warnings(Result result) {
        return Stream.of("An event ends the run at " + result.end() + ", so later times have no values.")
                .filter(any -> result.times().length < ofRun.length);
    }

    /** The time and then each series, with its values in its own unit. */
    private Map<Output, List<Double>> columns(Result result) {
        Map<Output, List<Double>> columns = new LinkedHashMap<>();
        columns.put(
                new Output("time", "Time", unit),
                Arrays.stream(asked)
                        .mapToObj(time -> new Quantity(time, unit).value())
                        .toList());
        for (Series series : result.series()) {
            columns.put(
                    series.output(),
                    Arrays.stream(asked)
                            .mapToInt(time -> Arrays.binarySearch(ofRun, time))
                            .mapToObj(i -> i < series.values().length
                                    ? new Quantity(
                                                    series.values()[i],
                                                    series.output().unit())
                                            .value()
                                    : Double.NaN)
                            .toList());
        }
        return columns;
    }

    Map<String, Object> json(Result result) {
        Map<String, Object> all = new LinkedHashMap<>();
        columns(result)
                .forEach((output, values) ->
                        all.put(output.id(), Findings.map("unit", output.unit().symbol(), "values", values)));
        return all;
    }

    Table table(Result result) {
        Map<Output, List<Double>> columns = columns(result);
        return new Table(
                "Series at times",
                columns.keySet().stream()
                        .map(output -> Output.heading(output.id(), output.unit()))
                        .toList(),
                IntStream.range(0, asked.length)
                        .mapToObj(i -> columns.values().stream()
                                .<Object>map(values -> values.get(i))
                                .toList())
                        .toList());
    }
}
