package ccn.sdr.internal.node;

import ccn.sdr.internal.detect.Thresholds;
import ccn.sdr.internal.source.Source;
import java.time.Duration;

/**
 * What an agent listens to, and how it reports.
 *
 * @param interval the least time between reports; looks that come faster are averaged
 * @param energies whether to send measured energies, for soft combining, instead of decisions
 */
public record Sensing(Source source, Thresholds thresholds, Duration interval, boolean energies) {}
