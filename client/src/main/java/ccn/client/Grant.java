package ccn.client;

/**
 * A segment given to a radio.
 *
 * @param request what it was given for: transmit from that position, with no more than that power
 */
public record Grant(long id, String bandId, FrequencyRange segment, double throughputBps, Request request) {}
