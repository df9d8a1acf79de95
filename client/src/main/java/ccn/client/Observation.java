package ccn.client;

import org.jspecify.annotations.Nullable;

/** What a radio sensed in one band. */
public sealed interface Observation {
    String bandId();

    /**
     * What was listened to: the whole band, or its sensing window. The coordinator leaves out an observation that
     * overlaps a segment in use. Null only for a sensor that can tell a primary from the zone's own radios.
     */
    @Nullable
    FrequencyRange range();

    /** A hard decision. */
    record Verdict(String bandId, @Nullable FrequencyRange range, boolean occupied) implements Observation {}

    /** An energy detector's mean over independent complex samples. The two levels may be on any one scale. */
    record Energy(String bandId, @Nullable FrequencyRange range, double powerDb, double noiseDb, long samples)
            implements Observation {
        public Energy {
            Numbers.requireFinite("powerDb", powerDb);
            Numbers.requireFinite("noiseDb", noiseDb);
            if (samples <= 0) {
                throw new IllegalArgumentException("samples must be above 0, not " + samples);
            }
        }
    }
}
