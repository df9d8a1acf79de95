package ccn.coordinator.internal.audit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the verification of one zone found in a period.
 *
 * @param pauses times that a band's excess was released late because the coordinator stood still, and so renewed
 *     nothing. These are not violations.
 * @param listed the first of the violations
 * @param prunedUntilUnixMicros the time of the last record that was pruned, or null
 */
public record Verdict(
        String zone,
        long records,
        long grants,
        long terms,
        long pauses,
        long violations,
        List<Violation> listed,
        @Nullable Long prunedUntilUnixMicros) {}
