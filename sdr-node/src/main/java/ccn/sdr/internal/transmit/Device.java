package ccn.sdr.internal.transmit;

import ccn.client.Grant;
import java.io.IOException;
import java.time.Duration;
import java.util.OptionalDouble;

/** A way to command a transmitter. Every call has a time limit, and returns only if it succeeded. */
public interface Device {
    /** Tunes without going on the air, and returns the centre frequency that the device then reports, if it can. */
    OptionalDouble tune(Grant grant) throws IOException, InterruptedException;

    /** Goes on the air. */
    void key(Grant grant) throws IOException, InterruptedException;

    /** Goes off the air, whatever state it is in. */
    void silence() throws IOException, InterruptedException;

    /** Lets a device with a watchdog transmit for this much longer. It must never put a silent one on the air. */
    default void feedWatchdog(Duration allowed) throws IOException, InterruptedException {}

    /** Throws if a device that can be asked cheaply is no longer on the air. */
    default void checkKeyed() throws IOException {}
}
