package ccn.systemtests.internal.simulation;

import ccn.coordinator.internal.model.BandSpec;
import java.util.ArrayList;
import java.util.List;

/** What is really being transmitted, held against the safety rule. It takes nothing on the coordinator's word. */
final class Air {
    /** One lease and the guard time of the default timers, on the slowest clock. */
    static final long GRACE_NANOS = (long) (5500 * World.MILLIS * (1 + Host.DRIFT));

    /** The limit of a band in which nobody may transmit. */
    static final double SILENCE = -1;

    /** The rule was broken. */
    static final class Violation extends RuntimeException {
        private static final long serialVersionUID = 1;

        Violation(String what) {
            super(what);
        }
    }

    /** One transmitter's signal. */
    record Signal(String radio, long lowHz, long highHz, double xM, double yM, double powerDbm) {}

    /** A ceiling that may be in force until a time. The highest of those that count is the one to check. */
    static final class Allowance {
        final double limitMw;
        long untilNanos;

        Allowance(double limitMw, long untilNanos) {
            this.limitMw = limitMw;
            this.untilNanos = untilNanos;
        }

        void endBy(long nanos) {
            untilNanos = Math.min(untilNanos, nanos);
        }
    }

    /** A primary, which is protected both by what the operator allows and by what its sensors allow. */
    static final class Primary {
        final BandSpec band;
        final List<Allowance> byOperator = new ArrayList<>();
        /** Until when the reports that a coordinator has heard could mean that it is absent. */
        long absentUntilNanos = -GRACE_NANOS;

        boolean transmitting;
        private double heardMw = SILENCE;

        Primary(BandSpec band) {
            this.band = band;
            byOperator.add(new Allowance(Double.POSITIVE_INFINITY, Long.MAX_VALUE));
        }

        private double limitMw(long nanos) {
            BandSpec.Sensing sensing = band.sensing();
            double limitMw = band.limitMw();
            if (sensing != null && nanos < absentUntilNanos + GRACE_NANOS) {
                limitMw = sensing.absentLimitMw();
            } else if (sensing != null && sensing.vacate()) {
                limitMw = SILENCE;
            }
            double allowedMw = SILENCE;
            for (Allowance allowance : byOperator) {
                allowedMw =
                        nanos - GRACE_NANOS < allowance.untilNanos ? Math.max(allowedMw, allowance.limitMw) : allowedMw;
            }
            return Math.min(limitMw, allowedMw);
        }
    }

    final List<Primary> primaries;

    private final World world;
    private final List<Signal> signals = new ArrayList<>();
    private long starts;

    Air(World world, List<BandSpec> bands) {
        this.world = world;
        this.primaries = bands.stream().map(Primary::new).toList();
    }

    void add(Signal signal) {
        world.log(() -> "on air " + signal);
        for (Signal other : signals) {
            if (other.lowHz < signal.highHz && signal.lowHz < other.highHz) {
                throw new Violation(signal + " overlaps " + other);
            }
        }
        if (primaries.stream().noneMatch(primary -> inside(signal, primary))) {
            throw new Violation(signal + " lies in no band");
        }
        signals.add(signal);
        starts++;
        listen();
    }

    void remove(Signal signal) {
        world.log(() -> "off air " + signal);
        signals.remove(signal);
        listen();
    }

    void check() {
        for (Primary primary : primaries) {
            if (primary.heardMw > SILENCE && primary.heardMw > primary.limitMw(world.nanos()) * (1 + 1e-9)) {
                throw new Violation("the primary of " + primary.band.id() + " hears " + primary.heardMw
                        + " mW against a limit of " + Math.max(0, primary.limitMw(world.nanos())));
            }
        }
    }

    long starts() {
        return starts;
    }

    /** Power falls with the square of the distance, as in the paper. */
    private void listen() {
        for (Primary primary : primaries) {
            primary.heardMw = SILENCE;
            for (Signal signal : signals) {
                if (inside(signal, primary)) {
                    double distanceM = Math.hypot(
                            signal.xM - primary.band.primary().xM(),
                            signal.yM - primary.band.primary().yM());
                    primary.heardMw = Math.max(0, primary.heardMw)
                            + Math.pow(10, signal.powerDbm / 10) / Math.max(1, distanceM * distanceM);
                }
            }
        }
    }

    private static boolean inside(Signal signal, Primary primary) {
        return primary.band.span().lowHz() <= signal.lowHz
                && signal.highHz <= primary.band.span().highHz();
    }
}
