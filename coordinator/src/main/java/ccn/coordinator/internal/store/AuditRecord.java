package ccn.coordinator.internal.store;

import ccn.coordinator.internal.journal.Entry;

/**
 * An entry of a zone's journal as the audit keeps it.
 *
 * @param sequence its place in the zone's journal, from 1 and with no gaps. This, not the time, is the order of events.
 */
public record AuditRecord(String zone, long sequence, long term, Entry entry) {}
