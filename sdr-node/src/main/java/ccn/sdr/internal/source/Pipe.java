package ccn.sdr.internal.source;

import ccn.sdr.internal.spectrum.Channel;
import ccn.sdr.internal.spectrum.Looks;
import ccn.sdr.internal.spectrum.Spectrum;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Standard input, read as fast as it comes. */
public final class Pipe implements Source {
    private static final String NAME = "standard input";

    private final InputStream bytes;
    private final Decoding decoding;
    private volatile boolean closed;

    public Pipe(InputStream bytes, Decoding decoding) {
        decoding.checkForPipe(NAME);
        this.bytes = bytes;
        this.decoding = decoding;
    }

    @Override
    public void run(Supplier<List<Channel>> wanted, Consumer<Spectrum> sink) throws IOException {
        try (Looks looks = decoding.open(bytes, NAME, CHANNEL_HZ)) {
            for (Spectrum look = looks.next(); look != null && !closed; look = looks.next()) {
                sink.accept(look);
            }
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
