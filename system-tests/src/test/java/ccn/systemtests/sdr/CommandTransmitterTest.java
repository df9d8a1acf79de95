package ccn.systemtests.sdr;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.view.RadioView;
import ccn.systemtests.OutsideTool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandTransmitterTest {
    private static final String TOKEN = "a-token-for-this-test-only";
    /** Cannot tune below 2401 MHz, and cannot stop while a file named jammed exists. */
    private static final String RADIO = """
            cd "$(dirname "$0")" || exit 1
            case $1 in
              tune) if [ "$2" -gt 2401000000 ]; then echo "$2"; else echo 0; fi > frequency ;;
              frequency) cat frequency ;;
              start) echo "$2" >> keyed; touch on-air ;;
              stop) [ ! -e jammed ] && rm -f on-air ;;
            esac
            """;

    @Test
    void aBadRetuneIsRefusedAFailedStopIsNotConfirmedAndTheLeaseEndsInSilence(@TempDir Path folder) throws Exception {
        String radio = OutsideTool.require("sh") + " '" + Files.writeString(folder.resolve("radio.sh"), RADIO) + "' ";
        Path onAir = Files.createFile(folder.resolve("on-air"));
        String access = "access: {identities: [{name: mast, token: " + TOKEN + ", radios: [mast]}]}\n";
        try (Site site = new Site(folder, Site.TWO_BANDS + access)) {
            site.operate(new Action.SetClosed("b2", true));
            Child agent = site.transmitter(
                    "mast",
                    "--token-file=" + Files.writeString(folder.resolve("token"), TOKEN + "\n"),
                    "--tune-command=" + radio + "tune {centre_hz}",
                    "--frequency-command=" + radio + "frequency",
                    "--start-command=" + radio + "start {band}",
                    "--stop-command=" + radio + "stop");

            agent.await("refused the grant .* the device reports 0Hz", 1);
            assertThat(onAir).as("what an earlier agent left on the air").doesNotExist();

            site.operate(new Action.SetClosed("b2", false));
            Site.awaitOnAir(agent, 1);
            assertThat(folder.resolve("keyed")).hasContent("b2");

            Path jammed = Files.createFile(folder.resolve("jammed"));
            site.operate(new Action.Revoke("mast", Duration.ZERO));
            Site.patiently().until(() -> site.radio("mast").orElseThrow().state() == RadioView.State.STUCK);
            assertThat(site.zone().bands().get(1).usedHz()).isPositive();

            Files.delete(jammed);
            Site.awaitOnAir(agent, 2);
            site.stopCoordinator();
            agent.await("\"cause\":\"lease_ended\"", 1);
            assertThat(onAir).doesNotExist();
        }
    }
}
