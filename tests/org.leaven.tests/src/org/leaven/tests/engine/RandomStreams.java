package org.leaven.tests.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A culture with random feeds, withdrawals and portions, written twice: as a file for the product, and as balances of amounts
 * that the classical Runge-Kutta method solves. Units are hours, litres and grams, and the run lasts 10 h.
 */
final class RandomStreams {
    static final List<String> SPECIES = List.of("X", "S", "P");
    static final int VOLUME = 3;

    private static final double DURATION = 10;
    private static final int STEPS = 400;

    private final SplittableRandom random;
    private final boolean overflows;
    private final double mu;
    private final StringBuilder operation = new StringBuilder();
    private final List<Flow> feeds = new ArrayList<>();
    private final List<Flow> withdrawals = new ArrayList<>();

    /** What happens to the amounts and the volume at each time. */
    private final SortedMap<Double, List<Consumer<double[]>>> events = new TreeMap<>();

    /**
     * @param shares a feed's concentrations, or what a withdrawal lets pass of each species
     * @param rate at a time and a state
     */
    private record Flow(String name, double[] shares, ToDoubleBiFunction<Double, double[]> rate) {}

    RandomStreams(long seed) {
        random = new SplittableRandom(seed);
        overflows = random.nextInt(3) == 0;
        mu = random.nextDouble(0.1, 0.8);
        IntStream.range(0, random.nextInt(1, 4)).forEach(this::feed);
        IntStream.range(0, random.nextInt(3)).forEach(this::withdrawal);
        if (random.nextBoolean()) {
            operation.append("<evaporation rate='0.002 L/h'/>");
            withdrawals.add(new Flow("", new double[3], (time, y) -> 0.002));
        }
        IntStream.range(0, random.nextInt(4)).forEach(this::event);
    }

    String xml() {
        return """
                <reactor type='stirred-tank' mode='%s' volume='1 L'/>
                <organism name='m'><species name='X' unit='g/L' role='biomass'/><species name='S' unit='g/L'/><species name='P' unit='g/L'/>
                <process name='p' rate='%s [1/h] * S / (2 [g/L] + S) * X'><coefficient species='X' value='1'/>
                <coefficient species='S' value='-2'/><coefficient species='P' value='0.5'/></process></organism>
                <operation duration='10 h'><concentration species='X' initial='0.1 g/L'/><concentration species='S' initial='10 g/L'/>%s</operation>""".formatted(overflows ? "continuous" : "fed-batch", mu, operation);
    }

    private void feed(int number) {
        String name = "in" + number;
        double[] strengths = {random.nextInt(4) == 0 ? 1 : 0, random.nextDouble(50, 200), random.nextDouble()};
        operation.append("<feed name='" + name + "'>");
        for (int i = 0; i < strengths.length; i++) {
            operation.append(
                    "<ingredient species='%s' concentration='%s g/L'/>".formatted(SPECIES.get(i), strengths[i]));
        }
        double rate = random.nextDouble(0.02, 0.1);
        int law = random.nextInt(3);
        operation.append("</feed><schedule target='%sRate' formula='%s [L/h] * %s'/>"
                .formatted(
                        name,
                        rate,
                        List.of(
                                        "exp(time / 9 [h])",
                                        "(1 + X / (X + 1 [g/L]))",
                                        "(1 + " + name + ".volume / volume / 2)")
                                .get(overflows && law == 2 ? 0 : law)));
        feeds.add(new Flow(
                name,
                strengths,
                (time, y) -> rate
                        * (law == 1
                                ? 1 + y[0] / (y[0] + y[VOLUME])
                                : law == 0 || overflows
                                        ? Math.exp(time / 9)
                                        : 1 + y[VOLUME + 1 + number] / y[VOLUME] / 2)));
    }

    private void withdrawal(int number) {
        double cells = random.nextDouble();
        double product = random.nextDouble();
        double rate = random.nextDouble(overflows ? 0.008 : 0.2);
        String name = "out" + number;
        operation.append("<withdrawal name='%s' retention='%s'><retained species='P' retention='%s'/></withdrawal>"
                .formatted(name, cells, product));
        operation.append("<schedule target='%sRate' formula='%s [1/h] * volume'/>".formatted(name, rate));
        withdrawals.add(new Flow(name, new double[] {1 - cells, 1, 1 - product}, (time, y) -> rate * y[VOLUME]));
    }

