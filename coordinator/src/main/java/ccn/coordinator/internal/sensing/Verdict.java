package ccn.coordinator.internal.sensing;

/** What the sensors together say of a band's primary. */
public enum Verdict {
    /** Too few fresh reports. The band is treated as occupied. */
    UNKNOWN,
    OCCUPIED,
    FREE
}
