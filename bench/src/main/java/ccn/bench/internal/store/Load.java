package ccn.bench.internal.store;

import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.model.BandRule;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.Release;
import ccn.coordinator.internal.model.Service;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.model.Timers;
import ccn.solver.Emission;
import ccn.solver.Protection;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The journal of a zone whose radios all have a grant, and take turns to get another. */
final class Load {
    /** A revocation, a release, a grant and the radio's history of service. */
    static final int ENTRIES_PER_CHANGE = 4;

    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Grant> held = new ArrayList<>();
    private long serial = 1L << 40;

    List<Entry> start(int radios) {
        List<Entry> entries = new ArrayList<>();
        entries.add(new Entry.Horizon(now(), Timers.DEFAULTS.silence(), false));
        entries.add(new Entry.Ruled(
                now(), "b0", new Span(0, 1L << 40), Protection.NOMINAL, new BandRule(BandRule.Access.OPEN, 1)));
        for (int radio = 0; radio < radios; radio++) {
            held.add(grant(radio, entries));
        }
        return entries;
    }

    List<Entry> change(int radios) {
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < radios; i++) {
            int radio = random.nextInt(held.size());
            entries.add(new Entry.Revoked(now(), held.get(radio), Cause.REQUEST_CHANGED));
            entries.add(new Entry.Released(now(), held.get(radio), Release.CONFIRMED));
            held.set(radio, grant(radio, entries));
        }
        return entries;
    }

    private Grant grant(int radio, List<Entry> entries) {
        long lowHz = 470_000_000 + radio * 4000L;
        Emission emission = new Emission(random.nextDouble() * 1e-12, 0, 0);
        Grant grant = new Grant(
                ++serial,
                "radio-" + radio,
                "/" + random.nextLong(Long.MAX_VALUE),
                "b0",
                new Span(lowHz, lowHz + 4000),
                emission,
                random.nextDouble() * 2e4,
                1);
        entries.add(new Entry.Granted(now(), grant, Cause.PLANNED));
        entries.add(new Entry.Served(
                now(), grant.radio(), new Service(random.nextDouble(), grant.throughputBps(), now(), 0)));
        return grant;
    }

    private static long now() {
        return System.currentTimeMillis() * 1000;
    }
}
