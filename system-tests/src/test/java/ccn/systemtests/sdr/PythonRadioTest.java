package ccn.systemtests.sdr;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.core.Action;
import ccn.systemtests.OutsideTool;
import ccn.v1.CoordinatorMessage;
import ccn.v1.Grant;
import ccn.v1.RadioMessage;
import ccn.v1.RadioState;
import ccn.v1.Welcome;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PythonRadioTest {
    @TempDir
    static Path generated;

    private static Path python;

    @TempDir
    Path folder;

    @BeforeAll
    static void generateTheMessages() throws Exception {
        python = OutsideTool.requirePython("google.protobuf");
        ProcessBuilder protoc = new ProcessBuilder(
                        OutsideTool.require("protoc").toString(), "--python_out=" + generated, "ccn/v1/ccn.proto")
                .directory(Site.ROOT.resolve("proto/src/main/protobuf").toFile());
        try (Child compiler = new Child(protoc, generated)) {
            assertThat(compiler.exitStatus()).as(compiler.output()).isZero();
        }
    }

    @Test
    void itGetsAGrantFollowsAMoveAndLeaves() throws Exception {
        try (Site site = new Site(folder, Site.TWO_BANDS)) {
            Child radio = site.start(radio(site.address().replaceAll(".*:", "")));

            long lowHz = Long.parseLong(radio.await("on the air from (\\d+)", 1).group(1));
            assertThat(site.radio("python-radio").orElseThrow().grant()).isNotNull();
            site.operate(new Action.SetClosed(Site.bandAt(lowHz), true));
            radio.await("silent\non the air from (?!" + lowHz + ")", 1);

            assertThat(radio.terminate()).isZero();
            assertThat(radio.output()).endsWith("silent\n");
            Site.patiently().until(() -> site.zone().bands().stream().allMatch(band -> band.usedHz() == 0));
        }
    }

    @Test
    void itStopsByItselfWhenTheCoordinatorFallsSilent() throws Exception {
        try (ServerSocket frozen = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Child radio = new Child(radio(Integer.toString(frozen.getLocalPort())), folder)) {
            frozen.setSoTimeout((int) Site.PATIENCE.toMillis());
            try (Socket link = frozen.accept()) {
                assertThat(RadioMessage.parseDelimitedFrom(link.getInputStream())
                                .hasHello())
                        .isTrue();
                Welcome.Builder welcome = Welcome.newBuilder().setLeaseMs(2000).setHeartbeatMs(300);
                Grant.Builder grant =
                        Grant.newBuilder().setGrantId(1).setLowHz(10).setHighHz(20);
                RadioState.Builder state = RadioState.newBuilder().setVersion(1).setGrant(grant);
                envelope(1).setWelcome(welcome).build().writeDelimitedTo(link.getOutputStream());
                envelope(2).setState(state).build().writeDelimitedTo(link.getOutputStream());

                assertThat(radio.exitStatus()).isOne();
                assertThat(radio.output()).endsWith("from 10 to 20 Hz\nsilent\nstopped: the lease has ended\n");
            }
        }
    }

    private static CoordinatorMessage.Builder envelope(int sequence) {
        return CoordinatorMessage.newBuilder().setSequence(sequence);
    }

    private static ProcessBuilder radio(String port) {
        String script = Site.ROOT.resolve("examples/python/radio.py").toString();
        ProcessBuilder command = new ProcessBuilder(python.toString(), script, "--port=" + port);
        command.environment().put("PYTHONPATH", generated.toString());
        return command;
    }
}