    private void event(int number) {
        double first = random.nextDouble(DURATION / 2);
        double interval = random.nextDouble(1, 5);
        double level = random.nextBoolean() ? random.nextDouble(5, 30) : 1e6;
        operation.append("<event name='e%s' at='%s h' every='%s h' when='%s [g/L] > S'>"
                .formatted(number, first, interval, level));
        List<Consumer<double[]>> portions =
                Stream.generate(this::portion).limit(random.nextInt(1, 4)).toList();
        operation.append("</event>");
        for (int i = 0; first + i * interval < DURATION; i++) {
            events.computeIfAbsent(first + i * interval, time -> new ArrayList<>())
                    .add(y -> {
                        if (y[1] / y[VOLUME] < level) {
                            portions.forEach(portion -> portion.accept(y));
                            double scale = overflows ? 1 / y[VOLUME] : 1;
                            IntStream.rangeClosed(0, VOLUME).forEach(k -> y[k] *= scale);
                        }
                    });
        }
    }

    private Consumer<double[]> portion() {
        int which = random.nextInt(feeds.size());
        Flow feed = feeds.get(which);
        ObjDoubleConsumer<double[]> dose = (y, volume) -> {
            IntStream.range(0, VOLUME).forEach(i -> y[i] += volume * feed.shares[i]);
            y[VOLUME] += volume;
            y[VOLUME + 1 + which] += volume;
        };
        double size = random.nextDouble(0.01, 0.2);
        int kind = random.nextInt(3);
        if (kind == 0) {
            operation.append("<dose feed='%s' volume='%s [L]'/>".formatted(feed.name, size));
            return y -> dose.accept(y, size);
        } else if (kind == 1) {
            double aim = 100 * size;
            operation.append("<topUp feed='%s' species='S' to='%s [g/L]'/>".formatted(feed.name, aim));
            return y -> dose.accept(y, Math.max(0, (aim * y[VOLUME] - y[1]) / (feed.shares[1] - aim)));
        }
        boolean filtered =
                !withdrawals.isEmpty() && !withdrawals.getFirst().name.isEmpty() && random.nextBoolean();
        operation.append("<draw volume='%s * volume' %s/>".formatted(size, filtered ? "through='out0'" : ""));
        return y -> {
            double taken = size * (overflows ? 1 : y[VOLUME]);
            IntStream.range(0, VOLUME)
                    .forEach(i -> y[i] -= taken * y[i] / y[VOLUME] * (filtered ? withdrawals.getFirst().shares[i] : 1));
            y[VOLUME] -= taken;
        };
    }

    /** The amount of each species at the end, then the volume, then that of each feed so far. */
    double[] solve() {
        double[] y = new double[VOLUME + 1 + feeds.size()];
        y[0] = 0.1;
        y[1] = 10;
        y[VOLUME] = 1;
        events.put(DURATION, List.of());
        double time = 0;
        for (Map.Entry<Double, List<Consumer<double[]>>> next : events.entrySet()) {
            int count = (int) Math.ceil(STEPS * (next.getKey() - time));
            for (int i = 0; i < count; i++) {
                step(time + (next.getKey() - time) * i / count, (next.getKey() - time) / count, y);
            }
            time = next.getKey();
            next.getValue().forEach(event -> event.accept(y));
        }
        return y;
    }

    private void step(double time, double h, double[] y) {
        double[] sum = new double[y.length];
        double[] slope = new double[y.length];
        double[] reach = {0, h / 2, h / 2, h};
        for (int stage = 0; stage < reach.length; stage++) {
            double[] at = y.clone();
            for (int i = 0; i < y.length; i++) {
                at[i] += reach[stage] * slope[i];
            }
            slope = rates(time + reach[stage], at);
            for (int i = 0; i < y.length; i++) {
                sum[i] += (stage % 3 == 0 ? 1 : 2) * slope[i];
            }
        }
        Arrays.setAll(y, i -> y[i] + h / 6 * sum[i]);
    }

    private double[] rates(double time, double[] y) {
        double growth = mu * y[1] / (2 * y[VOLUME] + y[1]) * y[0];
        double[] rates = Arrays.copyOf(new double[] {growth, -2 * growth, 0.5 * growth}, y.length);
        for (Flow feed : feeds) {
            double flow = feed.rate.applyAsDouble(time, y);
            IntStream.range(0, VOLUME).forEach(i -> rates[i] += flow * feed.shares[i]);
            rates[VOLUME] += flow;
            rates[VOLUME + 1 + feeds.indexOf(feed)] = flow;
        }
        for (Flow withdrawal : withdrawals) {
            double flow = withdrawal.rate.applyAsDouble(time, y);
            IntStream.range(0, VOLUME).forEach(i -> rates[i] -= flow * withdrawal.shares[i] * y[i] / y[VOLUME]);
            rates[VOLUME] -= flow;
        }
        double overflow = overflows ? rates[VOLUME] : 0;
        IntStream.rangeClosed(0, VOLUME).forEach(i -> rates[i] -= overflow * y[i] / y[VOLUME]);
        return rates;
    }
}
