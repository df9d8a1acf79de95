package ccn.coordinator.internal.config;

import java.time.Duration;

/**
 * What radios' connections may use.
 *
 * @param messageRate messages a second on a connection, and {@code messageRatePerRadio} more for each of its radios
 * @param queuedBytes waiting for one connection to read them
 * @param bufferedBytes held for all connections together, in both directions
 */
public record Limits(
        int connections,
        int radiosPerConnection,
        int frameBytes,
        int messageRate,
        int messageRatePerRadio,
        Duration helloTime,
        int queuedBytes,
        long bufferedBytes) {

    static Limits read(Section root) {
        Section limits = root.section(
                "limits",
                "connections",
                "radios_per_connection",
                "frame_size",
                "message_rate",
                "message_rate_per_radio",
                "hello_time",
                "queued_bytes",
                "buffered_bytes");
        return new Limits(
                limits.get("connections", "20000").count(1, 10_000_000),
                limits.get("radios_per_connection", "10000").count(1, 10_000_000),
                (int) limits.get("frame_size", "64KiB").bytes("1KiB", "1MiB"),
                limits.get("message_rate", "200").count(10, 1_000_000_000),
                limits.get("message_rate_per_radio", "20").count(1, 1_000_000),
                limits.get("hello_time", "10s").duration("100ms", "5m"),
                (int) limits.get("queued_bytes", "4MiB").bytes("64KiB", "1GiB"),
                limits.get("buffered_bytes", "32MiB").bytes("1MiB", "64GiB"));
    }
}
