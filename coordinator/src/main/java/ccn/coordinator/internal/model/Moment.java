package ccn.coordinator.internal.model;

/**
 * The time, as the core is told it.
 *
 * @param nanos monotonic, counted from the start of the process, so never negative. Every lease uses this.
 * @param unixMicros the wall clock, which may jump. Only the audit, schedules and fairness use this.
 */
public record Moment(long nanos, long unixMicros) {}
