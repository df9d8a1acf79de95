package ccn.plot.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** What was asked of an axis, and how that and the data become a range with round ticks. */
final class Axis {
    String label = "";
    boolean logarithmic;
    List<String> categories = List.of();
    private double fixedFrom = Double.NaN;
    private double fixedTo = Double.NaN;

    record Tick(double value, String label) {}

    record Scale(double from, double to, boolean logarithmic, List<Tick> ticks) {
        /** How far along the axis a value lies: 0 to 1 inside the range, not finite if it cannot be drawn. */
        double share(double value) {
            return logarithmic ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
        }
    }

    void fix(double from, double to) {
        if (!(from < to && Double.isFinite(to - from))) {
            throw new IllegalArgumentException("a range must rise, not run from " + from + " to " + to);
        }
        fixedFrom = from;
        fixedTo = to;
    }

    /** With {@code roundEnds}, a range that is not fixed grows to the next ticks. */
    Scale scale(DoubleStream values, int wantedTicks, boolean roundEnds) {
        boolean fixed = !Double.isNaN(fixedFrom);
        DoubleSummaryStatistics data = (fixed ? DoubleStream.of(fixedFrom, fixedTo) : values)
                .filter(value -> Double.isFinite(value) && (value > 0 || !logarithmic))
                .summaryStatistics();
        double from = data.getCount() == 0 ? 1 : data.getMin();
        double to = data.getCount() == 0 ? 1 : data.getMax();
        if (to - from <= Math.abs(from) * 1e-12) {
            double margin = from == 0 ? 1 : Math.abs(from) / 10;
            from -= margin;
            to += margin;
        }
        if (!categories.isEmpty()) {
            List<Tick> ticks = new ArrayList<>();
            categories.forEach(name -> ticks.add(new Tick(ticks.size(), name)));
            return new Scale(from, to, false, ticks);
        }
        return logarithmic
                ? decades(from, to, wantedTicks, !fixed)
                : linear(from, to, wantedTicks, roundEnds && !fixed);
    }

    private static Scale linear(double from, double to, int wantedTicks, boolean roundEnds) {
        double rough = (to - from) / wantedTicks;
        int exponent = (int) Math.floor(Math.log10(rough));
        double mantissa = rough / Math.pow(10, exponent);
        int digit = mantissa > 7 ? 10 : mantissa > 3 ? 5 : mantissa > 1.5 ? 2 : 1;
        BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
        double size = step.doubleValue();
        long first = (long) (roundEnds ? Math.floor(from / size + 1e-9) : Math.ceil(from / size - 1e-9));
        long last = (long) (roundEnds ? Math.ceil(to / size - 1e-9) : Math.floor(to / size + 1e-9));
        List<Tick> ticks = new ArrayList<>();
        for (long k = first; k <= last; k++) {
            ticks.add(tick(step.multiply(BigDecimal.valueOf(k))));
        }
        return new Scale(roundEnds ? first * size : from, roundEnds ? last * size : to, false, ticks);
    }

    private static Scale decades(double from, double to, int wantedTicks, boolean roundEnds) {
        int first = (int) Math.floor(Math.log10(from));
        int last = (int) Math.ceil(Math.log10(to));
        double low = roundEnds ? Math.pow(10, first) : from;
        double high = roundEnds ? Math.pow(10, last) : to;
        int[] digits = last - first <= 2 ? new int[] {1, 2, 5} : new int[] {1};
        List<Tick> ticks = new ArrayList<>();
        for (int exponent = first; exponent <= last; exponent += 1 + (last - first) / (wantedTicks + 3)) {
            for (int digit : digits) {
                Tick tick = tick(BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent));
                if (tick.value() >= low * (1 - 1e-9) && tick.value() <= high * (1 + 1e-9)) {
                    ticks.add(tick);
                }
            }
        }
        return new Scale(low, high, true, ticks);
    }

    private static Tick tick(BigDecimal value) {
        BigDecimal shortest = value.stripTrailingZeros();
        String plain = shortest.toPlainString();
        String scientific = shortest.unscaledValue() + "e" + -shortest.scale();
        boolean tooLong = plain.length() > 7 && scientific.length() < plain.length();
        return new Tick(value.doubleValue(), tooLong ? scientific : plain);
    }
}
