package ccn.coordinator.internal.sensing;

/**
 * How far one sensor has lately strayed from the median sensor, in standard deviations.
 *
 * <p>The two faults are kept apart and each is judged only when it can show. Otherwise a deaf sensor would earn its
 * name back during every long absence of the primary, just in time to miss its return.
 */
final class Reputation {
    /** The level of a sensor that plainly hears something. Nobody is blamed for hearing it less well than others. */
    static final double HEARD_LEVEL = 1.5;
    /** Levels are cut off here, so that one wild reading makes or mends no reputation. */
    static final double MAX_LEVEL = 3;
    /** A contradiction at the cut-off is hardly ever chance. It counts this many times, to catch the occasional liar. */
    private static final double FLAGRANT = 4;
    /** One reading is too noisy to carry more of a reputation than this. */
    private static final double MAX_SHARE = 1.0 / 30;
    /** Honest sensors stray less than this. Trust falls from here, and is gone at twice as much. */
    private static final double TOLERATED = 0.5;

    private static final double SUSPECT_FROM = 1.5 * TOLERATED;

    private double excessWhileQuiet;
    private double shortfallWhileLoud;

    /**
     * Weighs a reading's level against the crowd's, as the given share of the sensor's record. If the crowd changed its
     * mind while the reading stood, the sensor may just have been early or late, and is not judged.
     */
    void judge(double level, double crowdBefore, double crowdAfter, double share) {
        if (Double.isNaN(crowdBefore + crowdAfter) || isLoud(crowdBefore) != isLoud(crowdAfter)) {
            return;
        }
        double rate = Math.min(share, MAX_SHARE);
        if (isLoud(crowdAfter)) {
            double shortfall = (Math.min(crowdAfter, HEARD_LEVEL) - level) * (level <= -MAX_LEVEL ? FLAGRANT : 1);
            shortfallWhileLoud += rate * (shortfall - shortfallWhileLoud);
        } else {
            double excess = (level - Math.max(crowdAfter, 0)) * (level >= MAX_LEVEL ? FLAGRANT : 1);
            excessWhileQuiet += rate * (excess - excessWhileQuiet);
        }
    }

    /** It keeps hearing a primary that most sensors do not. */
    boolean alarmist() {
        return excessWhileQuiet > SUSPECT_FROM;
    }

    /** It keeps missing a primary that most sensors hear. */
    boolean deaf() {
        return shortfallWhileLoud > SUSPECT_FROM;
    }

    boolean suspect() {
        return alarmist() || deaf();
    }

    /** From 0 for a sensor that is ignored to 1 for one in good standing. */
    double trust() {
        double fault = Math.max(excessWhileQuiet, shortfallWhileLoud);
        return Math.max(0, Math.min(1, 2 - fault / TOLERATED));
    }

    private static boolean isLoud(double crowdLevel) {
        return crowdLevel > HEARD_LEVEL / 2;
    }
}
