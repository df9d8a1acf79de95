package ccn.coordinator.internal.core;

import ccn.coordinator.internal.journal.Batch;
import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.journal.ZoneImage;
import ccn.coordinator.internal.model.BandSpec;
import ccn.coordinator.internal.model.Links;
import ccn.coordinator.internal.model.Moment;
import ccn.coordinator.internal.model.PathLoss;
import ccn.coordinator.internal.model.Planning;
import ccn.coordinator.internal.model.Position;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.coordinator.internal.plan.Planner;
import ccn.coordinator.internal.plan.Snapshot;
import ccn.coordinator.internal.sensing.SensingPolicy;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A zone on a hand-stepped clock, with a store and a planner that answer when the test lets them. */
final class ZoneRig implements Effects {
    static final long MHZ = 1_000_000;
    static final Planning REPEATABLE = new Planning(Duration.ofMinutes(1), 30_000, 1, 0.02, 0, 1);

    final ZoneImage image = new ZoneImage();
    final List<Entry> entries = new ArrayList<>();
    final List<Notice> notices = new ArrayList<>();
    final List<Action.Answer> answers = new ArrayList<>();
    boolean writing = true;
    boolean failing;
    boolean planning = true;
    Zone zone;

    private final Map<Long, FakeRadio> radios = new LinkedHashMap<>();
    private final Deque<Event> inbox = new ArrayDeque<>();
    private Planner planner;
    private Batch unwritten;
    private Snapshot unplanned;
    private long nanos;
    private long term;
    private long connections;

    ZoneRig(ZoneSpec spec) {
        start(spec, true, Long.MAX_VALUE);
    }

    /** A band at 100 MHz, 200 MHz and so on. */
    static BandSpec band(String id, int place, long widthMhz, double limitMw) {
        long lowHz = 100 * MHZ * place;
        return BandSpec.shared(
                id, new Span(lowHz, lowHz + widthMhz * MHZ), new Position(0, 0), new PathLoss(1, 0, 2), limitMw);
    }

    /** The band with its lowest megahertz as the sensing window. */
    static BandSpec sensed(BandSpec band, boolean vacate, double absentLimitMw) {
        Span window = new Span(band.span().lowHz(), band.span().lowHz() + MHZ);
        return band.withSensing(new BandSpec.Sensing(SensingPolicy.anyOf(), vacate, absentLimitMw, window));
    }

    static ZoneSpec spec(BandSpec... bands) {
        return ZoneSpec.of("test", List.of(bands)).withPlanning(REPEATABLE).withLinks(new Links(true, 10, 0));
    }

    /** Begins a new term from what was written. Every connection is lost. */
    void start(ZoneSpec spec, boolean assumeSilent, long ownedUntilNanos) {
        radios.clear();
        inbox.clear();
        unwritten = null;
        unplanned = null;
        planner = new Planner();
        zone = new Zone(spec, new Zone.Start(++term, image, assumeSilent, ownedUntilNanos), this, now());
        settle();
    }

    FakeRadio radio(String id) {
        return radio(id, "instance-" + id);
    }

    FakeRadio radio(String id, String instance) {
        FakeRadio radio = new FakeRadio(this, id, instance);
        radio.connect();
        return radio;
    }

    long open(FakeRadio radio) {
        radios.put(++connections, radio);
        return connections;
    }

    void apply(Event event) {
        inbox.add(event);
        settle();
    }

    void later(Event event) {
        inbox.add(event);
    }

    Action.Answer operate(Action action) {
        apply(new Event.Operate(answers.size(), "tester", action));
        run(10);
        return answers.get(answers.size() - 1);
    }

    void run(long millis) {
        for (long left = millis; left > 0; left -= 10) {
            nanos += 10_000_000;
            if (nanos % 500_000_000 == 0) {
                radios.forEach((connection, radio) -> radio.beat(connection));
            }
            settle();
        }
    }

    Moment now() {
        return new Moment(nanos, 1_800_000_000_000_000L + nanos / 1000);
    }

    long count(Notice notice) {
        return notices.stream().filter(notice::equals).count();
    }

    private void settle() {
        do {
            while (!inbox.isEmpty()) {
                zone.apply(inbox.remove(), now());
            }
            zone.step(now());
            if (unwritten != null && failing) {
                inbox.add(new Event.WriteFailed(unwritten.number(), "the disk is full"));
                unwritten = null;
            } else if (unwritten != null && writing) {
                unwritten.entries().forEach(image::apply);
                entries.addAll(unwritten.entries());
                inbox.add(new Event.Written(unwritten.number()));
                unwritten = null;
            }
            if (unplanned != null && planning) {
                inbox.add(new Event.Planned(planner.plan(unplanned, () -> false)));
                unplanned = null;
            }
        } while (!inbox.isEmpty());
    }

    @Override
    public void send(long connection, Message message) {
        radios.get(connection).hear(connection, message);
    }

    @Override
    public void write(Batch batch) {
        unwritten = batch;
    }

    @Override
    public void plan(Snapshot snapshot) {
        unplanned = snapshot;
    }

    @Override
    public void answer(long ticket, Action.Answer answer) {
        answers.add(answer);
    }

    @Override
    public void notice(Notice notice) {
        notices.add(notice);
    }
}
