package ccn.coordinator.internal.daemon;

import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.core.Effects;
import ccn.coordinator.internal.core.Event;
import ccn.coordinator.internal.core.Message;
import ccn.coordinator.internal.core.Notice;
import ccn.coordinator.internal.core.Zone;
import ccn.coordinator.internal.journal.Batch;
import ccn.coordinator.internal.journal.ZoneImage;
import ccn.coordinator.internal.model.BandSpec;
import ccn.coordinator.internal.model.Moment;
import ccn.coordinator.internal.model.Planning;
import ccn.coordinator.internal.model.Timers;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.coordinator.internal.net.wire.Encoder;
import ccn.coordinator.internal.net.wire.Gate;
import ccn.coordinator.internal.net.wire.Translator;
import ccn.coordinator.internal.plan.Planner;
import ccn.coordinator.internal.plan.Snapshot;
import ccn.input.internal.Units;
import ccn.v1.Ack;
import ccn.v1.AckOutcome;
import ccn.v1.CoordinatorMessage;
import ccn.v1.Heartbeat;
import ccn.v1.Hello;
import ccn.v1.ModelledLink;
import ccn.v1.RadioMessage;
import ccn.v1.Register;
import ccn.v1.Request;
import com.google.protobuf.MessageLite;
import com.google.protobuf.Parser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Plays made-up radios against a scratch copy of a zone, with no socket and no store, so that the JVM has loaded and
 * compiled the hot paths when real ones come. That matters most to a restarted coordinator, and to one that stands by
 * for a takeover: all their radios come at once. It happens once in a process, and ends with the first real hello.
 */
final class Rehearsal implements Effects, Translator.Sink {
    private static final Logger LOG = LoggerFactory.getLogger(Rehearsal.class);
    private static @Nullable Thread once;
    private static final int RADIOS = 6000;
    private static final int JOINING_EACH_EPOCH = 1000;
    private static final int EPOCHS = 12;
    /** One radio in this many changes its request in each epoch. */
    private static final int CHURN = 30;

    private static final Duration LONGEST = Duration.ofSeconds(3);

    private final ZoneSpec spec;
    private final BooleanSupplier cancelled;
    private final RandomGenerator random = new SplittableRandom(1);
    private final Translator translator =
            new Translator(0, Gate.OPEN, new Translator.Shared(new Encoder(), random, RADIOS), this);
    private final Planner planner = new Planner();
    private final Queue<Event> events = new ArrayDeque<>();
    private final Queue<RadioMessage.Builder> toSay = new ArrayDeque<>();
    private long sequence;
    private int grants;

    Rehearsal(ZoneSpec real, BooleanSupplier cancelled) {
        Planning planning = real.planning();
        this.spec = real.withTimers(Timers.DEFAULTS)
                .withPlanning(new Planning(
                        Duration.ofMillis(50),
                        Long.MAX_VALUE,
                        1,
                        planning.switchingCost(),
                        planning.guardBandHz(),
                        planning.rasterHz()));
        this.cancelled = cancelled;
    }

    /** Returns the thread that plays it, which may have ended long ago. */
    static synchronized Thread beginOnce(ZoneSpec zone, BooleanSupplier cancelled) {
        if (once != null) {
            return once;
        }
        long endNanos = ProcessClock.nanos() + LONGEST.toNanos();
        Thread thread = new Thread(
                () -> LOG.debug(
                        "The warm-up made {} grants",
                        new Rehearsal(zone, () -> cancelled.getAsBoolean() || ProcessClock.nanos() > endNanos).play()),
                "ccn-warm-up");
        thread.setDaemon(true);
        thread.start();
        once = thread;
        return thread;
    }

    /** Returns how many grants it made. */
    int play() {
        Zone zone = new Zone(spec, new Zone.Start(1, new ZoneImage(), true, Long.MAX_VALUE), this, new Moment(0, 1));
        toSay.add(RadioMessage.newBuilder().setHello(Hello.newBuilder().setProtocolVersion(1)));
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            toSay.add(RadioMessage.newBuilder().setHeartbeat(Heartbeat.getDefaultInstance()));
            int joined = epoch * JOINING_EACH_EPOCH;
            for (int radio = 0; radio < Math.min(RADIOS, joined + JOINING_EACH_EPOCH); radio++) {
                if (radio >= joined || (radio + epoch) % CHURN == 0) {
                    toSay.add(RadioMessage.newBuilder()
                            .setRegister(Register.newBuilder()
                                    .setRadioId("r" + radio)
                                    .setRequest(request(epoch + 1))));
                }
            }
            long nanos = spec.timers().epoch().toNanos() * epoch;
            settle(zone, new Moment(nanos, 1 + nanos / 1000));
        }
        return grants;
    }

    private void settle(Zone zone, Moment now) {
        while (!(toSay.isEmpty() && events.isEmpty()) && !cancelled.getAsBoolean()) {
            if (events.isEmpty()) {
                translator.receive(
                        overTheWire(toSay.remove().setSequence(++sequence).build(), RadioMessage.parser()));
            } else {
                zone.apply(events.remove(), now);
            }
            if (toSay.isEmpty() && events.isEmpty()) {
                zone.step(now);
            }
        }
    }

    private static <T extends MessageLite> T overTheWire(T message, Parser<T> parser) {
        try {
            return parser.parseFrom(message.toByteArray());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** The radios ask for twice the spectrum that there is, and are loud enough for the limits to matter. */
    private Request.Builder request(long id) {
        BandSpec band = spec.bands().get(random.nextInt(spec.bands().size()));
        double perBand = (double) RADIOS / spec.bands().size();
        double distanceM = random.nextDouble(100, 5000);
        double powerDbm =
                Units.toDbm(band.limitMw() / perBand) + band.pathLoss().lossDb(distanceM) + random.nextDouble(-3, 6);
        return Request.newBuilder()
                .setRequestId(id)
                .setBandwidthHz(
                        1 + (long) (random.nextDouble(1, 3) * band.span().widthHz() / perBand))
                .setModelled(ModelledLink.newBuilder()
                        .setPosition(ccn.v1.Position.newBuilder()
                                .setXM(band.primary().xM() + distanceM)
                                .setYM(band.primary().yM()))
                        .setPowerDbm(Math.max(-100, Math.min(60, powerDbm)))
                        .setSnrDb(random.nextDouble(5, 25)));
    }

    @Override
    public void hello(String zone, Event.Hello hello) {
        events.add(hello);
    }

    @Override
    public void event(Event event) {
        events.add(event);
    }

    @Override
    public void write(CoordinatorMessage sent) {
        CoordinatorMessage message = overTheWire(sent, CoordinatorMessage.parser());
        if (message.hasState()) {
            toSay.add(RadioMessage.newBuilder()
                    .setAck(Ack.newBuilder()
                            .setRadioId(message.getState().getRadioId())
                            .setVersion(message.getState().getVersion())
                            .setOutcome(AckOutcome.ACK_OUTCOME_APPLIED)));
        }
    }

    @Override
    public void write(Batch batch) {
        events.add(new Event.Written(batch.number()));
    }

    @Override
    public void close() {}

    @Override
    public void send(long connection, Message message) {
        translator.send(message);
    }

    @Override
    public void plan(Snapshot snapshot) {
        events.add(new Event.Planned(planner.plan(snapshot, cancelled)));
    }

    @Override
    public void answer(long ticket, Action.Answer answer) {}

    @Override
    public void notice(Notice notice) {
        if (notice instanceof Notice.Granted) {
            grants++;
        }
    }
}
