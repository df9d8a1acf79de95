package ccn.cli.internal.sdr;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.cli.internal.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NodeUsageTest {
    private static final String REQUEST = "--bandwidth=1MHz --position=0,0 --power=10dBm";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--json | nothing to do",
                "--stdin --replay=x.csv | only one of",
                "--stdin --format=cu8 | --center",
                "--stdin --interval=0s | --interval must be",
                "--stdin --connect=nowhere | --connect: ",
                "--stdin --cert=a.pem | given together",
                "--stdin --token-file=no-such-file | no such file",
                "--source-command=no-such-program | there is no program",
                "--rtl-tcp=127.0.0.1:1 --rate=500kHz | --rate for rtl_tcp",
                "--bandwidth=1MHz --dry-run | needs --position and --power",
                "--dry-run | needs --bandwidth",
                "REQUEST | needs one of",
                "REQUEST --dry-run --tunable=2MHz:1MHz | --tunable: ",
                "REQUEST --start-command=true | both --start-command and --stop-command",
                "REQUEST --xmlrpc=localhost:8080 | must be a URL",
                "REQUEST --xmlrpc=http://127.0.0.1:1 --variable=freq=a<b | not the name of a variable"
            })
    void aMistakeInTheFlagsIsNamedBeforeAnythingIsTouched(String flags, String cause) {
        Run run = Run.ccn(("node --id=a " + flags.replace("REQUEST", REQUEST)).split(" "));

        assertThat(run.err()).contains(cause).hasLineCount(1);
        assertThat(run.status()).isEqualTo(2);
    }
}
