package ccn.coordinator.internal.store;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which of a zone's records to read.
 *
 * @param radio null for any; likewise {@code band}
 * @param events empty for any
 * @param untilUnixMicros not included
 */
public record AuditQuery(
        @Nullable String radio,
        @Nullable String band,
        Set<AuditEvent> events,
        long fromUnixMicros,
        long untilUnixMicros) {
    public static final AuditQuery ALL = new AuditQuery(null, null, Set.of(), Long.MIN_VALUE, Long.MAX_VALUE);
}
