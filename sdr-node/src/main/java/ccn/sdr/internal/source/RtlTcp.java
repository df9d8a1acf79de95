package ccn.sdr.internal.source;

import ccn.input.internal.InputException;
import ccn.sdr.internal.iq.Capture;
import ccn.sdr.internal.iq.IqReader;
import ccn.sdr.internal.iq.SampleFormat;
import ccn.sdr.internal.iq.Tuning;
import ccn.sdr.internal.spectrum.Channel;
import ccn.sdr.internal.spectrum.Looks;
import ccn.sdr.internal.spectrum.Slice;
import ccn.sdr.internal.spectrum.Spectrum;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A dongle behind rtl_tcp. It hops over the wanted channels, or stays at a given centre; each round is one look. */
public final class RtlTcp implements Restarting.Receiver {
    private static final int MAGIC = 0x52544C30;
    private static final int SET_FREQUENCY = 1;
    private static final int SET_RATE = 2;
    private static final int SET_GAIN_MODE = 3;
    private static final int SET_GAIN = 4;
    private static final int MANUAL_GAIN = 1;

    private static final double DEFAULT_RATE_HZ = 2.4e6;
    private static final int CONNECT_MILLIS = 5000;
    private static final int DWELL_BYTES = 65_536;
    /** The dongle's filter rolls off over this part of the span at each end, which is left out. */
    private static final int SPAN_PER_RIM = 8;

    private final InetSocketAddress address;
    private final Tuning tuning;
    private final double rateHz;
    private final double gainDb;
    private final Duration settleTime;

    /** The gain is fixed, because automatic gain would give each hop a floor of its own. */
    public RtlTcp(InetSocketAddress address, Tuning tuning, double gainDb, Duration settleTime) {
        this.address = address;
        this.tuning = tuning;
        this.gainDb = gainDb;
        this.settleTime = settleTime;
        rateHz = tuning.rateHz().orElse(DEFAULT_RATE_HZ);
        if (!(rateHz > 225_000 && rateHz <= 300_000) && !(rateHz > 900_000 && rateHz <= 3_200_000)) {
            throw new InputException("--rate for rtl_tcp must be from 225001Hz to 300kHz, or from 900001Hz to 3.2MHz");
        }
        if (!(gainDb >= 0 && gainDb <= 60)) {
            throw new InputException("--gain must be from 0dB to 60dB");
        }
    }

    @Override
    public String name() {
        return "rtl_tcp at " + address.getHostString() + ":" + address.getPort();
    }

    @Override
    public Looks open(Supplier<List<Channel>> wanted) {
        return new Session(wanted);
    }

    private final class Session implements Looks {
        private final Supplier<List<Channel>> wanted;
        private final Socket socket = new Socket(Proxy.NO_PROXY);
        private final byte[] block = new byte[DWELL_BYTES];
        private Tuner tuner = Tuner.UNKNOWN;
        private long tunedHz = -1;

        Session(Supplier<List<Channel>> wanted) {
            this.wanted = wanted;
        }

        @Override
        public @Nullable Spectrum next() throws IOException {
            if (!socket.isConnected()) {
                connect();
            }
            List<Slice> slices = new ArrayList<>();
            long[] centresHz = centresHz();
            if (centresHz.length == 0) {
                // The server queues whatever is not read.
                readBlock();
            }
            for (long centreHz : centresHz) {
                tune(centreHz);
                readBlock();
                Spectrum hop = spectrum(centreHz);
                Slice whole = hop.slices().get(0);
                Slice middle = whole.cropped(whole.grid().bins() / SPAN_PER_RIM);
                // An overloaded hop counts as a strong carrier, and says nothing of the other hops.
                slices.add(hop.exposure().overloaded() ? middle.allOverflowed() : middle);
            }
            return new Spectrum(slices, Spectrum.Exposure.ONE_SWEEP);
        }

        @Override
        public void close() throws IOException {
            socket.close();
        }

        private void connect() throws IOException {
            socket.connect(new InetSocketAddress(address.getHostString(), address.getPort()), CONNECT_MILLIS);
            socket.setTcpNoDelay(true);
            ByteBuffer header = ByteBuffer.wrap(socket.getInputStream().readNBytes(12));
            if (header.remaining() < 12 || header.getInt() != MAGIC) {
                throw new IOException("the server did not greet with RTL0");
            }
            tuner = Tuner.numbered(header.getInt());
            send(SET_RATE, Math.round(rateHz));
            send(SET_GAIN_MODE, MANUAL_GAIN);
            send(SET_GAIN, Math.round(10 * gainDb));
        }

        private long[] centresHz() throws IOException {
            if (tuning.centreHz().isPresent()) {
                long centreHz = Math.round(tuning.centreHz().getAsDouble());
                if (!tuner.reaches(centreHz)) {
                    throw new IOException("its " + tuner + " tuner cannot reach --center");
                }
                return new long[] {centreHz};
            }
            long hopHz = (long) (rateHz * (SPAN_PER_RIM - 2) / SPAN_PER_RIM);
            return wanted.get().stream()
                    .flatMapToLong(
                            channel -> LongStream.rangeClosed(channel.lowHz() / hopHz, (channel.highHz() - 1) / hopHz))
                    .map(hop -> hop * hopHz + hopHz / 2)
                    .filter(tuner::reaches)
                    .distinct()
                    .toArray();
        }

        /** A retune flushes nothing, so samples are dropped until both the time has passed and the backlog is gone. */
        private void tune(long centreHz) throws IOException {
            if (centreHz == tunedHz) {
                return;
            }
            send(SET_FREQUENCY, centreHz);
            tunedHz = centreHz;
            long startNanos = System.nanoTime();
            double bytesLeft = socket.getInputStream().available() + 2 * rateHz * settleTime.toNanos() / 1e9;
            while (bytesLeft > 0 || System.nanoTime() - startNanos < settleTime.toNanos()) {
                readBlock();
                bytesLeft -= block.length;
            }
        }

        private void readBlock() throws IOException {
            if (socket.getInputStream().readNBytes(block, 0, block.length) < block.length) {
                throw new IOException("the server closed the connection");
            }
        }

        private Spectrum spectrum(long centreHz) throws IOException {
            List<Capture> hop = List.of(Capture.raw(SampleFormat.CU8, (double) centreHz, rateHz, block.length));
            try (Looks reader =
                    new IqReader(new ByteArrayInputStream(block), hop.iterator(), Source.CHANNEL_HZ, none -> {})) {
                return Objects.requireNonNull(reader.next(), "a whole block of integers always has a spectrum");
            }
        }

        private void send(int command, long value) throws IOException {
            socket.getOutputStream()
                    .write(ByteBuffer.allocate(5)
                            .put((byte) command)
                            .putInt((int) value)
                            .array());
        }
    }
}
