package ccn.client;

/** The hardware behind a radio. Calls never overlap, may block, and every start is followed by a stop. */
public interface Transmitter {
    /**
     * Tunes to the grant's segment and goes on the air. If this throws, {@link #stop} is called and the grant is
     * refused. If the grant ends before this returns, the thread is interrupted: return promptly, for the stop waits.
     */
    void start(Grant grant) throws Exception;

    /**
     * Returns only once the radio is silent: the segment may then go to another. If this throws, the coordinator is
     * told to keep the segment reserved, and it is called again until it succeeds.
     */
    void stop(StopCause cause) throws Exception;
}
