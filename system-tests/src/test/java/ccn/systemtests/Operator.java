package ccn.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccn.cli.internal.Ccn;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** What an operator does to a deployment, from this process. */
public final class Operator {
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    /** An exit status or an HTTP status, and all that was said. */
    public record Reply(int status, String text) {}

    private Operator() {}

    public static Reply ccn(String... arguments) {
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        int status = Ccn.run(InputStream.nullInputStream(), said, said, arguments);
        return new Reply(status, said.toString(UTF_8));
    }

    public static Reply readiness(CcnProcess coordinator) throws IOException, InterruptedException {
        return get(coordinator, "/readyz");
    }

    /** In all the zones that the coordinator runs. */
    public static int registeredRadios(CcnProcess coordinator) throws IOException, InterruptedException {
        return (int) get(coordinator, "/metrics")
                .text
                .lines()
                .filter(line -> line.startsWith("ccn_radios{"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    private static Reply get(CcnProcess coordinator, String path) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(coordinator.httpUrl().resolve(path))
                .timeout(CcnProcess.PATIENCE)
                .build();
        HttpResponse<String> response = HTTP.send(request, HttpResponse.BodyHandlers.ofString());
        return new Reply(response.statusCode(), response.body());
    }
}
