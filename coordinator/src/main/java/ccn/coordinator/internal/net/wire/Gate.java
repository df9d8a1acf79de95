package ccn.coordinator.internal.net.wire;

import org.jspecify.annotations.Nullable;

/** Who one connection has proved to be, and which radios that lets it speak for. */
public interface Gate {
    /** Lets anybody speak for any radio. */
    Gate OPEN = new Gate() {
        @Override
        public String identify(String token) {
            return "anonymous";
        }

        @Override
        public boolean prove(String token) {
            return true;
        }

        @Override
        public boolean allows(String radio) {
            return true;
        }
    };

    /** The name of the identity that the hello proves, or null. */
    @Nullable
    String identify(String token);

    /** Adds the identity that a radio's own token proves, and returns whether there is one. */
    boolean prove(String token);

    boolean allows(String radio);
}
