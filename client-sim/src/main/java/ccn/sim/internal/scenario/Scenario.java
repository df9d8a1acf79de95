package ccn.sim.internal.scenario;

import ccn.input.internal.Place;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A simulation's cast and script. What is null is sized to the coordinator's band plan.
 *
 * @param joinOver the radios join one by one over this time; null for a time that suits their number
 * @param shadowingDb on the paths from radios to primaries; null for what the plan assumes
 * @param disobedient the share of radios that confirm a stop and go on transmitting
 */
public record Scenario(
        int radios,
        Duration duration,
        @Nullable Duration joinOver,
        @Nullable Area area,
        Demand demand,
        Churn churn,
        @Nullable Double shadowingDb,
        Sensing sensing,
        List<Primary> primaries,
        double disobedient) {
    public static final int MAX_RADIOS = 1_000_000;

    /** From the least to the most, both included. */
    public record Range(double least, double most) {
        public double at(double share) {
            return least + share * (most - least);
        }
    }

    /** Where radios may be, in metres. */
    public record Area(Range x, Range y) {}

    /**
     * What radios ask for. The last four but {@code hold} are shares of the radios.
     *
     * @param load all the widths asked for, over the width of the spectrum
     * @param widthsHz given to the radios in turn, instead of sizing them by the load; may be empty
     * @param halfTuners radios that can tune only the lower or the upper half of the bands
     * @param hold the mean duration of an immediate request, and the mean pause before the next
     */
    public record Demand(
            double load,
            List<Long> widthsHz,
            @Nullable Range powerDbm,
            Range snrDb,
            double fading,
            double measured,
            double halfTuners,
            double immediate,
            Duration hold) {}

    /**
     * What changes. Each rate is a share of the radios a second.
     *
     * @param stride the longest move, as a share of the area's sides
     * @param absence the mean time until a new radio arrives in the place of one that left
     */
    public record Churn(
            double demandChanges,
            double linkChanges,
            double moves,
            double stride,
            double departures,
            Duration absence) {}

    /** What a sensor sends. */
    public enum Reports {
        VERDICT,
        ENERGY
    }

    /**
     * The sensors of each sensed band.
     *
     * @param primarySnrDb the median SNR of a primary at a sensor
     * @param falseAlarmRate of one sensor's verdict
     * @param deaf how many of each band's sensors always report noise
     * @param alarmists how many always report a primary
     */
    public record Sensing(
            int sensorsPerBand,
            Duration interval,
            Reports reports,
            long samples,
            double primarySnrDb,
            double shadowingDb,
            double falseAlarmRate,
            int deaf,
            int alarmists) {}

    /**
     * One visit of a primary, in times from the first welcome.
     *
     * @param bandId null for the first sensed band, if there is one
     * @param leaves null if it stays
     * @param every the period with which the visit repeats, or null
     * @param place where the file says so, for an error that only the band plan can show
     */
    public record Primary(
            @Nullable String bandId,
            Duration appears,
            @Nullable Duration leaves,
            @Nullable Duration every,
            Place place) {}
}
