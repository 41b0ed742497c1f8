package org.leaven.tests.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.leaven.formula.units.Numbers;

/** A small random design, written twice: as a file for the product, and as Java for a {@link FineStepSolution}. */
final class RandomTank {
    private static final int TIME = FineStepSolution.TIME;
    private static final int VOLUME = FineStepSolution.VOLUME;

    final FineStepSolution solution = new FineStepSolution();

    /** The ids of the series that the states stand for. */
    final List<String> ids = new ArrayList<>(List.of("time", "volume"));

    /** In hours. */
    final double duration;

    private final SplittableRandom random;
    private final StringBuilder organism = new StringBuilder();
    private final StringBuilder operation = new StringBuilder();
    private final String mode;
    private final int counter;
    private int names;

    private record Formula(String text, ToDoubleFunction<double[]> value) {
        double at(double[] y) {
            return value.applyAsDouble(y);
        }
    }

    RandomTank(long seed) {
        random = new SplittableRandom(seed);
        duration = Double.parseDouble(Numbers.format(between(0.1, 3000), 3));
        mode = List.of("batch", "fed-batch", "fed-batch", "continuous").get(random.nextInt(4));
        solution.overflows = mode.equals("continuous");
        counter = species("n", "", 0, 0);
        if (!mode.equals("batch")) {
            feed();
        }
        List<Runnable> parts = List.of(this::chain, this::culture, this::demand, this::clock);
        int always = random.nextInt(parts.size());
        IntStream.range(0, parts.size())
                .filter(i -> i == always || random.nextBoolean())
                .forEach(i -> parts.get(i).run());
    }

    String xml() {
        return "<reactor type='stirred-tank' mode='%s' volume='1 L'/>\n<organism name='m'>\n%s</organism>\n<operation duration='%s h'>\n%s</operation>"
                .formatted(mode, organism, duration, operation);
    }

