package ccn.systemtests.sdr;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.core.Action;
import ccn.systemtests.OutsideTool;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GnuRadioTest {
    private static final double LOUD = 1e-3;
    private static final double SILENT = 1e-12;

    private String url;

    @Test
    void theFlowgraphIsRetunedAndSilencedAndItsWatchdogOutlivesTheAgent(@TempDir Path folder) throws Exception {
        Path python = OutsideTool.requirePython("gnuradio.gr");
        String script = Site.ROOT.resolve("examples/gnuradio/transmitter.py").toString();
        try (Site site = new Site(folder, Site.TWO_BANDS)) {
            ProcessBuilder flowgraph = new ProcessBuilder(python.toString(), script, "--port=0");
            // GNU Radio keeps its preferences and FFT plans there.
            flowgraph.environment().put("HOME", folder.toString());
            url = site.start(flowgraph).await("listening on (\\S+)\n", 1).group(1);
            assertThat(get("output_power")).isZero();

            Child agent = site.transmitter("mast", "--xmlrpc=" + url);
            long firstHz = Site.awaitOnAir(agent, 1);
            assertTransmitsAt(firstHz);

            site.operate(new Action.SetClosed(Site.bandAt(firstHz), true));
            long secondHz = Site.awaitOnAir(agent, 2);
            assertThat(Site.bandAt(secondHz)).isNotEqualTo(Site.bandAt(firstHz));
            assertTransmitsAt(secondHz);

            site.operate(new Action.SetClosed(Site.bandAt(secondHz), true));
            agent.await("\"cause\":\"revoked\"", 2);
            assertThat(get("tx_enabled")).isZero();
            Site.patiently().until(() -> get("output_power") < SILENT);

            site.operate(new Action.SetClosed(Site.bandAt(firstHz), false));
            assertTransmitsAt(Site.awaitOnAir(agent, 3));
            agent.close();
            Site.patiently().until(() -> get("output_power") < SILENT);

            call("set_watchdog_s", "<param><value><double>60</double></value></param>");
            assertThat(get("tx_enabled")).as("a late feed leaves it silent").isZero();
        }
    }

    private void assertTransmitsAt(long centreHz) throws Exception {
        assertThat(get("freq")).isEqualTo(centreHz);
        assertThat(get("bandwidth")).isEqualTo(500e3);
        Site.patiently().until(() -> get("output_power") > LOUD);
    }

    private double get(String variable) throws Exception {
        return Double.parseDouble(
                call("get_" + variable, "").replaceAll("<[^>]*>", "").strip());
    }

    private String call(String method, String parameters) throws Exception {
        String body =
                "<methodCall><methodName>" + method + "</methodName><params>" + parameters + "</params></methodCall>";
        HttpRequest request = HttpRequest.newBuilder(URI.create(url))
                .timeout(Site.PATIENCE)
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        // Python's server closes after each answer without saying so, and a client that was kept would reuse the
        // connection.
        HttpClient http =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        return http.send(request, HttpResponse.BodyHandlers.ofString()).body();
    }
}
