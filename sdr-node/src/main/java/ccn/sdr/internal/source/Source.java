package ccn.sdr.internal.source;

import ccn.sdr.internal.spectrum.Channel;
import ccn.sdr.internal.spectrum.Spectrum;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A live supply of looks. */
public interface Source extends AutoCloseable {
    /** Live spectra of IQ samples resolve channels this narrow, since the band plan may come later or change. */
    double CHANNEL_HZ = 50e3;

    /**
     * Hands over each look as it is taken, until the source ends or is closed.
     *
     * @param wanted the channels that matter now, for a source that can be tuned
     */
    void run(Supplier<List<Channel>> wanted, Consumer<Spectrum> sink) throws IOException, InterruptedException;

    /** May be called from any thread, and stops whatever the source has started. */
    @Override
    void close();
}
