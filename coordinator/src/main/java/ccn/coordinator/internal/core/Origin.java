package ccn.coordinator.internal.core;

/** The epoch that a decision belongs to. */
record Origin(long epoch, long closedUnixMicros) {
    static final Origin BETWEEN_EPOCHS = new Origin(0, 0);
}
