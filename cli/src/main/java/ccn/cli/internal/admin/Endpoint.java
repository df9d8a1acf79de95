package ccn.cli.internal.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccn.coordinator.internal.http.TokenFile;
import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import ccn.input.internal.TextFiles;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.netty.util.NetUtil;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** One node's admin API. It uses HttpURLConnection, which starts in a fraction of HttpClient's time. */
final class Endpoint {
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final int CONNECT_MILLIS = 5_000;
    private static final int READ_MILLIS = 30_000;
    private static final int MAX_REPLY_BYTES = 512 << 20;
    private static final int MAX_PEM_CHARS = 4 << 20;
    private static final int MAX_PORT = 65_535;

    /** The coordinator said no for a reason that is not the user's input. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        Failure(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    private record Reply(int status, String text) {}

    private final URI base;
    private final @Nullable String token;
    private final @Nullable Path trusted;

    Endpoint(String url, @Nullable String token, @Nullable Path trusted) {
        this.token = token;
        this.trusted = trusted;
        base = parseUrl(url.contains("://") ? url : (trusted == null ? "http://" : "https://") + url);
        if (token != null && base.getScheme().equals("http") && !isLoopback()) {
            throw new InputException(base + ": a token goes beyond loopback only over https");
        }
    }

    private static URI parseUrl(String url) {
        String wrong = "expected a URL such as http://127.0.0.1:9420, not " + SafeText.quote(url);
        try {
            URI parsed = new URI(url.replaceFirst("/*(#.*)?$", ""));
            if (parsed.getHost() == null
                    || parsed.getPort() > MAX_PORT
                    || parsed.getQuery() != null
                    || !List.of("http", "https").contains(parsed.getScheme())) {
                throw new InputException(wrong);
            }
            return parsed;
        } catch (URISyntaxException e) {
            throw new InputException(wrong, e);
        }
    }

    /** Another node, with the same credentials. */
    Endpoint at(String url) {
        return new Endpoint(url, token, trusted);
    }

    JsonNode get(String path) {
        return send("GET", path, Map.of());
    }

    JsonNode send(String method, String path, Map<String, ?> body) {
        JsonNode answer = parse(text(method, path, body));
        if (!answer.isObject()) {
            throw new Failure(base + " does not answer like a coordinator", null);
        }
        return answer;
    }

    String text(String method, String path, Map<String, ?> body) {
        Reply reply = exchange(method, path, body, token);
        if (reply.status == HttpURLConnection.HTTP_UNAUTHORIZED && token == null) {
            reply = exchange(method, path, body, ownToken(parse(reply.text)));
        }
        if (reply.status / 100 == 2) {
            return reply.text;
        }
        JsonNode detail = parse(reply.text).path("detail");
        if (!detail.isTextual()) {
            throw new Failure(base + " does not answer like a coordinator (HTTP " + reply.status + ")", null);
        }
        throw Set.of(400, 404, 422).contains(reply.status)
                ? new InputException(detail.asText())
                : new Failure(detail.asText(), null);
    }

    /** The token that a coordinator on this machine made for itself. No server can have any other file read. */
    private String ownToken(JsonNode problem) {
        String named = problem.path("token_file").asText();
        String advice = "this needs an operator's token: give --token-file or set CCN_TOKEN";
        if (!isLoopback() || !named.endsWith(File.separator + TokenFile.NAME)) {
            throw new Failure(advice, null);
        }
        try {
            return TokenFile.read(Path.of(named));
        } catch (InputException e) {
            throw new Failure(advice + " (" + e.getMessage() + ")", e);
        }
    }

    private boolean isLoopback() {
        InetAddress literal = NetUtil.createInetAddressFromIpAddressString(base.getHost());
        return base.getHost().equalsIgnoreCase("localhost") || (literal != null && literal.isLoopbackAddress());
    }

    private Reply exchange(String method, String path, Map<String, ?> body, @Nullable String bearer) {
        try {
            HttpURLConnection connection = (HttpURLConnection)
                    URI.create(base + "/api/v1" + path).toURL().openConnection();
            if (trusted != null && connection instanceof HttpsURLConnection secure) {
                secure.setSSLSocketFactory(trusting(trusted));
            }
            connection.setConnectTimeout(CONNECT_MILLIS);
            connection.setReadTimeout(READ_MILLIS);
            connection.setInstanceFollowRedirects(false);
            connection.setRequestMethod(method);
            if (bearer != null) {
                connection.setRequestProperty("Authorization", "Bearer " + bearer);
            }
            if (!body.isEmpty()) {
                connection.setRequestProperty("Content-Type", "application/json");
                connection.setDoOutput(true);
                MAPPER.writeValue(connection.getOutputStream(), body);
            }
            int status = connection.getResponseCode();
            try (InputStream reply = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
                return new Reply(status, reply == null ? "" : new String(reply.readNBytes(MAX_REPLY_BYTES), UTF_8));
            }
        } catch (IOException e) {
            throw new Failure("cannot reach " + base + ": " + why(e), e);
        }
    }

    private static String why(IOException failure) {
        if (failure instanceof ConnectException) {
            return "nothing listens there; start `ccn serve`, or give --url";
        }
        if (failure instanceof UnknownHostException) {
            return "no such host";
        }
        String message = String.valueOf(failure.getMessage());
        return failure instanceof SSLException && message.contains("PKIX path building")
                ? "its certificate is not trusted; give --ca"
                : message;
    }

    private static SSLSocketFactory trusting(Path file) throws IOException {
        byte[] pem = TextFiles.read(file, MAX_PEM_CHARS).getBytes(UTF_8);
        try {
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            for (Certificate certificate :
                    CertificateFactory.getInstance("X.509").generateCertificates(new ByteArrayInputStream(pem))) {
                store.setCertificateEntry("ca" + store.size(), certificate);
            }
            if (store.size() == 0) {
                throw new InputException(file + ": holds no PEM certificate");
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context.getSocketFactory();
        } catch (GeneralSecurityException e) {
            throw new InputException(file + ": holds no PEM certificate", e);
        }
    }

    private static JsonNode parse(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            return MissingNode.getInstance();
        }
    }

    /** Text as one path segment or query value. */
    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
