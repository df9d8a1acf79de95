package ccn.coordinator.internal.sensing;

import java.util.List;

/**
 * The grounds for a band's verdict, for operators.
 *
 * @param freshReports the sensors whose last report is young enough
 * @param believedReports those of them that reputation has not set aside
 * @param occupiedReports those of the believed that say occupied
 * @param score the weighted sum of the readings, in standard deviations of the noise
 * @param suspects up to {@link #MAX_SUSPECTS} fresh reporters that keep contradicting the others
 */
public record FusionStatus(
        Verdict verdict,
        int freshReports,
        int believedReports,
        int occupiedReports,
        double score,
        List<String> suspects) {
    public static final int MAX_SUSPECTS = 20;

    public FusionStatus {
        suspects = List.copyOf(suspects);
    }
}
