package ccn.systemtests.fuzz;

import ccn.coordinator.internal.config.ConfigReader;
import ccn.coordinator.internal.config.Overrides;
import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.core.Effects;
import ccn.coordinator.internal.core.Event;
import ccn.coordinator.internal.core.Message;
import ccn.coordinator.internal.core.Notice;
import ccn.coordinator.internal.core.Zone;
import ccn.coordinator.internal.journal.Batch;
import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.journal.ZoneImage;
import ccn.coordinator.internal.model.Moment;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.coordinator.internal.net.wire.Encoder;
import ccn.coordinator.internal.net.wire.Gate;
import ccn.coordinator.internal.net.wire.Translator;
import ccn.coordinator.internal.plan.Planner;
import ccn.coordinator.internal.plan.Snapshot;
import ccn.proto.internal.FrameDecoder;
import ccn.proto.internal.FrameException;
import ccn.v1.CoordinatorMessage;
import ccn.v1.ErrorCode;
import ccn.v1.RadioMessage;
import com.google.protobuf.TextFormat;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.embedded.EmbeddedChannel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.SplittableRandom;

/**
 * Bytes from four connections go through the frame decoder and the translator into a zone, with its planner. Nothing
 * may throw, and no two grants that may be on the air may overlap.
 *
 * <p>An input is a run of steps: a byte for the kind and the connection, a byte for the length, and that many more.
 */
public final class Wire implements Effects {
    private static final int CONNECTIONS = 4;
    private static final long NANOS_PER_WAIT = 100_000_000;
    private static final ZoneSpec SPEC =
            ConfigReader.parse("""
                    links: {measured: true, shadowing: 4dB}
                    planning: {guard_band: 10kHz, raster: 5kHz, solve_budget: 1ms}
                    sensing: {hold_off: 0s}
                    online: {reserve: 10%}
                    bands:
                      - {id: a, low: 1MHz, width: 2MHz, limit: 1mW, primary: {x: 9m, y: 0m}, protection: {kind: robust}}
                      - {id: b, low: 3MHz, width: 2MHz, limit: 1mW, primary: {x: 0m, y: 9m}, while_present: vacate}
                      - {id: c, low: 6MHz, width: 2MHz, limit: 1mW, primary: {x: 0m, y: 0m}, protection: {kind: chance}}
                    """, "fuzz", Overrides.NONE).zones().get(0);

    private enum Step {
        /** A body, which gets the right length and sequence. */
        MESSAGE,
        /** Bytes as they are. */
        RAW,
        WAIT,
        CLOSE
    }

    private final Translator.Shared shared = new Translator.Shared(new Encoder(), new SplittableRandom(1), 8);
    private final Map<Long, Peer> peers = new HashMap<>();
    private final Queue<Event> pending = new ArrayDeque<>();
    private final ZoneImage journal = new ZoneImage();
    private final Planner planner = new Planner();
    private final Peer[] open = new Peer[CONNECTIONS];
    private long nanos;

    private Wire() {}

    public static void fuzzerTestOneInput(byte[] input) {
        new Wire().run(ByteBuffer.wrap(input));
    }

    private void run(ByteBuffer input) {
        Zone zone = new Zone(SPEC, new Zone.Start(1, new ZoneImage(), true, Long.MAX_VALUE), this, now());
        while (input.remaining() >= 2) {
            int kind = Byte.toUnsignedInt(input.get());
            byte[] bytes = new byte[Math.min(Byte.toUnsignedInt(input.get()), input.remaining())];
            input.get(bytes);
            int place = kind % CONNECTIONS;
            if (open[place] == null || open[place].closed) {
                open[place] = new Peer(peers.size());
            }
            take(Step.values()[kind / CONNECTIONS % Step.values().length], open[place], bytes);
            do {
                for (Event event = pending.poll(); event != null; event = pending.poll()) {
                    zone.apply(event, now());
                }
                zone.step(now());
            } while (!pending.isEmpty());
        }
        peers.values().forEach(peer -> peer.channel.finishAndReleaseAll());
    }

    private void take(Step step, Peer peer, byte[] bytes) {
        switch (step) {
            case MESSAGE -> peer.say(bytes);
            case RAW -> peer.channel.writeInbound(Unpooled.wrappedBuffer(bytes));
            case WAIT -> nanos += (bytes.length + 1) * NANOS_PER_WAIT;
            case CLOSE -> peer.close();
        }
    }

