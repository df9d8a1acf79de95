package ccn.bench.internal.iq;

import ccn.cli.internal.Ccn;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;

/** {@code bench/run iq}: times the whole of {@code ccn sense} on 10 s of cu8 at 20 MS/s, from a cold start. */
public final class Main {
    private static final int BLOCK_SAMPLES = 1_000_000;
    private static final int BLOCKS = 200;

    private Main() {}

    public static void main(String[] args) throws IOException {
        Path file = Files.createTempFile("ccn-bench", ".cu8");
        try {
            writeToneInNoise(file);
            time(file, "590MHz:1MHz:20");
            time(file, "590MHz:12.5kHz:1600");
        } finally {
            Files.delete(file);
        }
    }

    private static void writeToneInNoise(Path file) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        byte[] block = new byte[2 * BLOCK_SAMPLES];
        for (int index = 0; index < block.length; index++) {
            int sample = index / 2;
            double phase = 2 * Math.PI * 0.1253 * sample - index % 2 * Math.PI / 2;
            block[index] = (byte) Math.round(127.5 + 20 * Math.cos(phase) + 8 * random.nextGaussian());
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int count = 0; count < BLOCKS; count++) {
                out.write(block);
            }
        }
    }

    private static void time(Path file, String channels) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String[] command = {"sense", file.toString(), "--center=600MHz", "--rate=20MHz", "--channels=" + channels};
        double startCpuSeconds = cpuSeconds();
        long startNanos = System.nanoTime();
        int status = Ccn.run(System.in, out, System.err, command);
        double seconds = (System.nanoTime() - startNanos) / 1e9;
        long occupied = out.toString(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.contains("occupied"))
                .count();
        if (status != 0 || occupied != 1) {
            throw new IllegalStateException("expected one occupied channel, not " + occupied);
        }
        double megasamples = BLOCKS * (BLOCK_SAMPLES / 1e6);
        System.out.printf(
                Locale.ROOT,
                "%-22s %6.1f MS/s by the clock, %6.1f MS per second of processor time on all threads%n",
                channels,
                megasamples / seconds,
                megasamples / (cpuSeconds() - startCpuSeconds));
    }

    private static double cpuSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }
}
