package ccn.client.internal.net;

import ccn.client.BandPlan;
import ccn.client.CoordinatorError;
import ccn.client.FrequencyRange;
import ccn.client.Grant;
import ccn.client.Link;
import ccn.client.Observation;
import ccn.client.Refusal;
import ccn.client.Request;
import ccn.v1.Band;
import ccn.v1.Energy;
import ccn.v1.MeasuredBand;
import ccn.v1.MeasuredLink;
import ccn.v1.ModelledLink;
import ccn.v1.Position;
import ccn.v1.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Translates between the public types and the protocol's. */
final class Wire {
    private record Translated(ccn.v1.BandPlan wire, BandPlan plan) {}

    private static volatile @Nullable Translated lastPlan;

    private Wire() {}

    static ccn.v1.Request encode(Request request) {
        ccn.v1.Request.Builder wire = ccn.v1.Request.newBuilder()
                .setBandwidthHz(request.bandwidthHz())
                // Rounded up, because 0 means for ever.
                .setDurationMs(request.duration().plusNanos(999_999).toMillis())
                .setImmediate(request.immediate());
        request.tunable().forEach(range -> wire.addTunable(encode(range)));
        if (request.link() instanceof Link.Modelled link) {
            wire.setModelled(ModelledLink.newBuilder()
                    .setPosition(Position.newBuilder().setXM(link.xM()).setYM(link.yM()))
                    .setPowerDbm(link.powerDbm())
                    .setSnrDb(link.snrDb())
                    .setFading(link.fading()));
        } else if (request.link() instanceof Link.Measured link) {
            MeasuredLink.Builder measured = MeasuredLink.newBuilder();
            for (Link.MeasuredBand band : link.bands()) {
                measured.addBands(MeasuredBand.newBuilder()
                        .setBandId(band.bandId())
                        .setInterferenceMw(band.interferenceMw())
                        .setThroughputBps(band.throughputBps())
                        .setInterferenceErrorMw(band.interferenceErrorMw()));
            }
            wire.setMeasured(measured);
        }
        return wire.build();
    }

    static Report encode(String radioId, List<Observation> observations) {
        Report.Builder report = Report.newBuilder().setRadioId(radioId);
        for (Observation observation : observations) {
            ccn.v1.Observation.Builder wire = ccn.v1.Observation.newBuilder().setBandId(observation.bandId());
            FrequencyRange range = observation.range();
            if (range != null) {
                wire.setRange(encode(range));
            }
            if (observation instanceof Observation.Verdict verdict) {
                wire.setOccupied(verdict.occupied());
            } else if (observation instanceof Observation.Energy energy) {
                wire.setEnergy(Energy.newBuilder()
                        .setPowerDb(energy.powerDb())
                        .setNoiseDb(energy.noiseDb())
                        .setSamples(energy.samples()));
            }
            report.addObservations(wire);
        }
        return report.build();
    }

    private static ccn.v1.FrequencyRange encode(FrequencyRange range) {
        return ccn.v1.FrequencyRange.newBuilder()
                .setLowHz(range.lowHz())
                .setHighHz(range.highHz())
                .build();
    }

    static Grant decode(ccn.v1.Grant grant, Request request) {
        return new Grant(
                grant.getGrantId(),
                grant.getBandId(),
                new FrequencyRange(grant.getLowHz(), grant.getHighHz()),
                grant.getThroughputBps(),
                request);
    }

    /** The clients of a process are given the same object for the same welcome, so they share its translation too. */
    @SuppressWarnings("ReferenceEquality")
    static BandPlan decode(ccn.v1.BandPlan plan) {
        Translated known = lastPlan;
        if (known == null || known.wire != plan) {
            known = new Translated(plan, translate(plan));
            lastPlan = known;
        }
        return known.plan;
    }

    private static BandPlan translate(ccn.v1.BandPlan plan) {
        List<BandPlan.Band> bands = new ArrayList<>(plan.getBandsCount());
        for (Band band : plan.getBandsList()) {
            ccn.v1.FrequencyRange window = band.getSensingWindow();
            bands.add(new BandPlan.Band(
                    band.getId(),
                    new FrequencyRange(band.getLowHz(), band.getHighHz()),
                    band.getInterferenceLimitMw(),
                    band.getSensed(),
                    window.getHighHz() > window.getLowHz()
                            ? Optional.of(new FrequencyRange(window.getLowHz(), window.getHighHz()))
                            : Optional.empty(),
                    band.getClosed()));
        }
        return new BandPlan(bands, plan.getMeasuredLinksAllowed());
    }

    static Refusal decode(ccn.v1.Refusal refusal) {
        return new Refusal(
                refusal.getReason().name().replace("REFUSAL_REASON_", ""),
                refusal.getMessage(),
                refusal.getBandId(),
                refusal.getLessPowerDb(),
                refusal.getNarrowerHz());
    }

    static CoordinatorError decode(ccn.v1.Error error) {
        return new CoordinatorError(
                error.getCode().name().replace("ERROR_CODE_", ""),
                error.getField(),
                error.getMessage(),
                error.getRadioId(),
                error.getFatal());
    }

    /** The innermost message of a failure, for a person to read. */
    static String reason(Throwable failure) {
        String message = failure.getMessage();
        Throwable cause = failure.getCause();
        if (cause != null && (message == null || message.equals(cause.toString()))) {
            return reason(cause);
        }
        return message == null ? failure.getClass().getSimpleName() : message;
    }
}
