package ccn.coordinator.internal.journal;

import java.util.List;

/**
 * Entries that become durable together or not at all. A zone has one batch in flight, and offers it again after a
 * failure, so a store must recognise one that it has already taken.
 *
 * @param number 1 for the first of a term, then one more for each
 */
public record Batch(String zone, long term, long number, List<Entry> entries) {}
