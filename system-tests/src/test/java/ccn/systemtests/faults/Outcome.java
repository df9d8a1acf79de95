package ccn.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.store.AuditEvent;
import ccn.coordinator.internal.store.AuditQuery;
import ccn.coordinator.internal.store.AuditRecord;
import ccn.coordinator.internal.store.Histories;
import ccn.coordinator.internal.store.Location;
import ccn.sim.internal.Summary;
import ccn.systemtests.Operator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a fault ended. Every fault is judged here, and gives its row of the table that {@code bench/faults} prints. */
final class Outcome {
    private static final @Nullable String TABLE = System.getProperty("ccn.faults.table");

    /**
     * For faults that no lease should be lost to. The table has the default; a test run has room for a busy machine.
     */
    static final Duration LEASE = Duration.ofSeconds(TABLE == null ? 20 : 5);

    private Outcome() {}

    /** The time from an instant until the first term that the zone began after it, by the audit. */
    static Optional<Duration> takeover(String store, String zone, Instant since) {
        long sinceMicros = ChronoUnit.MICROS.between(Instant.EPOCH, since);
        AuditQuery horizons = new AuditQuery(null, null, Set.of(AuditEvent.HORIZON), 0, Long.MAX_VALUE);
        long termBefore = 0;
        for (AuditRecord record : Histories.records(Location.parse(store), zone, horizons)) {
            long afterMicros = record.entry().unixMicros() - sinceMicros;
            if (afterMicros < 0) {
                termBefore = record.term();
            } else if (record.term() > termBefore) {
                return Optional.of(Duration.of(afterMicros, ChronoUnit.MICROS));
            }
        }
        return Optional.empty();
    }

    /** Neither the observers nor {@code ccn audit verify} may have found a violation. */
    static void requireSafe(String fault, Radios radios, String store, List<Duration> takeovers) throws IOException {
        long violations = (long) radios.total(Summary::violations);
        Operator.Reply audit = Operator.ccn("audit", "verify", "--data-dir", store);
        if (TABLE != null) {
            String row = String.format(
                    Locale.ROOT,
                    "| %s | %s | %s | %.0f of %.0f | %.1f s | %d | %s |%n",
                    fault,
                    seconds(takeovers.stream()
                            .mapToLong(Duration::toMillis)
                            .max()
                            .orElse(0)),
                    seconds(radios.longestResumeMs()),
                    radios.total(Summary::leasesLost),
                    radios.total(Summary::radios),
                    radios.total(Summary::airtimeLostS),
                    violations,
                    audit.status() == 0 ? "passes" : "fails");
            Files.writeString(Path.of(TABLE), row, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
        assertThat(violations).as("violations that the observers saw").isZero();
        assertThat(audit.status()).as(audit.text()).isZero();
        assertThat(audit.text()).contains("no violation").doesNotContain("(0 grants");
    }

    private static String seconds(double millis) {
        return millis == 0 ? "none" : String.format(Locale.ROOT, "%.2f s", millis / 1000);
    }
}
