package ccn.systemtests.internal.simulation;

/** What the simulation does to the system. */
public enum Fault {
    DELAY,
    DUPLICATE,
    STALE_MESSAGE,
    LOST_MESSAGE,
    RESET,
    SILENT_CUT,
    ONE_WAY_PARTITION,
    COORDINATOR_CRASH,
    COORDINATOR_PAUSE,
    SLOW_SOLVE,
    FAILED_SOLVE,
    SLOW_WRITE,
    FAILED_WRITE,
    STORE_OUTAGE,
    STORE_PARTITION,
    STORE_WIPED,
    TAKEOVER,
    WALL_CLOCK_JUMP,
    RADIO_CRASH,
    RADIO_PAUSE,
    FAILED_START,
    TWIN,
    LIMIT_CHANGE,
    CLOSURE,
    PRIMARY,
    REVOCATION,
    BAN,
    RELOAD
}
