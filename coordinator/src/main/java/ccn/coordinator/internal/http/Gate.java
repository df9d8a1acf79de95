package ccn.coordinator.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccn.coordinator.internal.metrics.Metrics;
import ccn.coordinator.internal.metrics.Rejection;
import ccn.input.internal.SafeText;
import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides who may ask what.
 *
 * <p>A token travels only in the Authorization header, which a browser never adds by itself, so no other page can
 * borrow it. Reading on loopback needs none, and there two more checks keep pages out: a page that rebinds its own name
 * to loopback still sends that name as the Host, and any other page is named by Origin or Sec-Fetch-Site.
 */
final class Gate {
    /** What a route asks of its caller. */
    enum Need {
        /** A health probe: no token, and no TLS. */
        PROBE,
        /** The dashboard's files, which say nothing of the network. */
        NOTHING,
        READ,
        CHANGE
    }

    private static final Pattern HOST = Pattern.compile("(?:\\[([0-9a-f:.]+)]|([a-z0-9._-]+?)\\.?)(?::\\d{1,5})?");
    private static final String BEARER = "bearer ";

    private final HttpSettings settings;
    private final Metrics metrics;
    private final List<Operator> operators;
    private final @Nullable Path tokenFile;

    Gate(HttpSettings settings, Metrics metrics) throws IOException {
        this.settings = settings;
        this.metrics = metrics;
        operators = new ArrayList<>(settings.operators());
        if (operators.stream().allMatch(Operator::readOnly)) {
            operators.add(new Operator(TokenFile.OPERATOR, TokenFile.ensure(settings.tokenFolder()), false));
            tokenFile = settings.tokenFolder().resolve(TokenFile.NAME).toAbsolutePath();
        } else {
            tokenFile = null;
        }
    }

    HttpSettings settings() {
        return settings;
    }

    /** The operator's name, or empty for a caller who needs none. Throws the problem of one who is turned away. */
    String admit(Request request, Need need) {
        String host = request.header("Host").toLowerCase(Locale.ROOT);
        String name = hostName(host);
        // A request through a proxy arrives on loopback too, but under the proxy's name.
        boolean local = settings.loopback() && isLoopback(name);
        if (!local && !isAllowed(name)) {
            metrics.rejected(Rejection.HTTP_ORIGIN);
            throw new Problem(
                    421, "This coordinator is not called " + SafeText.quote(host) + "; see http.allowed_hosts.");
        }
        if (isForeign(request, host)) {
            metrics.rejected(Rejection.HTTP_ORIGIN);
            throw new Problem(403, "Other web pages may not use this coordinator.");
        }
        if (need != Need.PROBE && settings.tls() != null && !request.secure()) {
            throw new Problem(403, "Use https: without TLS this port answers only /healthz and /readyz.");
        }
        String authorization = request.header("Authorization");
        if (need == Need.PROBE || need == Need.NOTHING || (need == Need.READ && local && authorization.isEmpty())) {
            return "";
        }
        Operator operator = identify(authorization, local);
        if (need == Need.CHANGE && operator.readOnly()) {
            metrics.rejected(Rejection.HTTP_TOKEN);
            throw new Problem(403, "The token of " + operator.name() + " may only read.");
        }
        return operator.name();
    }

    private static String hostName(String host) {
        Matcher parts = HOST.matcher(host);
        if (!parts.matches()) {
            throw new Problem(400, "The Host header is missing or malformed.");
        }
        return Objects.requireNonNullElse(parts.group(1), parts.group(2));
    }

    private static boolean isLoopback(String name) {
        InetAddress literal = NetUtil.createInetAddressFromIpAddressString(name);
        return name.equals("localhost") || (literal != null && literal.isLoopbackAddress());
    }

    /** Beyond loopback the certificate already says which names are ours, so a list is optional there. */
    private boolean isAllowed(String name) {
        return name.equals("localhost")
                || NetUtil.createInetAddressFromIpAddressString(name) != null
                || settings.allowedHosts().stream().anyMatch(name::equalsIgnoreCase)
                || (!settings.loopback() && settings.allowedHosts().isEmpty());
    }

    private static boolean isForeign(Request request, String host) {
        String origin = request.header("Origin");
        if (!origin.isEmpty()
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host)) {
            return true;
        }
        boolean followedLink =
                request.path().equals("/") && request.header("Sec-Fetch-Dest").equals("document");
        return request.header("Sec-Fetch-Site").endsWith("-site") && !followedLink;
    }

    private Operator identify(String authorization, boolean local) {
        if (authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            byte[] token = authorization.substring(BEARER.length()).strip().getBytes(UTF_8);
            for (Operator operator : operators) {
                // Its time depends on the length of the first argument alone.
                if (MessageDigest.isEqual(token, operator.token().getBytes(UTF_8))) {
                    return operator;
                }
            }
        }
        if (!authorization.isEmpty()) {
            metrics.rejected(Rejection.HTTP_TOKEN);
        }
        String detail = authorization.isEmpty() ? "This needs an operator's token." : "The token is not known here.";
        Problem problem = new Problem(401, detail).header("WWW-Authenticate", "Bearer realm=\"ccn\"");
        throw local && tokenFile != null ? problem.member("token_file", tokenFile.toString()) : problem;
    }
}
