package ccn.systemtests.operator;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.http.TokenFile;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The dashboard in real Chromium, against a real coordinator. */
class DashboardTest {
    private static final String MARKUP = "<img src=x onerror=\"window.injected=1\"></td>&amp;/?#";
    private static final String TOKEN = "a-token-for-the-wall-screen";

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser() {
        browser = new Browser();
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void radiosAppearWithoutAReloadAndMarkupStaysText() throws IOException {
        try (Network network = new Network(folder, "")) {
            browser.open(network.url());
            browser.sees("#count", "No radios yet");
            browser.sees(".band:nth-child(2)", "too few sensors");

            network.addRadio(MARKUP, 8_000_000, 0);
            browser.sees("#rows", MARKUP);
            browser.sees("#served", "1");
            browser.sees(".band", "8 of 8 MHz");
            assertThat(browser.evaluate(
                            "document.querySelector('.band canvas').getContext('2d').getImageData(3, 3, 1, 1).data[3]"))
                    .as("the grant is painted")
                    .isEqualTo(255L);
            new Actions(browser.driver).click(browser.find(".band canvas")).perform();
            browser.sees("#detail-id", MARKUP);
            browser.sees("#explanation", "It holds 470MHz to 478MHz in open");
            assertThat(browser.count("main img")).isZero();
            assertThat(browser.evaluate("window.injected")).isNull();

            browser.find("#zone").sendKeys("south");
            browser.sees("#bands", "lone");
            browser.sees("#count", "No radios yet");
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @Test
    void theKeyboardFindsARadioAndItsReasonOnANarrowDarkScreen() throws IOException {
        try (Network network = new Network(folder, "")) {
            for (int i = 0; i < 18; i++) {
                network.addRadio("quiet-" + i, 200_000, -i);
            }
            network.addRadio("..", 200_000, 0);
            network.addRadio("loud-" + "w".repeat(120), 200_000, 3000);
            browser.open(network.url());
            browser.driver.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of("width", 340, "height", 700, "deviceScaleFactor", 1, "mobile", false));
            browser.sees("#count", "1–20 of 20");
            browser.find("#theme").sendKeys(Keys.ENTER);
            String light = browser.find("body").getCssValue("background-color");
            browser.press(Keys.ENTER);
            browser.sees("#theme", "dark");
            assertThat(browser.find("body").getCssValue("background-color")).isNotEqualTo(light);

            browser.press("/", Keys.TAB, Keys.TAB, Keys.ENTER);
            browser.sees("#explanation", "It holds");
            browser.press(Keys.ARROW_DOWN, Keys.ENTER);
            browser.sees("#prospects", "too loud");
            assertThat(browser.evaluate("document.activeElement.textContent"))
                    .asString()
                    .startsWith("loud-");
            assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                    .isEqualTo(true);
            browser.press(Keys.ESCAPE, "/", "QUIET-1");
            browser.sees("#count", "1–9 of 9");
            assertThat(browser.find("#detail").isDisplayed()).isFalse();
            assertThat(browser.complaints()).isEmpty();
        } finally {
            browser.driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    @Test
    void tenThousandRadiosMakeNoBiggerAPage() throws IOException {
        try (Network network = new Network(folder, "")) {
            for (int i = 1; i <= 10_000; i++) {
                network.addRadio("r" + i, 100_000, -i);
            }
            browser.open(network.url());
            browser.sees("#count", "1–25 of 10,000");
            browser.find("#next").sendKeys(Keys.ENTER);
            browser.sees("#count", "26–50 of 10,000");
            browser.sees("#rows tr", "r26");
            browser.find("#search").sendKeys("r9999");
            browser.sees("#count", "1–1 of 1");
            assertThat(browser.find("#map").getAccessibleName()).contains("10000 radios");
            assertThat(browser.count("*")).isLessThan(1000);
        }
    }

    @Test
    void itSaysWhenItLosesTheCoordinatorAndRecoversByItself() throws IOException {
        try (Network network = new Network(folder, "")) {
            URI url = network.url();
            browser.open(url);
            browser.sees("#link", "Live");
            network.close();
            browser.sees("#banner", "Lost the coordinator");
            network.start(url.getPort());
            browser.sees("#link", "Live");
            assertThat(browser.find("#banner").isDisplayed()).isFalse();
        }
    }

    @Test
    void underAnotherNameOverTlsItAsksForAToken() throws IOException {
        assertThat(Network.run("certs", folder.toString(), "--host", "ccn.test").status())
                .isZero();
        String http = "http: {allowed_hosts: [ccn.test], tls: {certificate: server.pem, key: server.key},"
                + " operators: [{name: wall, read_only: true, token: " + TOKEN + "}]}";
        try (Network network = new Network(folder, http)) {
            browser.open("https://ccn.test:" + network.url().getPort());
            browser.sees("#sign-in", "needs a token");
            browser.press("a-token-that-is-wrong", Keys.ENTER);
            browser.sees("#token-error", "not known");
            browser.press(TOKEN, Keys.ENTER);
            browser.sees("#bands", "sensed");
            assertThat(browser.driver.getCurrentUrl()).doesNotContain(TOKEN);
            assertThat(browser.driver.manage().getCookies()).isEmpty();
        }
    }

    @Test
    void anotherPageCanNeitherReadNorChangeAnything() throws IOException {
        HttpServer other = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        other.createContext("/", exchange -> {
            exchange.getResponseHeaders().set("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        other.start();
        try (Network network = new Network(folder, "")) {
            String zone = network.url() + "api/v1/zones/north";
            browser.open("http://127.0.0.1:" + other.getAddress().getPort() + "/");
            // Even a page that has somehow learnt the token gets nowhere.
            Object outcomes = browser.driver.executeAsyncScript(
                    """
                    const [home, zone, token, done] = arguments;
                    const outcome = (promise) => promise.then(() => "allowed", () => "blocked");
                    const add = (tag, src) => new Promise((onload, onerror) =>
                        document.body.append(Object.assign(document.createElement(tag), { src, onload, onerror })));
                    const headers = { Authorization: "Bearer " + token };
                    Promise.all([
                        fetch("/"),
                        fetch(zone),
                        fetch(home + "metrics"),
                        fetch(zone + "/bands/open/close", { method: "POST", mode: "no-cors" }),
                        fetch(zone + "/bands/open/close", { method: "POST", headers }),
                        add("script", zone),
                        add("img", home + "assets/icon.svg"),
                    ].map(outcome)).then((outcomes) => add("iframe", home).then(() => done(outcomes.join(" "))));
                    """, network.url().toString(), zone, TokenFile.read(folder.resolve("data/admin.token")));
            assertThat(outcomes).isEqualTo("allowed" + " blocked".repeat(6));
            browser.driver.switchTo().frame(0);
            assertThat(browser.count("#main")).isZero();
            assertThat(Web.json(zone).at("/bands/0/state").asText()).isEqualTo("open");

            browser.open(zone.replace("127.0.0.1", "rebound.test"));
            assertThat(browser.driver.getPageSource()).doesNotContain("low_hz");
            assertThat(Web.text(network.url() + "metrics")).containsPattern("reason=\"http_origin\"} [1-9]");
        } finally {
            other.stop(0);
        }
    }
}
