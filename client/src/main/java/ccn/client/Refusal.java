package ccn.client;

/**
 * Why a request has no grant.
 *
 * @param reason the protocol's name for it without the prefix, such as {@code TOO_LOUD}; later releases may add more
 * @param bandId the band that came closest, or empty
 * @param lessPowerDb it would have been accepted with this much less power; 0 when that would not help
 * @param narrowerHz it would have been accepted this much narrower; 0 when that would not help
 */
public record Refusal(String reason, String message, String bandId, double lessPowerDb, long narrowerHz) {}
