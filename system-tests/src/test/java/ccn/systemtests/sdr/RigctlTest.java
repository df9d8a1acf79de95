package ccn.systemtests.sdr;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.core.Action;
import ccn.systemtests.OutsideTool;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RigctlTest {
    private int port;

    @Test
    void theDummyRigIsRetunedAndSilencedByARevocationAndBySigterm(@TempDir Path folder) throws Exception {
        Path rigctld = OutsideTool.require("rigctld");
        // rigctld cannot say which port it was given.
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = probe.getLocalPort();
        }
        try (Site site = new Site(folder, Site.TWO_BANDS)) {
            site.start(new ProcessBuilder(
                    rigctld.toString(), "--model=1", "--ptt-type=RIG", "--listen-addr=127.0.0.1", "--port=" + port));
            Site.patiently().ignoreExceptions().until(() -> ask("t").equals("0"));

            Child agent = site.transmitter("rig", "--rigctl=127.0.0.1:" + port);
            long firstHz = Site.awaitOnAir(agent, 1);
            assertThat(ask("f") + " " + ask("t")).isEqualTo(firstHz + " 1");

            site.operate(new Action.SetClosed(Site.bandAt(firstHz), true));
            long secondHz = Site.awaitOnAir(agent, 2);
            assertThat(secondHz).isNotEqualTo(firstHz);
            assertThat(ask("f") + " " + ask("t")).isEqualTo(secondHz + " 1");

            site.operate(new Action.SetClosed(Site.bandAt(secondHz), true));
            agent.await("\"cause\":\"revoked\"", 2);
            assertThat(ask("t")).isEqualTo("0");

            site.operate(new Action.SetClosed(Site.bandAt(firstHz), false));
            Site.awaitOnAir(agent, 3);
            assertThat(agent.terminate()).isZero();
            assertThat(ask("t")).isEqualTo("0");
            assertThat(agent.output()).contains("\"cause\":\"asked\"");
        }
    }

    private String ask(String command) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout((int) Site.PATIENCE.toMillis());
            socket.getOutputStream().write((command + "\n").getBytes(US_ASCII));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII)).readLine();
        }
    }
}
