package ccn.sim.internal;

import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** Chooses how many radios share a connection. */
public final class Connections {
    private static final int MAX_RADIOS_PER_GATEWAY = 1_000;

    private static final int USUAL_RADIOS_PER_GATEWAY = 50;
    private static final int USUAL_MOST_GATEWAYS = 200;

    /** Well inside the ephemeral ports of common systems. */
    private static final int MAX_CONNECTIONS = 15_000;

    private static final int SPARE_FILES = 200;

    private Connections() {}

    /**
     * One, if there are open files for that.
     *
     * @param filesPerConnection 2 when the coordinator is in this process too
     */
    public static int radiosPerConnection(int radios, int filesPerConnection) {
        long openFiles = ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
                ? unix.getMaxFileDescriptorCount()
                : Long.MAX_VALUE;
        return radiosPerConnection(radios, filesPerConnection, openFiles);
    }

    static int radiosPerConnection(int radios, int filesPerConnection, long openFiles) {
        // A fifth is kept for connections that are closing while their successors open.
        long room = Math.max(1, Math.min(MAX_CONNECTIONS, (openFiles - SPARE_FILES) / filesPerConnection / 5 * 4));
        if (radios <= room) {
            return 1;
        }
        long needed = (radios - 1) / Math.min(room, USUAL_MOST_GATEWAYS) + 1;
        return (int) Math.min(MAX_RADIOS_PER_GATEWAY, Math.max(USUAL_RADIOS_PER_GATEWAY, needed));
    }
}
