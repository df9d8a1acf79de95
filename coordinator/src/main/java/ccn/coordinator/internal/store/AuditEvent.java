package ccn.coordinator.internal.store;

import ccn.coordinator.internal.journal.Entry;
import org.jspecify.annotations.Nullable;

/** The kinds of entry that are audited. The store holds these names. */
public enum AuditEvent {
    GRANTED,
    REVOKED,
    RELEASED,
    RULED,
    OPERATED,
    HORIZON;

    /** Null for an entry that is not audited. */
    public static @Nullable AuditEvent of(Entry entry) {
        if (entry instanceof Entry.Granted) {
            return GRANTED;
        } else if (entry instanceof Entry.Revoked) {
            return REVOKED;
        } else if (entry instanceof Entry.Released) {
            return RELEASED;
        } else if (entry instanceof Entry.Ruled) {
            return RULED;
        } else if (entry instanceof Entry.Operated) {
            return OPERATED;
        }
        return entry instanceof Entry.Horizon ? HORIZON : null;
    }
}
