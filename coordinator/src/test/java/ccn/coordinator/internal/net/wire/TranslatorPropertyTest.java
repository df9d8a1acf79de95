package ccn.coordinator.internal.net.wire;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.config.ConfigReader;
import ccn.coordinator.internal.config.Overrides;
import ccn.coordinator.internal.core.Event;
import ccn.coordinator.internal.model.Ask;
import ccn.coordinator.internal.model.Demand;
import ccn.coordinator.internal.model.Grid;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.v1.RadioMessage;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.OneofDescriptor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

/** Messages are drawn field by field from the protocol's own description, so a new field is covered by itself. */
class TranslatorPropertyTest {
    private static final double[] ODD_DOUBLES = {
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        -0.0,
        -1,
        Double.MIN_VALUE,
        Double.MAX_VALUE,
        -200,
        100,
        200,
        1e8,
        1e12,
        1e15
    };
    private static final long[] ODD_LONGS = {
        0, -1, Long.MIN_VALUE, Long.MAX_VALUE, 100_000_000_000L, 1_000_000_000_000L, 604_800_000
    };
    private static final String[] TEXTS = {"a", "b", "a", "b", "c", "d", "", "\0", "x".repeat(200)};

    /** The harshest that a config allows: no loss, the largest error and efficiency, and the widest band. */
    private static final ZoneSpec ZONE =
            ConfigReader.parse("""
            links: {measured: true, max_bits_per_hz: 1000, shadowing: 12dB}
            planning: {guard_band: 1GHz, raster: 1GHz}
            path_loss: {model: log-distance, reference_loss: 0dB, exponent: 1}
            protection: {kind: robust, error: 60dB}
            bands: [{id: a, low: 1Hz, high: 300GHz, limit: 90dBm, primary: {x: 0m, y: 0m}}]
            """, "harsh", Overrides.NONE).zones().get(0);

    @Test
    void everyMessageIsPassedOnOrAnsweredAndNoRequestThatPassesCanUpsetTheSolver() {
        List<Ask> accepted = new ArrayList<>();
        int errors = 0;
        for (int seed = 0; seed < 400; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Recorder wire = Recorder.greeted(Gate.OPEN);
            for (int i = 0; i < 50; i++) {
                int before = wire.events.size() + wire.written.size();
                RadioMessage.Builder message = RadioMessage.newBuilder();
                fill(message, random);
                wire.say(message);
                assertThat(wire.events.size() + wire.written.size())
                        .as("seed %d", seed)
                        .isGreaterThan(before);
            }
            assertThat(wire.closes).as("seed %d", seed).isZero();
            assertThat(wire.translator.radios()).isLessThanOrEqualTo(Recorder.MAX_RADIOS);
            for (int i = 0; i < wire.written.size(); i++) {
                assertThat(wire.written.get(i).getSequence()).isEqualTo(i + 1);
                assertThat(wire.written.get(i).getError().getField()).isNotEmpty();
            }
            errors += wire.written.size();
            wire.events.stream()
                    .map(TranslatorPropertyTest::askOf)
                    .filter(Objects::nonNull)
                    .forEach(accepted::add);
        }
        for (Ask ask : accepted) {
            Demand demand = Demand.of("r", ask, ZONE, Grid.of(ZONE), new BitSet());
            assertThat(demand.bestBps()).isBetween(0.0, ask.bandwidthHz() * 1000.0);
        }
        assertThat(accepted).hasSizeGreaterThan(500);
        assertThat(errors).isGreaterThan(500);
    }

    private static Ask askOf(Event event) {
        if (event instanceof Event.Register register) {
            return register.ask();
        }
        return event instanceof Event.SetRequest request ? request.ask() : null;
    }

    private static void fill(com.google.protobuf.Message.Builder message, RandomGenerator random) {
        List<FieldDescriptor> fields =
                new ArrayList<>(message.getDescriptorForType().getFields());
        for (OneofDescriptor oneof : message.getDescriptorForType().getOneofs()) {
            fields.removeAll(oneof.getFields());
            fields.add(oneof.getField(random.nextInt(oneof.getFieldCount())));
        }
        for (FieldDescriptor field : fields) {
            if (field.isRepeated()) {
                for (int count = random.nextInt(4) / 2 * random.nextInt(1, 3); count > 0; count--) {
                    message.addRepeatedField(field, value(message, field, random));
                }
            } else if (random.nextInt(30) > 0) {
                message.setField(field, value(message, field, random));
            }
        }
    }

    private static Object value(
            com.google.protobuf.Message.Builder parent, FieldDescriptor field, RandomGenerator random) {
        boolean odd = random.nextInt(6) == 0;
        return switch (field.getJavaType()) {
            case DOUBLE -> (Object) (odd ? ODD_DOUBLES[random.nextInt(ODD_DOUBLES.length)] : random.nextDouble(100));
            case LONG -> (Object) (odd ? ODD_LONGS[random.nextInt(ODD_LONGS.length)] : random.nextLong(1, 100_000_000));
            case INT -> (Object) random.nextInt(3);
            case BOOLEAN -> random.nextBoolean();
            case STRING -> TEXTS[random.nextInt(odd ? TEXTS.length : 6)];
            case ENUM -> field.getEnumType().findValueByNumberCreatingIfUnknown(random.nextInt(5));
            default -> {
                com.google.protobuf.Message.Builder child = parent.newBuilderForField(field);
                fill(child, random);
                yield child.build();
            }
        };
    }
}
