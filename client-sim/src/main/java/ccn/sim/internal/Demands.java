package ccn.sim.internal;

import ccn.client.FrequencyRange;
import ccn.client.Link;
import ccn.client.Request;
import ccn.input.internal.Units;
import ccn.sim.internal.observer.Propagation;
import ccn.sim.internal.scenario.Scenario;
import ccn.sim.internal.scenario.Scenario.Area;
import ccn.sim.internal.scenario.Scenario.Range;
import ccn.v1.Band;
import ccn.v1.BandPlan;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws radios' places, widths and powers, sized to a band plan so that both its width and its limits are scarce. */
final class Demands {
    /** A band full of radios at the median distance would make its primary hear this many times its limit. */
    private static final double PRESSURE = 2.5;

    private static final double POWER_SPREAD_DB = 4;
    private static final double WIDEST_SHARE_OF_A_BAND = 0.6;
    private static final int GRID_SIDE = 9;

    private final Scenario.Demand demand;
    private final double stride;
    private final Area area;
    private final double meanWidthHz;
    private final double meanPowerDbm;
    private final List<FrequencyRange> halves;

    Demands(Scenario scenario, int radios, BandPlan plan) {
        List<Band> bands = plan.getBandsList().stream()
                .sorted(Comparator.comparingLong(Band::getLowHz))
                .toList();
        demand = scenario.demand();
        stride = scenario.churn().stride();
        area = scenario.area() != null ? scenario.area() : areaAround(bands);
        double spectrumHz = bands.stream().mapToDouble(Demands::usableHz).sum();
        double widestHz = WIDEST_SHARE_OF_A_BAND * median(bands.stream().mapToDouble(Demands::usableHz));
        meanWidthHz = demand.widthsHz().stream()
                .mapToLong(Long::longValue)
                .average()
                .orElse(Math.min(demand.load() * spectrumHz / radios, widestHz));
        double powerMw =
                median(bands.stream().mapToDouble(this::tolerablePowerMw).filter(mw -> mw > 0));
        meanPowerDbm = Units.toDbm(Double.isNaN(powerMw) ? 100 : PRESSURE * powerMw);
        halves = List.of(
                span(bands.subList(0, (bands.size() + 1) / 2)), span(bands.subList(bands.size() / 2, bands.size())));
    }

    /** The smallest square that has every primary, and is large beside the path loss's reference distance. */
    private static Area areaAround(List<Band> bands) {
        DoubleSummaryStatistics xs = statistics(bands, band -> band.getPrimary().getXM());
        DoubleSummaryStatistics ys = statistics(bands, band -> band.getPrimary().getYM());
        double referenceM =
                statistics(bands, band -> band.getPathLoss().getReferenceM()).getMax();
        double extentM = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        double halfM = (extentM >= 10 * referenceM ? extentM : 100 * referenceM) / 2;
        double middleXM = (xs.getMin() + xs.getMax()) / 2;
        double middleYM = (ys.getMin() + ys.getMax()) / 2;
        return new Area(new Range(middleXM - halfM, middleXM + halfM), new Range(middleYM - halfM, middleYM + halfM));
    }

    private static DoubleSummaryStatistics statistics(List<Band> bands, ToDoubleFunction<Band> figure) {
        return bands.stream().mapToDouble(figure).summaryStatistics();
    }

    private static double usableHz(Band band) {
        long windowHz =
                band.getSensingWindow().getHighHz() - band.getSensingWindow().getLowHz();
        return (double) (band.getHighHz() - band.getLowHz() - windowHz);
    }

    /** The power at which a band full of radios at the median distance just meets its limit. */
    private double tolerablePowerMw(Band band) {
        double gain = median(IntStream.range(0, GRID_SIDE * GRID_SIDE).mapToDouble(cell -> {
            int row = cell / GRID_SIDE;
            return Propagation.gainToPrimary(
                    band,
                    area.x().at((cell % GRID_SIDE + 0.5) / GRID_SIDE),
                    area.y().at((row + 0.5) / GRID_SIDE));
        }));
        return band.getAbsentLimitMw() / (gain * Math.max(1, usableHz(band) / meanWidthHz));
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    private static FrequencyRange span(List<Band> bands) {
        return new FrequencyRange(
                bands.get(0).getLowHz(), bands.get(bands.size() - 1).getHighHz());
    }

    Terms newRadio(int slot, RandomGenerator random) {
        long widthHz = demand.widthsHz().isEmpty()
                ? width(random)
                : demand.widthsHz().get(slot % demand.widthsHz().size());
        return new Terms(
                widthHz,
                area.x().at(random.nextDouble()),
                area.y().at(random.nextDouble()),
                power(widthHz, random),
                demand.snrDb().at(random.nextDouble()),
                random.nextDouble() < demand.fading(),
                random.nextDouble() < demand.measured(),
                random.nextDouble() < demand.halfTuners() ? List.of(halves.get(random.nextInt(2))) : List.of());
    }

    Terms newDemand(Terms terms, RandomGenerator random) {
        long widthHz = width(random);
        return terms.withDemand(widthHz, power(widthHz, random));
    }

    Terms newLink(Terms terms, RandomGenerator random) {
        return terms.withSnr(demand.snrDb().at(random.nextDouble()));
    }

    Terms moved(Terms terms, RandomGenerator random) {
        return terms.movedTo(step(terms.xM(), area.x(), random), step(terms.yM(), area.y(), random));
    }

    /** Bounces off the edges, which keeps the radios evenly spread. */
    private double step(double fromM, Range side, RandomGenerator random) {
        double toM = fromM + (2 * random.nextDouble() - 1) * stride * (side.most() - side.least());
        if (toM < side.least()) {
            return 2 * side.least() - toM;
        }
        return toM > side.most() ? 2 * side.most() - toM : toM;
    }

    private long width(RandomGenerator random) {
        if (!demand.widthsHz().isEmpty()) {
            return demand.widthsHz().get(random.nextInt(demand.widthsHz().size()));
        }
        BigDecimal widthHz = BigDecimal.valueOf(meanWidthHz * (0.5 + random.nextDouble()));
        return Math.max(1, widthHz.round(new MathContext(2)).longValue());
    }

    private double power(long widthHz, RandomGenerator random) {
        if (demand.powerDbm() != null) {
            return demand.powerDbm().at(random.nextDouble());
        }
        double powerDbm = meanPowerDbm
                + 10 * Math.log10((double) widthHz / meanWidthHz)
                + POWER_SPREAD_DB * (2 * random.nextDouble() - 1);
        return Math.max(-200, Math.min(100, powerDbm));
    }

    /** A radio that measures for itself measures truly. */
    static Request request(Terms terms, BandPlan plan) {
        Link link = new Link.Modelled(terms.xM(), terms.yM(), terms.powerDbm(), terms.snrDb(), terms.fading());
        if (terms.measured() && plan.getMeasuredLinksAllowed()) {
            double powerMw = Propagation.ratio(terms.powerDbm());
            double throughputBps = terms.shannonBps();
            List<Link.MeasuredBand> figures = new ArrayList<>();
            for (Band band : plan.getBandsList()) {
                double heardMw = powerMw * Propagation.gainToPrimary(band, terms.xM(), terms.yM());
                figures.add(new Link.MeasuredBand(band.getId(), heardMw, throughputBps, 0));
            }
            link = new Link.Measured(figures);
        }
        return Request.of(terms.widthHz(), link).withTunable(terms.tunable());
    }
}