    private Moment now() {
        return new Moment(nanos, 1_000_000 + nanos / 1000);
    }

    @Override
    public void send(long connection, Message message) {
        peers.get(connection).translator.send(message);
    }

    @Override
    public void write(Batch batch) {
        for (Entry entry : batch.entries()) {
            if (entry instanceof Entry.Granted granted
                    && journal.grants().stream().anyMatch(other -> other.segment()
                            .overlaps(granted.grant().segment()))) {
                throw new AssertionError(granted + " overlaps one of " + journal.grants());
            }
            journal.apply(entry);
        }
        pending.add(new Event.Written(batch.number()));
    }

    @Override
    public void plan(Snapshot snapshot) {
        pending.add(new Event.Planned(planner.plan(snapshot, () -> false)));
    }

    @Override
    public void answer(long ticket, Action.Answer answer) {}

    @Override
    public void notice(Notice notice) {}

    private final class Peer extends ChannelInboundHandlerAdapter implements Translator.Sink {
        final long id;
        final Translator translator;
        final EmbeddedChannel channel = new EmbeddedChannel(FrameDecoder.ofRadioMessages(1024), this);
        boolean closed;
        private long said;

        Peer(long id) {
            this.id = id;
            translator = new Translator(id, Gate.OPEN, shared, this);
            peers.put(id, this);
        }

        void say(byte[] body) {
            byte[] sequence =
                    RadioMessage.newBuilder().setSequence(++said).build().toByteArray();
            int length = sequence.length + body.length;
            channel.writeInbound(
                    Unpooled.wrappedBuffer(new byte[] {(byte) (length | 0x80), (byte) (length >> 7)}, sequence, body));
        }

        @Override
        public void channelRead(ChannelHandlerContext context, Object message) {
            translator.receive((RadioMessage) message);
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
            if (cause instanceof FrameException) {
                translator.fail(ErrorCode.ERROR_CODE_MALFORMED, "", cause.getMessage());
            } else {
                context.fireExceptionCaught(cause);
            }
        }

        @Override
        public void hello(String zone, Event.Hello hello) {
            pending.add(hello);
        }

        @Override
        public void event(Event event) {
            pending.add(event);
        }

        @Override
        public void write(CoordinatorMessage message) {
            message.toByteArray();
        }

        @Override
        public void close() {
            closed = true;
            pending.add(new Event.Closed(id));
        }
    }

    /** Writes a first input to the file that is named: two clients that use every kind of message. */
    public static void main(String[] arguments) throws IOException {
        String modelled = "modelled { position { x_m: 99 y_m: 9 } power_dbm: 1 snr_db: 9 fading: true }";
        String measured =
                "measured { bands { band_id: 'a' interference_mw: 0.1 throughput_bps: 9 interference_error_mw: 0.1 } }";
        List<String> script = List.of(
                "hello { protocol_version: 1 instance: # attempt: 1 watch_epochs: true }",
                "register { radio_id: 'r#' request { request_id: 1 bandwidth_hz: 900000 " + modelled + " } }",
                "report { radio_id: 'r#' observations { band_id: 'b' occupied: false } }",
                "register { radio_id: 's' held_grant_id: 1 request { request_id: 2 bandwidth_hz: 9000 immediate: true duration_ms: 900 "
                        + measured + " } }",
                "heartbeat { }",
                "set_request { radio_id: 'r#' request { request_id: 3 bandwidth_hz: 1500000 tunable { low_hz: 9 high_hz: 5000000 } "
                        + modelled + " } }",
                "ack { radio_id: 'r#' version: 12 outcome: ACK_OUTCOME_APPLIED }",
                "report { radio_id: 'r#' observations { band_id: 'b' range { low_hz: 3000000 high_hz: 3100000 } energy { power_db: 9 noise_db: 1 samples: 99 } } }",
                "withdraw { radio_id: 'r#' }",
                "leave { radio_id: 's' }");
        ByteArrayOutputStream seed = new ByteArrayOutputStream();
        for (String line : script) {
            for (int connection = 1; connection <= 2; connection++) {
                byte[] body = TextFormat.parse(line.replace("#", Integer.toString(connection)), RadioMessage.class)
                        .toByteArray();
                seed.write(connection);
                seed.write(body.length);
                seed.write(body);
            }
            seed.write(new byte[] {(byte) (Step.WAIT.ordinal() * CONNECTIONS), 3, 0, 0, 0});
        }
        Files.write(Path.of(arguments[0]), seed.toByteArray());
    }
}
