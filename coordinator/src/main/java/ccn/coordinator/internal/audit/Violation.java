package ccn.coordinator.internal.audit;

/**
 * Something in the records that the safety rule forbids.
 *
 * @param sequence of the record at which it shows
 */
public record Violation(String zone, long sequence, long unixMicros, Kind kind, String sentence) {
    /** What was broken. */
    public enum Kind {
        /** Two segments that may be on the air share a frequency. */
        OVERLAP,
        /** A grant was made outside its band, in a band that was not open, or beyond its limit. */
        AGAINST_RULE,
        /** After a stricter rule, the band was not brought within it in time. */
        EXCESS_KEPT,
        /** A grant was made while its radio's last one, or leases that the store did not know of, could be in use. */
        TOO_SOON,
        /** Records are missing, or contradict each other. */
        BROKEN_RECORDS
    }
}
