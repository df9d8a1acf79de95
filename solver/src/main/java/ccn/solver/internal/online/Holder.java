package ccn.solver.internal.online;

import ccn.solver.Emission;

/**
 * Something that takes up part of a band.
 *
 * @param id that of its request
 * @param band its place in the list of bands
 * @param endsAtNanos {@link Admission#OPEN_ENDED} if it named no end
 * @param online it was admitted online, so it will go; anything else is taken to stay
 */
public record Holder(String id, int band, long widthHz, Emission emission, long endsAtNanos, boolean online) {}
