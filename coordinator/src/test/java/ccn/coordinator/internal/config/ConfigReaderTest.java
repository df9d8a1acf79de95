package ccn.coordinator.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ccn.coordinator.internal.model.BandSpec;
import ccn.coordinator.internal.model.PathLoss;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.model.Timers;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.coordinator.internal.sensing.SensingPolicy;
import ccn.coordinator.internal.store.Location;
import ccn.input.internal.InputException;
import ccn.solver.Protection;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigReaderTest {
    private static final String BAND = "id: a, low: 470MHz, width: 8MHz, limit: -90dBm, primary: {x: 1km, y: 0m}";
    private static final String SECRET = "s3cret-s3cret-s3cret";

    @TempDir
    Path folder;

    @Test
    void theExampleMeansWhatItsCommentsSay() {
        ZoneSpec zone = ConfigReader.read(Configs.ROOT.resolve("examples/config/ccn.yaml"), Overrides.NONE)
                .zones()
                .get(0);

        assertThat(zone.bands())
                .extracting(BandSpec::id)
                .containsExactly("ch21", "ch22", "ch23", "ch24", "microphones", "radar");
        BandSpec channel = zone.bands().get(3);
        assertThat(channel.span()).isEqualTo(new Span(494_000_000, 502_000_000));
        assertThat(channel.sensing()).isNull();
        assertThat(channel.limitMw()).isCloseTo(1e-10, within(1e-20));
        // Friis at 494 MHz and 1 m is 26.32 dB, and three decades add 3 x 32 dB.
        assertThat(channel.pathLoss().lossDb(1000)).isCloseTo(122.32, within(0.01));

        BandSpec microphones = zone.bands().get(4);
        assertThat(microphones.protection()).isEqualTo(new Protection.Robust(3));
        assertThat(microphones.sensing().policy().votes()).isEqualTo(2);
        assertThat(microphones.sensing().absentLimitMw()).isCloseTo(1e-9, within(1e-19));
        assertThat(microphones.sensing().window()).isEqualTo(new Span(606_000_000, 606_400_000));

        BandSpec radar = zone.bands().get(5);
        assertThat(radar.pathLoss()).isEqualTo(PathLoss.freeSpace(3_550_000_000L));
        assertThat(radar.sensing().vacate()).isTrue();
        assertThat(radar.sensing().policy().rule()).isEqualTo(SensingPolicy.Rule.OR);
        assertThat(radar.sensing().window()).isEqualTo(new Span(3_559_500_000L, 3_560_000_000L));
    }

    @Test
    void aZoneInheritsFromTheTopKeyByKey() {
        Config config = Configs.parse("""
                timers: {epoch: 2s, lease: 9s}
                zones:
                  - {id: one, timers: {epoch: 50ms}, bands: [{BAND}]}
                  - {id: two, bands: [{id: a, low: 478MHz, width: 8MHz, limit: 1mW, primary: {x: 1km, y: 0m}}]}
                """.replace("BAND", BAND));

        assertThat(config.zone("one").timers().epoch()).hasMillis(50);
        assertThat(config.zone("one").timers().lease()).hasSeconds(9);
        assertThat(config.zone("one").planning().solveBudget()).hasMillis(25);
        assertThat(config.zone("two").timers().epoch()).hasSeconds(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            timer: {}                                              | timer: unknown key; did you mean
            bands: [{BAND, limt: 1mW}]                             | bands[0].limt: unknown key; did you mean
            bands: []                                              | bands: a zone needs at least one band
            bands:                                                 | bands: a zone needs at least one band
            zones:                                                 | zones: give from 1 to
            bands: [{id: a, low: 1MHz, width: 8, limit: 1mW}]      | bands[0].width:
            bands: [{id: a, low: 1MHz, width: 1MHz, limit: 1mW}]   | bands[0].primary: give the place
            bands: [{BAND, high: 480MHz}]                          | bands[0].high: give either this or width
            bands: [{BAND}, {BAND}]                                | bands[1]: the zone already has a band a
            bands: [{BAND}, {BAND, count: 2}]                      | bands[1]: band a1 (470
            bands: [{BAND, count: 2, spacing: 7MHz}]               | bands[0].spacing: must be at least the width
            bands: [{BAND, spacing: 9MHz}]                         | bands[0].spacing: this is for a run
            bands: [{BAND, sensing: {rule: or}}]                   | bands[0].sensing: sensing changes nothing
            bands: [{BAND, absent_limit: -91dBm}]                  | bands[0].absent_limit: must be at least the limit
            bands: [{BAND, while_present: vacate, absent_limit: 1mW}] | bands[0].absent_limit: a band that is vacated
            bands: [{BAND, while_present: vacate, sensing: {window_offset: 96%}}] | window_offset: the sensing window must lie inside
            bands: [{BAND, while_present: vacate, sensing: {window_width: 100%}}] | bands[0]: the sensing window, guard band and raster leave no room
            bands: [{BAND, protection: {kind: chance}}]            | protection.kind: chance protection needs links.shadowing
            {bands: [{BAND}], protection: {epsilon: 1%}}           | protection.epsilon: this needs kind: chance
            {bands: [{BAND}], path_loss: {exponent: 3}}            | path_loss.exponent: this needs model: log-distance
            {bands: [{BAND}], sensing: {votes: 3}}                 | sensing.votes: this needs rule: k-of-n
            {bands: [{BAND}], sensing: {window_width: wide}}       | sensing.window_width:
            timers: {heartbeat: 1667ms}                            | timers.heartbeat: the heartbeat (1.667s) must be at most a third
            timers: {guard: 199ms}                                 | timers.guard: the guard (199ms) must be at least 200ms
            timers: {lease: 30s}                                   | timers.lease: the guard (500ms) must be at least 700ms
            planning: {solve_budget: 1s}                           | planning.solve_budget: must be below the epoch
            zones: [{id: n, bands: [{BAND}]}, {id: n}]             | zones[1].id: another zone has this id
            zones: [{id: n, bands: [{BAND}]}, {id: s, bands: [{BAND}]}] | zones[1].bands[0]: band a of zone s and band a of zone n protect the same primary
            {store: {url: "postgresql://h/d"}, timers: {lease: 4s}} | timers: a takeover must end before
            {store: {url: "postgresql://h/d"}, control: {address: 0.0.0.0}} | cluster.advertise: a coordinator that listens on every address
            store: {data_dir: "postgresql://h/d"}                  | store.data_dir: this is a folder
            control: {address: 0.0.0.0}                            | control.address: beyond loopback, anybody could
            control: {address: "127.0.0.1:80"}                     | control.address: expected an address
            control: {tls: {certificate: a.pem}}                   | control.tls.key: a value is required
            http: {address: 0.0.0.0}                               | http.address: HTTP beyond loopback needs http.tls
            http: {port: 7420}                                     | http.port: radios and HTTP cannot both use
            access: {identities: [{name: a}]}                      | an identity needs a token
            access: {identities: [{name: a, token_env: UNSET}]}    | token_env: this environment variable is not set
            access: {identities: [{name: a, certificate: a}]}      | certificate: a certificate counts only with
            access: {identities: [{name: a, token_env: CCN_A}, {name: b, token_env: CCN_A}]} | identities[1]: another identity has the same token
            access: {identities: [{name: a, token_env: CCN_A, zones: [defalt]}]} | zones[0]: unknown zone; did you mean
            """)
    void aFaultIsGivenWithItsPlaceAndCause(String yaml, String expected) {
        assertThatThrownBy(() -> Configs.parse(yaml.replace("BAND", BAND)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("ccn.yaml:1:")
                .hasMessageContaining(expected);
    }

    @Test
    void timersThatMeetTheirBoundsExactlyAreAccepted() {
        Timers timers = Configs.parse("timers: {lease: 3s, heartbeat: 1s, guard: 160ms}")
                .zones()
                .get(0)
                .timers();

        assertThat(timers.silence()).hasMillis(3160);
    }

    @Test
    void twoZonesMayNotNameOnePrimaryEvenOnOtherFrequencies() {
        String yaml = """
                zones:
                  - {id: n, bands: [{id: a, low: 1GHz, width: 1MHz, limit: 1mW, primary: {name: tv, x: 0m, y: 0m}}]}
                  - {id: s, bands: [{id: b, low: 2GHz, width: 1MHz, limit: 1mW, primary: {name: tv, x: 9km, y: 0m}}]}
                """;

        assertThatThrownBy(() -> Configs.parse(yaml))
                .hasMessageContaining("ccn.yaml:3:")
                .hasMessageContaining("both name the primary \"tv\"");
    }

    @Test
    void flagsBeatTheFileButAFolderDoesNotDisplaceADatabase() {
        Overrides flags = new Overrides("0.0.0.0", 1, 2, new Location.Folder(folder), true);
        Config config = Configs.parse(
                "{control: {port: 5}, cluster: {advertise: 'a:1'}, store: {url: 'postgresql://h/d'}}",
                flags,
                Section.Catalogue.NONE);

        assertThat(config.control().address()).isEqualTo(new InetSocketAddress(1));
        assertThat(config.http().address().getPort()).isEqualTo(2);
        assertThat(config.storage().dataDir()).isEqualTo(folder);
        assertThat(config.storage().location()).hasToString("postgresql://h/d");
    }

    @Test
    void takingTheLastIdentityAwayShutsEverybodyOut() {
        for (String yaml : List.of("access: {identities: []}", "access:\n  identities:", "access:")) {
            assertThat(Configs.parse(yaml).access().required()).as(yaml).isTrue();
        }
    }

    @Test
    void secretsComeFromFilesBesideTheConfigAndAreNeverPrinted() throws IOException {
        Files.writeString(folder.resolve("secret"), SECRET + "\r\n", StandardCharsets.UTF_16);
        Path file = Files.writeString(folder.resolve("ccn.yaml"), """
                store: {url: "postgresql://ccn@db/ccn", password_file: secret}
                http: {operators: [{name: ann, token_file: secret}]}
                access: {identities: [{name: r, token_file: secret}]}
                """);
        Config config = ConfigReader.read(file, Overrides.NONE);

        assertThat(((Location.Postgres) config.storage().location()).properties())
                .containsEntry("password", SECRET);
        assertThat(config.http().operators().get(0).token()).isEqualTo(SECRET);
        assertThat(config.access().identify(TokenHash.of(SECRET), null).name()).isEqualTo("r");
        assertThat(config.toString()).doesNotContain(SECRET);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "store: {url: 'mysql://me:SECRET@db/x'}",
                "store: {url: 'postgresql://me:SECRET@db'}",
                "store: 'postgresql://me:SECRET@db/x'",
                "store: {password: SECRET}",
                "http: {operators: SECRET}",
                "http: {operators: [SECRET]}",
                "http: {operators: [{name: a, token: 'SECRET x'}]}",
                "http: {operators: [{name: a, token_env: SECRET}]}",
                "access: SECRET",
                "access: {identities: SECRET}",
                "access: {identities: [SECRET]}",
                "access: {identities: [{name: a, token_sha256: SECRET}]}"
            })
    void aMisplacedSecretIsNotRepeatedInTheError(String yaml) {
        assertThatThrownBy(() -> Configs.parse(yaml.replace("SECRET", SECRET)))
                .isInstanceOf(InputException.class)
                .hasMessageNotContaining(SECRET);
    }

    @Test
    void aFileFromWindowsReadsLikeTheCleanOneAndAnEmptyOneIsRefused() throws IOException {
        Path clean = Configs.ROOT.resolve("examples/config/ccn.yaml");
        Path saved = Files.writeString(
                folder.resolve("saved.yaml"),
                "\ufeff" + Files.readString(clean).replace("\n", "\r\n"),
                StandardCharsets.UTF_16LE);
        Path empty = Files.writeString(folder.resolve("empty.yaml"), "");

        assertThat(ConfigReader.read(saved, Overrides.NONE)).isEqualTo(ConfigReader.read(clean, Overrides.NONE));
        assertThatThrownBy(() -> ConfigReader.read(empty, Overrides.NONE)).hasMessageContaining("the file is empty");
    }

    @Test
    void whatNeedsARestartIsNamed() {
        Config now = Configs.parse("{}");

        assertThat(now.needRestart(
                        Configs.parse("{timers: {epoch: 2s}, limits: {connections: 5}, logs: {level: warn}}")))
                .isEmpty();
        assertThat(now.needRestart(Configs.parse("{timers: {lease: 6s}, control: {port: 1}}")))
                .containsExactly("control.port", "timers.lease of zone default");
        assertThat(now.needRestart(Configs.parse("zone: other"))).containsExactly("the ids of zones");
    }

    @Test
    void aPatternMatchesAsItsRegularExpressionDoes() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            String pattern = word(random, "ab**");
            String id = word(random, "ab*");
            assertThat(new Identity("x", null, null, List.of(pattern), List.of()).mayActFor(id))
                    .as("%s against %s", id, pattern)
                    .isEqualTo(id.matches(pattern.replace("*", ".*")));
        }
    }

    private static String word(Random random, String letters) {
        return random.ints(random.nextInt(7), 0, letters.length())
                .mapToObj(at -> letters.substring(at, at + 1))
                .collect(Collectors.joining());
    }

    @Test
    void aDamagedConfigIsRefusedWithAPlaceOrElseKeepsEveryRule() throws IOException {
        List<String> samples = Configs.samples();
        List<String> words = List.of(
                "", "0", "-1", "1e999", "NaN", "[]", "{}", "~", "0Hz", "300GHz", "1Hz", "100%", "1ms", "9999d", "*a",
                "'", "\n", "1024", "8MHz", "5s");
        int accepted = 0;
        for (int seed = 0; seed < 800; seed++) {
            Random random = new Random(seed);
            List<String> parts = new ArrayList<>(List.of(samples.get(seed % 2 * random.nextInt(samples.size()))
                    .replaceAll("#.*", "")
                    .split("(?<=: )|(?=[,}\n])")));
            parts.set(
                    random.nextInt(parts.size()),
                    random.nextBoolean()
                            ? words.get(random.nextInt(words.size()))
                            : parts.get(random.nextInt(parts.size())));
            try {
                Configs.parse(String.join("", parts)).zones().forEach(ConfigReaderTest::keepsEveryRule);
                accepted++;
            } catch (InputException refused) {
                assertThat(refused.getMessage()).as("seed %d", seed).matches("ccn\\.yaml:\\d+:\\d+: .+");
            }
        }
        assertThat(accepted).isBetween(50, 750);
    }

    private static void keepsEveryRule(ZoneSpec zone) {
        assertThat(zone.planning().solveBudget()).isLessThan(zone.timers().epoch());
        assertThat(zone.timers().heartbeat().multipliedBy(3))
                .isLessThanOrEqualTo(zone.timers().lease());
        List<Span> rising = zone.bands().stream()
                .map(BandSpec::span)
                .sorted(Comparator.comparingLong(Span::lowHz))
                .toList();
        for (int j = 1; j < rising.size(); j++) {
            assertThat(rising.get(j).lowHz())
                    .isGreaterThanOrEqualTo(rising.get(j - 1).highHz());
        }
        for (BandSpec band : zone.bands()) {
            assertThat(band.span().widthHz()).isPositive();
            assertThat(band.limitMw()).isFinite().isNotNegative();
            assertThat(band.sensing() == null
                            || band.span().contains(band.sensing().window()))
                    .isTrue();
        }
    }
}
