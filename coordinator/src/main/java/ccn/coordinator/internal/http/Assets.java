package ccn.coordinator.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.Yaml;

/** The files that are served from the jars: the dashboard, uPlot and the API's description. */
final class Assets {
    private static final Pattern FILE_NAME = Pattern.compile("[a-z-]+\\.(js|css|svg)");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "svg", "image/svg+xml");

    private Assets() {}

    static List<Route> routes() {
        return List.of(
                Route.open("/", Gate.Need.NOTHING, () -> load("dashboard/index.html")),
                Route.open("/api/v1/openapi.json", Gate.Need.NOTHING, Assets::description),
                new Route(
                        "GET",
                        "/assets/{file}",
                        Gate.Need.NOTHING,
                        List.of(),
                        call -> completedFuture(load(resource(call.segment("file"))))));
    }

    private static Response description() {
        Object tree = new Yaml().load(new String(read("openapi.yaml"), UTF_8));
        return Response.json(200, tree);
    }

    private static String resource(String file) {
        if (!FILE_NAME.matcher(file).matches()) {
            throw missing();
        }
        return switch (file) {
            case "uplot.js" -> uplot("uPlot.esm.js");
            case "uplot.css" -> uplot("uPlot.min.css");
            default -> "dashboard/" + file;
        };
    }

    private static String uplot(String file) {
        Properties pom = new Properties();
        try {
            pom.load(new ByteArrayInputStream(read("/META-INF/maven/org.webjars.npm/uplot/pom.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "/META-INF/resources/webjars/uplot/" + pom.getProperty("version") + "/dist/" + file;
    }

    private static Response load(String resource) {
        String type = TYPES.get(resource.substring(resource.lastIndexOf('.') + 1));
        return Response.of(requireNonNull(type), read(resource));
    }

    private static byte[] read(String resource) {
        try (InputStream bytes = Assets.class.getResourceAsStream(resource)) {
            if (bytes == null) {
                throw missing();
            }
            return bytes.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Problem missing() {
        return new Problem(404, "The dashboard has no such file.");
    }
}