    /** Evenly in the logarithm. */
    private double between(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private double magnitude() {
        return between(1e-12, 1e3);
    }

    private int species(String name, String role, double initial, double feed) {
        organism.append("<species name='%s' unit='g/L' %s/>\n".formatted(name, role));
        operation.append(
                "<concentration species='%s' initial='%s g/L' feed='%s g/L'/>\n".formatted(name, initial, feed));
        solution.initial.add(initial);
        solution.feed.add(feed);
        ids.add(name);
        return ids.size() - 1;
    }

    private void process(String rate, ToDoubleFunction<double[]> value, Map<Integer, Double> coefficients) {
        organism.append("<process name='p%s' rate='%s'>".formatted(names++, rate));
        new TreeMap<>(coefficients).forEach((species, coefficient) -> {
            organism.append("<coefficient species='%s' value='%s'/>".formatted(ids.get(species), coefficient));
            solution.reactions.add(new FineStepSolution.Reaction(species, y -> coefficient * value.applyAsDouble(y)));
        });
        organism.append("</process>\n");
    }

    private void event(String when, ToDoubleFunction<double[]> count, int species, double factor, double dose) {
        operation.append("<event name='e%s' %s><change target='%3$s' to='%4$s * %3$s + %5$s [g/L]'/></event>\n"
                .formatted(names++, when, ids.get(species), factor, dose));
        solution.jumps.add(new FineStepSolution.Jump(count, species, y -> factor * y[species] + dose));
    }

    private void count(String condition, Predicate<double[]> holds) {
        event("when='" + condition + "'", y -> holds.test(y) ? 1 : 0, counter, 1, 1);
    }

    private void timed(int species, double factor, double dose) {
        double first = duration * random.nextDouble();
        double interval = duration * between(0.1, 2);
        event(
                "at='%s h' every='%s h'".formatted(first, interval),
                y -> Math.max(0, Math.floor((y[TIME] - first) / interval) + 1),
                species,
                factor,
                dose);
    }

    private Predicate<double[]> watched(Predicate<double[]> condition) {
        solution.indicators.add(y -> condition.test(y) ? 1 : 0);
        return condition;
    }

    /** A pure number that follows the time, with a mean of about 1. */
    private Formula course() {
        double start = duration * random.nextDouble(0.02, 0.9);
        double width = duration * between(2e-3, 0.1);
        double height = Math.min(100, 0.3 * duration / width);
        double rate = 2 * Math.PI / (duration * between(0.02, 0.6));
        double level = random.nextDouble(-0.5, 0.95);
        String u = "((time - %s [h]) / %s [h])".formatted(start, width);
        String sine = "sin(%s [1/h] * time)".formatted(rate);
        ToDoubleFunction<double[]> x = y -> (y[TIME] - start) / width;
        Predicate<double[]> begun = watched(y -> y[TIME] > start);
        watched(y -> y[TIME] > start + width / 2);
        Predicate<double[]> over = watched(y -> y[TIME] > start + width);
        Predicate<double[]> day = watched(y -> Math.sin(rate * y[TIME]) > level);
        Formula shape = switch (random.nextInt(9)) {
            case 0 ->
                new Formula(
                        "if(%1$s >= 0 and 1 > %1$s, 1, 0)".formatted(u), y -> begun.test(y) && !over.test(y) ? 1 : 0);
            case 1 -> new Formula("exp(-%s^2)".formatted(u), y -> Math.exp(-Math.pow(x.applyAsDouble(y), 2)));
            case 2 ->
                new Formula(
                        "max(0, 1 - abs(2 * %s - 1))".formatted(u),
                        y -> Math.max(0, 1 - Math.abs(2 * x.applyAsDouble(y) - 1)));
            case 3 ->
                new Formula(
                        "(1 + tanh(%1$s)) / 2 * (1 - tanh(%1$s - 1)) / 2".formatted(u),
                        y -> (1 + Math.tanh(x.applyAsDouble(y))) * (1 - Math.tanh(x.applyAsDouble(y) - 1)) / 4);
            case 4 ->
                new Formula(
                        "if(%1$s > 0, %1$s^2.5 * exp(-%1$s) / 3, 0)".formatted(u),
                        y -> begun.test(y) ? Math.pow(x.applyAsDouble(y), 2.5) * Math.exp(-x.applyAsDouble(y)) / 3 : 0);
            case 5 -> new Formula("(%s > %s) / %s".formatted(sine, level, height), y -> day.test(y) ? 1 / height : 0);
            case 6 ->
                new Formula(
                        "max(0, %s - %s) / %s".formatted(sine, level, height),
                        y -> Math.max(0, Math.sin(rate * y[TIME]) - level) / height);
            case 7 ->
                new Formula("(1 + %s) / %s".formatted(sine, height), y -> (1 + Math.sin(rate * y[TIME])) / height);
            default -> new Formula("1 / " + height, y -> 1 / height);
        };
        Formula course = new Formula(shape.text + " * " + height, y -> height * shape.at(y));
        return random.nextInt(3) > 0 ? course : scheduled(course);
    }

    /** The same course by way of a parameter, or else steps between two values. */
    private Formula scheduled(Formula course) {
        String name = "u" + names++;
        operation.append("<parameter name='%s' value='1'/>".formatted(name));
        if (random.nextBoolean()) {
            operation.append("<schedule target='%s' formula='%s'/>\n".formatted(name, course.text));
            return new Formula(name, course.value);
        }
        double period = duration * between(0.05, 2);
        double share = random.nextDouble(0.05, 0.95);
        double second = random.nextBoolean() ? 0 : between(0.1, 3);
        operation.append("<schedule target='%s' repeat='%s h'><point time='%s h' value='%s'/></schedule>\n"
                .formatted(name, period, share * period, second));
        Predicate<double[]> late = watched(y -> y[TIME] % period >= share * period);
        return new Formula(name, y -> late.test(y) ? second : 1);
    }

    private void feed() {
        Formula course = course();
        double rate = between(0.2, 3) / duration;
        double full = 1 + between(0.1, 2);
        Formula law = switch (random.nextInt(3)) {
            case 0 -> new Formula("1 [L]", y -> 1);
            case 1 -> new Formula("volume", y -> y[VOLUME]);
            default -> {
                Predicate<double[]> open = watched(y -> y[VOLUME] < full);
                yield new Formula("if(%s [L] > volume, 1 [L], 0)".formatted(full), y -> open.test(y) ? 1 : 0);
            }
        };
        operation.append(
                "<schedule target='feedRate' formula='%s [1/h] * %s * %s'/>\n".formatted(rate, law.text, course.text));
        solution.flow = y -> rate * law.at(y) * course.at(y);
    }

    /** A turns into B, which is broken down with saturation; P is made while A lies in a narrow window. */
    private void chain() {
        double start = magnitude();
        double yield = magnitude() / start;
        int a = species("A", "", start, 0);
        int b = species("B", "", 0, 0);
        int p = species("P", "", 0, 0);
        double k = between(0.5, 10) / duration;
        Formula course = course();
        process("%s [1/h] * A * %s".formatted(k, course.text), y -> k * y[a] * course.at(y), Map.of(a, -1.0, b, yield));
        double half = start * yield * between(0.01, 1);
        double most = start * yield * between(0.1, 5) / duration;
        process(
                "%s [g/L/h] * B / (%s [g/L] + B)".formatted(most, half),
                y -> most * y[b] / (half + y[b]),
                Map.of(b, -1.0));
        double low = start * random.nextDouble(0.3, 0.9);
        double high = low * (1 + between(0.03, 0.1));
        double made = magnitude() / duration;
        Predicate<double[]> above = watched(y -> y[a] > low);
        Predicate<double[]> below = watched(y -> y[a] < high);
        String window = "A > %s [g/L] and %s [g/L] > A".formatted(low, high);
        process(
                "if(%s, %s [g/L/h], 0)".formatted(window, made),
                y -> above.and(below).test(y) ? made : 0,
                Map.of(p, 1.0));
        double level = start * yield * between(0.02, 0.5);
        switch (random.nextInt(4)) {
            case 0 -> count(window, above.and(below));
            case 1 -> count("B > %s [g/L]".formatted(level), y -> y[b] > level);
            case 2 -> event("when='%s [g/L] > A'".formatted(low / 2), y -> y[a] < low / 2 ? 1 : 0, a, 1, start);
            default -> timed(a, 0.5, start);
        }
    }

    /** X grows on S from an inoculum of any size, and is killed by many logs, at once or at a rate. */
    private void culture() {
        double food = magnitude();
        double crop = magnitude();
        int x = species("X", random.nextBoolean() ? "role='biomass'" : "", crop * between(1e-15, 0.1), 0);
        int s = species("S", "", food, random.nextBoolean() ? food : 0);
        double mu = between(5, 80) / duration;
        double half = food * between(0.2, 2);
        process(
                "%s [1/h] * S / (%s [g/L] + S) * X".formatted(mu, half),
                y -> mu * y[s] / (half + y[s]) * y[x],
                Map.of(x, 1.0, s, -food / crop));
        if (random.nextBoolean()) {
            timed(x, between(1e-12, 0.1), 0);
        } else {
            double kd = between(1, 30) / duration;
            Formula course = course();
            process("%s [1/h] * X * %s".formatted(kd, course.text), y -> kd * y[x] * course.at(y), Map.of(x, -1.0));
        }
        if (random.nextBoolean()) {
            double level = crop * between(1e-14, 0.5);
            count("X > %s [g/L]".formatted(level), y -> y[x] > level);
        }
    }

    /** Z is used at a constant rate until it is gone, and may be fed or dosed again. */
    private void demand() {
        double start = magnitude();
        int z = species("Z", "", start, random.nextBoolean() ? 0 : start * between(0.1, 5));
        double rate = start * between(0.5, 20) / duration;
        process(rate + " [g/L/h]", y -> rate, Map.of(z, -1.0));
        solution.exhaustible = z;
        if (random.nextBoolean()) {
            timed(z, 1, start * between(0.1, 2));
        }
        if (random.nextBoolean()) {
            count("0 >= Z", y -> y[z] <= 0);
        }
    }

    private void clock() {
        Formula course = course();
        double level = random.nextDouble(0.05, 0.9);
        count(course.text + " > " + level, y -> course.at(y) > level);
        double made = magnitude() / duration;
        process(
                "%s [g/L/h] * %s".formatted(made, course.text),
                y -> made * course.at(y),
                Map.of(species("Q", "", 0, 0), 1.0));
    }
}
