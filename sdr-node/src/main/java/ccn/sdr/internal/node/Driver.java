package ccn.sdr.internal.node;

import ccn.client.FrequencyRange;
import ccn.client.Grant;
import ccn.client.StopCause;
import ccn.client.Transmitter;
import ccn.input.internal.Units;
import ccn.sdr.internal.transmit.Device;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Applies grants to a device in the safe order: tune while silent, read back, and only then go on the air.
 *
 * <p>The watchdog is fed only between a start and the next stop, each time for the stop time. The client stops a
 * transmitter that long before its lease ends, so even the last feed before the agent is killed runs out in time.
 */
final class Driver implements Transmitter {
    private static final int FEEDS_PER_STOP_TIME = 5;

    private final Device device;
    private final Duration stopTime;
    private final long toleranceHz;
    private final Journal journal;
    private final Runnable onDropOut;

    // The client never overlaps its calls, so these two need no lock.
    private boolean maybeOnAir = true;
    private @Nullable Thread feeder;

    /** {@code onDropOut} is run when the device fails or falls silent while it has a grant. */
    Driver(Transmitting settings, Journal journal, Runnable onDropOut) {
        device = settings.device();
        stopTime = settings.stopTime();
        toleranceHz = settings.toleranceHz();
        this.journal = journal;
        this.onDropOut = onDropOut;
    }

    /** An earlier agent may have been killed while on the air, so the first thing to do is this. */
    void ensureSilent() throws IOException, InterruptedException {
        if (maybeOnAir) {
            device.silence();
            maybeOnAir = false;
        }
    }

    @Override
    public void start(Grant grant) throws IOException, InterruptedException {
        FrequencyRange segment = grant.segment();
        String where = Units.formatHertz(segment.lowHz()) + " to " + Units.formatHertz(segment.highHz());
        try {
            checkReadBack(device.tune(grant), segment.centreHz());
            checkNotRevoked();
            device.feedWatchdog(stopTime);
            checkNotRevoked();
            maybeOnAir = true;
            device.key(grant);
        } catch (IOException e) {
            journal.warn("refused the grant of " + where + ": " + e.getMessage());
            throw e;
        }
        feeder = new Thread(this::feed, "ccn-watchdog");
        feeder.setDaemon(true);
        feeder.start();
        journal.add(Event.of("on_air", "on the air from " + where + " in band " + grant.bandId())
                .with("band", grant.bandId())
                .with("low_hz", segment.lowHz())
                .with("high_hz", segment.highHz()));
    }

    @Override
    public void stop(StopCause cause) throws IOException, InterruptedException {
        if (feeder != null) {
            // Not joined: silence must not wait, and a feed that is under way cannot undo it.
            feeder.interrupt();
            feeder = null;
        }
        if (!maybeOnAir) {
            return;
        }
        try {
            ensureSilent();
        } catch (IOException e) {
            journal.warn("cannot silence the transmitter, so its segment stays reserved: " + e.getMessage());
            throw e;
        }
        String why = cause.name().toLowerCase(Locale.ROOT);
        journal.add(Event.of("silent", "silent (" + why.replace('_', ' ') + ")").with("cause", why));
    }

    private void checkReadBack(OptionalDouble reportedHz, long wantedHz) throws IOException {
        if (reportedHz.isPresent() && !(Math.abs(reportedHz.getAsDouble() - wantedHz) <= toleranceHz)) {
            throw new IOException("tuned to " + Units.formatHertz(wantedHz) + ", but the device reports "
                    + Units.formatHertz(Math.round(reportedHz.getAsDouble())));
        }
    }

    private static void checkNotRevoked() throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException("the grant ended while the device was being tuned");
        }
    }

    private void feed() {
        try {
            while (true) {
                Thread.sleep(stopTime.dividedBy(FEEDS_PER_STOP_TIME).toMillis());
                device.feedWatchdog(stopTime);
                device.checkKeyed();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } catch (IOException e) {
            // Keying it again from here could outlast the lease, so it goes through a new grant.
            if (!Thread.currentThread().isInterrupted()) {
                journal.warn(
                        "the transmitter dropped out, so the grant is given up and asked for again: " + e.getMessage());
                onDropOut.run();
            }
        }
    }
}
