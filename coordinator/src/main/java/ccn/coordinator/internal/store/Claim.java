package ccn.coordinator.internal.store;

import ccn.coordinator.internal.journal.ZoneImage;

/** A durable new term of a zone, and all that earlier terms wrote. None of them can write any more. */
public record Claim(long term, ZoneImage image) {}
