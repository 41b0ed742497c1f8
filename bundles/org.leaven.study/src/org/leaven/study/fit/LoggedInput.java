package org.leaven.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Drive;

/** Turns the columns that logged one parameter into its schedule. */
final class LoggedInput {
    private final List<Double> times = new ArrayList<>();
    private final List<Double> values = new ArrayList<>();
    private boolean ramps;

    private LoggedInput() {}

    /** @param parts of one log, which follow each other in time */
    static Drive.Points schedule(List<ExperimentTable.Input> parts) {
        ExperimentTable.Input first = parts.getFirst();
        LoggedInput log = new LoggedInput();
        log.ramps = first.ramps();
        parts.stream()
                .sorted(Comparator.comparingDouble(part -> part.trace().times()[0]))
                .forEach(log::append);
        log.beginAtZero();
        if (first.interval() > 0) {
            log.average(first.interval());
        }
        return new Drive.Points(
                first.setting().key(),
                List.copyOf(log.times),
                List.copyOf(log.values),
                log.ramps,
                Double.POSITIVE_INFINITY,
                first.place());
    }

    private void append(ExperimentTable.Input part) {
        if (part.ramps() != ramps || !times.isEmpty() && part.trace().times()[0] < times.getLast()) {
            throw new ProblemException(
                    part.place(),
                    "Two columns drive " + part.setting().id() + ", at the same times or in different roles.",
                    "Map one of them to -, which leaves it out.");
        }
        Arrays.stream(part.trace().times()).forEach(times::add);
        Arrays.stream(part.trace().values()).forEach(values::add);
    }

    /** The value in force at time zero takes the place of earlier rows. Ramps that begin later hold their first value. */
    private void beginAtZero() {
        int early = (int) times.stream().filter(time -> time < 0).count();
        if (early == 0 && !ramps) {
            return;
        }
        double start = values.get(Math.max(0, early - 1));
        if (ramps && early > 0 && early < times.size()) {
            start += (values.get(early) - start) * times.get(early - 1) / (times.get(early - 1) - times.get(early));
        }
        times.subList(0, early).clear();
        values.subList(0, early).clear();
        if (times.isEmpty() || times.getFirst() > 0) {
            times.addFirst(0.0);
            values.addFirst(start);
        }
    }

    /** Steps with the same integral over each interval, so that a pump in pulses feeds as much. */
    private void average(double interval) {
        double first = times.getFirst();
        double last = times.getLast();
        double end = values.getLast();
        int count = (int) Math.min(Integer.MAX_VALUE, Math.ceil((last - first) / interval - 1e-9));
        if (count >= times.size()) {
            return;
        }
        double[] means = new double[count];
        int row = 0;
        for (int k = 0; k < count; k++) {
            double from = first + k * interval;
            double until = Math.min(last, from + interval);
            while (row + 2 < times.size() && times.get(row + 1) <= from) {
                row++;
            }
            for (int i = row; i + 1 < times.size() && times.get(i) < until; i++) {
                means[k] +=
                        integral(i, Math.max(from, times.get(i)), Math.min(until, times.get(i + 1))) / (until - from);
            }
        }
        times.clear();
        values.clear();
        for (int k = 0; k <= count; k++) {
            times.add(k < count ? first + k * interval : last);
            values.add(k < count ? means[k] : end);
        }
        ramps = false;
    }

    /** Over a stretch between a row and the next. */
    private double integral(int row, double from, double until) {
        if (until <= from) {
            return 0;
        }
        double slope = ramps ? (values.get(row + 1) - values.get(row)) / (times.get(row + 1) - times.get(row)) : 0;
        return (until - from) * (values.get(row) + slope * ((from + until) / 2 - times.get(row)));
    }
}
