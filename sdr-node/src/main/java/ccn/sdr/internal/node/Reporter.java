package ccn.sdr.internal.node;

import ccn.client.Observation;
import ccn.input.internal.Units;
import ccn.sdr.internal.detect.Finding;
import ccn.sdr.internal.detect.Reason;
import ccn.sdr.internal.detect.State;
import ccn.sdr.internal.detect.Survey;
import ccn.sdr.internal.spectrum.Spectrum;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns looks into reports. Only a look causes a report, so a source that stalls reports nothing. Not thread-safe. */
final class Reporter {
    private final Sensing settings;
    private final Journal journal;
    private final Map<String, State> announced = new HashMap<>();

    private List<Listening> listenings = List.of();
    private @Nullable Survey pending;
    private boolean reported;
    private long reportedNanos;
    private long lookedNanos;

    Reporter(Sensing settings, Journal journal) {
        this.settings = settings;
        this.journal = journal;
    }

    /** Takes a look, and returns what to report now: often nothing. */
    List<Observation> take(Spectrum look, List<Listening> wanted, long nowNanos) {
        long intervalNanos = settings.interval().toNanos();
        if (!wanted.equals(listenings)) {
            listenings = wanted;
            announced.clear();
            pending = null;
        }
        if (listenings.isEmpty()) {
            return List.of();
        }
        // What was heard before a stall is not news.
        if (pending == null || nowNanos - lookedNanos > intervalNanos) {
            pending = new Survey(listenings.stream().map(Listening::channel).toList(), settings.thresholds());
        }
        pending.add(look);
        lookedNanos = nowNanos;
        if (reported && nowNanos - reportedNanos < intervalNanos) {
            return List.of();
        }
        List<Finding> findings = pending.findings();
        pending = null;
        reported = true;
        reportedNanos = nowNanos;
        return observations(findings);
    }

    boolean hasReported() {
        return reported;
    }

    private List<Observation> observations(List<Finding> findings) {
        List<Observation> observations = new ArrayList<>();
        for (int index = 0; index < findings.size(); index++) {
            Listening listening = listenings.get(index);
            Finding finding = findings.get(index);
            listening.observation(finding, settings.energies()).ifPresent(observations::add);
            if (!listening.window()) {
                announce(listening.bandId(), finding);
            } else if (finding.binHz() > listening.channel().widthHz()) {
                journal.warn("bins of " + Units.formatHertz(Math.round(finding.binHz())) + " are wider than a sensing"
                        + " window, so the zone's own radios may be taken for a primary; use a finer step");
            }
        }
        return observations;
    }

    private void announce(String bandId, Finding finding) {
        if (finding.reason() == Reason.NO_FLOOR) {
            journal.warn("nothing that is heard is surely noise, so no band is reported free; give --floor");
        }
        if (announced.put(bandId, finding.state()) != finding.state()) {
            String grounds = finding.reason().word().replace('_', ' ');
            journal.add(Event.of(
                            "sensed",
                            "band " + bandId + " sounds " + finding.state().word() + " (" + grounds + ")")
                    .with("band", bandId)
                    .with("state", finding.state().word())
                    .with("reason", finding.reason().word()));
        }
    }
}
