package ccn.coordinator.internal.daemon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.metrics.Limit;
import ccn.coordinator.internal.metrics.Rejection;
import ccn.coordinator.internal.net.NoLeaks;
import ccn.coordinator.internal.net.wire.Says;
import ccn.v1.ErrorCode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Each limit refuses clearly and is counted, while a bystander goes on being served. */
@ExtendWith(NoLeaks.class)
class LimitsTest {
    @TempDir
    static Path folder;

    private static Rig rig;
    private Peer bystander;

    @BeforeAll
    static void start() throws IOException {
        rig = new Rig(folder, Rig.PATIENT);
    }

    @AfterAll
    static void stop() throws IOException {
        rig.close();
    }

    @BeforeEach
    void connectABystander() throws IOException {
        limit("");
        bystander = rig.greeted();
    }

    @AfterEach
    void theBystanderIsStillServed() throws IOException {
        bystander.isServed();
    }

    private static void limit(String limits) throws IOException {
        assertThat(rig.reload(Rig.PATIENT + "limits: {" + limits + "}").status())
                .isEqualTo(Action.Status.DONE);
    }

    @Test
    void aConnectionAboveTheLimitIsToldSo() throws IOException {
        limit("connections: 1");

        assertThat(rig.connect().lastWords(ErrorCode.ERROR_CODE_LIMIT_EXCEEDED).getMessage())
                .contains("its 1 connections");
        rig.counted(Limit.CONNECTIONS);
    }

    @Test
    void aConnectionThatSaysNothingMakesWayForARadio(@TempDir Path other) throws IOException {
        try (Rig full = new Rig(other, Rig.PATIENT + "limits: {connections: 1, hello_time: 5m}")) {
            Peer loiterer = full.connect();

            // Each event loop looks only among its own connections, and new ones go to each in turn.
            Rig.eventually(() -> full.connect().say(Says.hello()).next().hasWelcome());
            assertThat(loiterer.next()).isNull();
        }
    }

    @Test
    void halfAHelloDoesNotStopTheClock() throws IOException {
        limit("hello_time: 100ms");
        Peer slow = rig.connect();
        slow.socket.getOutputStream().write(20);

        assertThat(slow.lastWords(ErrorCode.ERROR_CODE_LIMIT_EXCEEDED).getMessage())
                .isEqualTo("No hello came within 100ms.");
        rig.counted(Limit.HELLO_TIME);
    }

    @Test
    void aConnectionWithNoHeartbeatsIsClosedWhenItsLeaseEnds(@TempDir Path other) throws IOException {
        try (Rig hasty = new Rig(other, "timers: {heartbeat: 30ms, lease: 100ms, guard: 110ms}")) {
            hasty.greeted().lastWords(ErrorCode.ERROR_CODE_LEASE_EXPIRED);
            hasty.counted(Limit.IDLE_TIME);
        }
    }

    @Test
    void anOversizedFrameIsRefusedFromItsLengthAndGarbageFromItsContent() throws IOException {
        Peer large = rig.greeted();
        large.socket.getOutputStream().write(new byte[] {(byte) 0x81, (byte) 0x80, 0x04});
        Peer garbled = rig.greeted();
        garbled.socket.getOutputStream().write(new byte[] {2, -1, -1});

        assertThat(large.lastWords(ErrorCode.ERROR_CODE_LIMIT_EXCEEDED).getMessage())
                .contains("65537 bytes");
        garbled.lastWords(ErrorCode.ERROR_CODE_MALFORMED);
        rig.counted(Limit.FRAME_SIZE);
        rig.counted(Rejection.BAD_MESSAGE);
    }

    @Test
    void aRadioTooManyOrWithTooLongAnIdIsRefusedAndItsConnectionGoesOn() throws IOException {
        limit("radios_per_connection: 1");
        Peer gateway = rig.greeted().say(Says.register("one"), Says.register("two"), Says.register("x".repeat(129)));

        assertThat(gateway.error().getRadioId()).isEqualTo("two");
        assertThat(gateway.error().getField()).isEqualTo("register.radio_id");
        gateway.isServed();
        rig.counted(Limit.RADIOS_PER_CONNECTION);
        rig.counted(Limit.ID_LENGTH);
    }

    @Test
    void aBurstIsSlowedWithNothingLostAndAFloodIsClosed() throws IOException {
        Peer flood = rig.greeted().say(Stream.generate(Says::heartbeat).limit(5000));
        Peer burst = rig.greeted().say(Stream.generate(Says::heartbeat).limit(600));

        for (int i = 0; i < 600; i++) {
            assertThat(burst.next().getRenewal().getHeartbeatSequence()).isEqualTo(i + 2);
        }
        assertThat(flood.lastWords(ErrorCode.ERROR_CODE_LIMIT_EXCEEDED).getMessage())
                .contains("200 messages a second");
        burst.isServed();
        rig.counted(Limit.MESSAGE_RATE);
    }

    @Test
    void aGatewayMayRegisterAllItsRadiosAtOnce() throws IOException {
        limit("message_rate: 10, message_rate_per_radio: 1");
        Peer gateway = rig.greeted().say(IntStream.range(0, 2000).mapToObj(i -> Says.register("many-" + i)));

        for (int i = 0; i < 2000; i++) {
            assertThat(gateway.state().getRadioId()).isEqualTo("many-" + i);
        }
    }

    @Test
    void aClientThatNeverReadsIsDropped() throws IOException {
        limit("queued_bytes: 64KiB, message_rate: 1000000000");
        Socket socket = new Socket();
        socket.setReceiveBufferSize(1024);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), rig.port()));
        Peer deaf = rig.adopt(socket).say(Says.hello());

        // Each of these earns an error of 200 bytes, and the kernel's buffers take a few megabytes.
        assertThatThrownBy(() -> {
                    for (int round = 0; round < 500; round++) {
                        deaf.say(Stream.generate(() -> Says.withdraw("x".repeat(128)))
                                .limit(1000));
                    }
                })
                .isInstanceOf(SocketException.class);
        rig.counted(Limit.SLOW_READER);
    }

    @Test
    void manyHalfFramesTogetherCannotFillTheMemory() throws IOException {
        limit("buffered_bytes: 1MiB");
        byte[] half = new byte[60_000];
        System.arraycopy(new byte[] {(byte) 0xff, (byte) 0xff, 0x03}, 0, half, 0, 3);
        for (int i = 0; i < 30; i++) {
            try {
                rig.greeted().socket.getOutputStream().write(half);
            } catch (SocketException dropped) {
                break;
            }
        }

        rig.counted(Limit.BUFFERED_BYTES);
    }
}
