package ccn.bench.internal.sensing;

import ccn.bench.internal.sensing.Trial.Rates;
import ccn.coordinator.internal.sensing.Fusion;
import ccn.coordinator.internal.sensing.Reading;
import ccn.coordinator.internal.sensing.SensingPolicy;
import ccn.coordinator.internal.sensing.SensingPolicy.Rule;
import ccn.input.internal.TextFiles;
import ccn.plot.internal.Chart;
import ccn.plot.internal.Figure;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** {@code bench/run sensing [FILE.svg]}: prints the rates and the cost of fusion, and draws the curves. */
public final class Main {
    private static final int SENSORS = 10;
    private static final int TABLE_ROUNDS = 100_000;
    private static final int CURVE_ROUNDS = 20_000;
    private static final double[] SETTINGS = {0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.45};

    private Main() {}

    public static void main(String[] args) {
        System.out.printf(
                Locale.ROOT, "SNR %.2f dB, %d samples a look%n", 10 * Math.log10(Trial.WEAK_SNR), Trial.SAMPLES);
        System.out.println(
                "sensors                               detection, false alarms    the same without reputation");
        printRow("one", new Trial(1, Liars.NONE, Trial.WEAK_SNR, TABLE_ROUNDS, 1), 0.1);
        for (Liars liars : Liars.values()) {
            printRow(liars.label(), new Trial(SENSORS, liars, Trial.WEAK_SNR, TABLE_ROUNDS, 1), Trial.TARGET);
        }
        printCost();
        if (args.length > 0) {
            TextFiles.write(Path.of(args[0]), Figure.svg(2, List.of(rules(), liars())));
        }
    }

    private static void printRow(String label, Trial trial, double falseAlarmRate) {
        Rates with = trial.run(Trial.policy(Rule.SOFT, 1, falseAlarmRate, true));
        Rates without = trial.run(Trial.policy(Rule.SOFT, 1, falseAlarmRate, false));
        System.out.printf(
                Locale.ROOT,
                "%-36s %9.1f%% %8.2f%% %15.1f%% %8.2f%%%n",
                label,
                100 * with.detection(),
                100 * with.falseAlarm(),
                100 * without.detection(),
                100 * without.falseAlarm());
    }

    private static void printCost() {
        int reports = 2_000_000;
        for (int sensors : new int[] {10, 10_000}) {
            String[] names = IntStream.range(0, sensors)
                    .mapToObj(index -> "sensor-" + index)
                    .toArray(String[]::new);
            Fusion fusion = new Fusion(SensingPolicy.defaults());
            SplittableRandom random = new SplittableRandom(1);
            long startNanos = System.nanoTime();
            for (int report = 0; report < reports; report++) {
                long nowNanos = report * 10_000L;
                fusion.report(names[report % sensors], new Reading.Energy(random.nextGaussian() / 2, 0, 64), nowNanos);
                fusion.verdict(nowNanos);
            }
            System.out.println("a report and a verdict, " + sensors + " sensors: "
                    + (System.nanoTime() - startNanos) / reports + " ns");
        }
    }

    private static Chart rules() {
        Chart chart = axes("Honest sensors, by rule");
        Theory theory = new Theory(Trial.SAMPLES);
        double[] detection = Arrays.stream(SETTINGS)
                .map(rate -> theory.detectionRate(Trial.WEAK_SNR, rate))
                .toArray();
        Trial one = new Trial(1, Liars.NONE, Trial.WEAK_SNR, TABLE_ROUNDS, 2);
        Trial ten = new Trial(SENSORS, Liars.NONE, Trial.WEAK_SNR, CURVE_ROUNDS, 2);
        curve(chart, "ten, soft", ten, rate -> Trial.policy(Rule.SOFT, 1, rate, true));
        curve(chart, "ten, 4 of 10", ten, rate -> Trial.policy(Rule.K_OF_N, 4, 0.05 + rate * 0.6, true));
        curve(chart, "ten, OR", ten, rate -> Trial.policy(Rule.OR, 1, rate / SENSORS, true));
        curve(chart, "one", one, rate -> Trial.policy(Rule.OR, 1, rate, true));
        return chart.dashed("one, in theory", SETTINGS, detection);
    }

    private static Chart liars() {
        Chart chart = axes("Ten sensors, soft rule, three lying").yRange(0.8, 1);
        for (Liars liars : List.of(Liars.OCCUPIED, Liars.FREE, Liars.OPPOSITE)) {
            Trial trial = new Trial(SENSORS, liars, Trial.WEAK_SNR, CURVE_ROUNDS, 3);
            curve(chart, liars.label(), trial, rate -> Trial.policy(Rule.SOFT, 1, rate, true));
        }
        return chart;
    }

    private static Chart axes(String title) {
        return new Chart(title)
                .x("false-alarm rate")
                .y("detection rate")
                .logX()
                .xRange(0.0005, 0.5)
                .yRange(0, 1);
    }

    private static void curve(Chart chart, String name, Trial trial, DoubleFunction<SensingPolicy> policy) {
        List<Rates> points =
                Arrays.stream(SETTINGS).mapToObj(policy).map(trial::run).toList();
        chart.lineWithMarkers(
                name,
                points.stream().mapToDouble(Rates::falseAlarm).toArray(),
                points.stream().mapToDouble(Rates::detection).toArray());
    }
}
