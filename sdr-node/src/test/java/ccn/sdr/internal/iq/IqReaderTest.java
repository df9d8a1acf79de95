package ccn.sdr.internal.iq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ccn.sdr.internal.spectrum.Average;
import ccn.sdr.internal.spectrum.Slice;
import ccn.sdr.internal.spectrum.Spectrum;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class IqReaderTest {
    @Property(seed = "1", tries = 30)
    void theBinsAddUpToThePowerHoweverThePipeCutsTheBytes(
            @ForAll @IntRange(min = 60_000, max = 200_000) int length, @ForAll @IntRange(min = 1, max = 999) int chunk)
            throws IOException {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);
        InputStream pipe = new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] target, int offset, int wanted) {
                return super.read(target, offset, Math.min(wanted, chunk));
            }
        };
        Capture capture = Capture.raw(SampleFormat.CU8, 0, 1e6, Capture.UNTIL_THE_END);

        Average average = new Average();
        try (IqReader reader =
                new IqReader(new BufferedInputStream(pipe, 1), List.of(capture).iterator(), 1e5, warning -> {})) {
            for (Spectrum look = reader.next(); look != null; look = reader.next()) {
                average.add(look);
            }
        }

        Slice slice = average.mean().slices().get(0);
        // I and Q are each uniform from -1 to 1.
        assertThat(IntStream.range(0, 1024).mapToDouble(slice::power).sum()).isCloseTo(2.0 / 3, withinPercentage(3));
        assertThat(average.mean().exposure().frames()).isEqualTo(length / 2048);
    }
}
