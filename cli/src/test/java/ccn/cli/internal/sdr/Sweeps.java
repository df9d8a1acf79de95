package ccn.cli.internal.sdr;

import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Writes sweeps with the quirks of each tool. A level function takes MHz and gives dB. */
final class Sweeps {
    static final double FLOOR_DB = -24;

    private Sweeps() {}

    /** Channels of 8 MHz from 470 MHz, which are 12 dB up where the pattern has an x. */
    static DoubleUnaryOperator television(String pattern) {
        return megahertz -> {
            int channel = (int) Math.floor((megahertz - 470) / 8);
            return FLOOR_DB + (channel >= 0 && channel < pattern.length() && pattern.charAt(channel) == 'x' ? 12 : 0);
        };
    }

    /** Rows of 2 MHz, each with its last level printed twice. */
    static String rtlPower(int fromMhz, int toMhz, int bins, DoubleUnaryOperator level) {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder();
        for (int low = fromMhz; low < toMhz; low += 2) {
            String row = row(low, 2, bins, megahertz -> level.applyAsDouble(megahertz) + 0.1 * random.nextGaussian());
            csv.append(row).append(row, row.lastIndexOf(','), row.length()).append('\n');
        }
        return csv.toString();
    }

    /** Rows of 5 MHz out of order, each a single FFT, with a timestamp that changes inside the sweep. */
    static String hackrf(int fromMhz, int toMhz, DoubleUnaryOperator level) {
        Random random = new Random(2);
        DoubleUnaryOperator noisy =
                megahertz -> level.applyAsDouble(megahertz) + 10 * Math.log10(random.nextExponential());
        StringBuilder csv = new StringBuilder();
        for (int low = fromMhz; low < toMhz; low += 20) {
            for (int offset : new int[] {0, 10, 5, 15}) {
                csv.append(row(low + offset, 5, 101, noisy).replace("10:00:00", "10:00:00." + low / 50))
                        .append('\n');
            }
        }
        return csv.toString();
    }

    /** Without a repeated level or a line end. */
    static String row(double lowMhz, double spanMhz, int bins, DoubleUnaryOperator level) {
        StringBuilder row = new StringBuilder(String.format(
                Locale.ROOT,
                "2026-01-05, 10:00:00, %.0f, %.0f, %.2f, 64",
                lowMhz * 1e6,
                (lowMhz + spanMhz) * 1e6,
                spanMhz * 1e6 / bins));
        for (int bin = 0; bin < bins; bin++) {
            row.append(
                    String.format(Locale.ROOT, ", %.2f", level.applyAsDouble(lowMhz + (bin + 0.5) * spanMhz / bins)));
        }
        return row.toString();
    }
}
