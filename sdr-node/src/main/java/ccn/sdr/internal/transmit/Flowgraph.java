package ccn.sdr.internal.transmit;

import ccn.client.Grant;
import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;

/** A GNU Radio flowgraph behind its XML-RPC server block, which offers {@code set_x} and {@code get_x} per variable. */
public final class Flowgraph implements Device {
    private final XmlRpc server;
    private final Map<Role, String> variables = new EnumMap<>(Role.class);

    /** What a variable is for, with its name in the example flowgraph. */
    public enum Role {
        FREQ("freq", true),
        BANDWIDTH("bandwidth", false),
        ENABLE("tx_enabled", true),
        WATCHDOG("watchdog_s", false);

        private final String usualName;
        private final boolean required;

        Role(String usualName, boolean required) {
            this.usualName = usualName;
            this.required = required;
        }
    }

    /** An empty name says that the flowgraph has no variable for that role. */
    public Flowgraph(URI url, Map<Role, String> names, Duration timeout) {
        if (!"http".equals(url.getScheme()) || url.getHost() == null) {
            throw new InputException(
                    "--xmlrpc must be a URL such as http://127.0.0.1:8080, not " + SafeText.quote(url.toString()));
        }
        server = new XmlRpc(url, timeout);
        for (Role role : Role.values()) {
            String name = names.getOrDefault(role, role.usualName);
            if (name.matches("\\w+")) {
                variables.put(role, name);
            } else if (role.required || !name.isEmpty()) {
                throw new InputException("--variable: " + SafeText.quote(name) + " is not the name of a variable");
            }
        }
    }

    @Override
    public OptionalDouble tune(Grant grant) throws IOException {
        set(Role.FREQ, (double) grant.segment().centreHz());
        set(Role.BANDWIDTH, (double) grant.segment().widthHz());
        if (variables.containsKey(Role.BANDWIDTH)
                && !(get(Role.BANDWIDTH) <= grant.segment().widthHz())) {
            throw new IOException("the flowgraph stays wider than the grant");
        }
        return OptionalDouble.of(get(Role.FREQ));
    }

    @Override
    public void key(Grant grant) throws IOException {
        set(Role.ENABLE, 1);
        checkKeyed();
    }

    @Override
    public void silence() throws IOException {
        set(Role.ENABLE, 0);
        if (get(Role.ENABLE) != 0) {
            throw new IOException("the flowgraph still says that it transmits");
        }
    }

    @Override
    public void feedWatchdog(Duration allowed) throws IOException {
        set(Role.WATCHDOG, allowed.toMillis() / 1000.0);
    }

    @Override
    public void checkKeyed() throws IOException {
        if (get(Role.ENABLE) == 0) {
            throw new IOException("the flowgraph says that it does not transmit");
        }
    }

    private void set(Role role, double value) throws IOException {
        if (variables.containsKey(role)) {
            server.call("set_" + variables.get(role), value);
        }
    }

    private double get(Role role) throws IOException {
        return server.ask("get_" + variables.get(role));
    }
}
