package ccn.client.internal;

import ccn.v1.Redirect;
import ccn.v1.Welcome;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Decides whom to call next, when, and whom to believe.
 *
 * <p>A coordinator that fell silent is probably frozen, and calling it again would use up what is left of the lease.
 * So it is passed over, even when others still redirect to it, until one heartbeat before the lease ends. By then
 * either another has taken over, or the fault was the connection's and there is just time to go back.
 */
final class Dialler {
    private static final long FIRST_DELAY_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final long MAX_DELAY_UNDER_LEASE_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final long MAX_DELAY_NANOS = TimeUnit.SECONDS.toNanos(3);
    private static final long MAX_PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(10);
    private static final int MAX_DOUBLINGS = 8;
    private static final int MAX_REDIRECTS_IN_A_ROW = 3;

    private final List<Address> addresses;
    private final RandomGenerator random;

    private int turn;
    private @Nullable Address preferred;
    private long dialNanos = Long.MIN_VALUE;
    private int failures;
    private int timeouts;
    private int redirects;

    private long heartbeatNanos = TimeUnit.SECONDS.toNanos(1);
    private long leaseNanos;
    private long term;
    private long forgetTermNanos = ClientMachine.NEVER;

    private @Nullable Address silent;
    private boolean ownerIsSilent;
    private boolean othersAnswer;
    private long avoidUntilNanos = Long.MIN_VALUE;

    Dialler(List<Address> addresses, RandomGenerator random) {
        this.addresses = addresses;
        this.random = random;
    }

    long dialNanos() {
        return dialNanos;
    }

    Address nextAddress(long nowNanos) {
        Address chosen = preferred;
        preferred = null;
        if (chosen != null) {
            return chosen;
        }
        chosen = rotate();
        // While others answer, they will say if it is still the owner.
        long passOverUntilNanos = othersAnswer ? avoidUntilNanos + heartbeatNanos : avoidUntilNanos;
        return chosen.equals(silent) && nowNanos < passOverUntilNanos ? rotate() : chosen;
    }

    private Address rotate() {
        Address address = addresses.get(turn);
        turn = (turn + 1) % addresses.size();
        return address;
    }

    /** Doubles with each round of timeouts, so that a coordinator swamped by hellos gets through them in the end. */
    long helloPatienceNanos() {
        long firstNanos = Connection.patienceNanos(heartbeatNanos);
        int rounds = Math.min(MAX_DOUBLINGS, timeouts / addresses.size());
        return Math.max(firstNanos, Math.min(MAX_PATIENCE_NANOS, firstNanos << rounds));
    }

    /** A term is forgotten after a lease without a coordinator, because its data folder may have been replaced. */
    boolean isStale(long otherTerm, long nowNanos) {
        return nowNanos < forgetTermNanos && Long.compareUnsigned(otherTerm, term) < 0;
    }

    void welcomed(Welcome welcome) {
        term = welcome.getTerm();
        forgetTermNanos = ClientMachine.NEVER;
        heartbeatNanos = TimeUnit.MILLISECONDS.toNanos(Integer.toUnsignedLong(welcome.getHeartbeatMs()));
        leaseNanos = TimeUnit.MILLISECONDS.toNanos(Integer.toUnsignedLong(welcome.getLeaseMs()));
        redirects = 0;
        avoidUntilNanos = Long.MIN_VALUE;
        ownerIsSilent = false;
    }

    /** Only a renewal ends the backoff: a coordinator that welcomes and then hangs up must not be called in a loop. */
    void renewed() {
        failures = 0;
        timeouts = 0;
    }

    /** The connection that had been welcomed is gone. */
    void lostOwner(Address address, long nowNanos) {
        forgetTermNanos = nowNanos + leaseNanos;
        if (failures == 0) {
            preferred = address;
        }
    }

    void timedOut(Address address, boolean wasOwner, long leaseEndNanos) {
        preferred = null;
        silent = address;
        othersAnswer = false;
        ownerIsSilent |= wasOwner;
        avoidUntilNanos = leaseEndNanos - heartbeatNanos;
        if (!wasOwner) {
            timeouts = Math.min(timeouts + 1, MAX_DOUBLINGS * addresses.size());
        }
    }

    /** The coordinator said no for a reason that only its operator can mend. */
    void turnedAway() {
        preferred = null;
        failures = MAX_DOUBLINGS;
    }

    /** Returns whether the redirect is followed, at once. If not, back off. */
    boolean follow(Redirect redirect, long nowNanos) {
        preferred = null;
        othersAnswer = true;
        Address target;
        try {
            target = Address.parse(redirect.getAddress());
        } catch (IllegalArgumentException unusable) {
            return false;
        }
        // The same owner may go by another name, so its term identifies it too.
        boolean toTheSilent = nowNanos < avoidUntilNanos
                && Long.compareUnsigned(redirect.getTerm(), term) <= 0
                && (ownerIsSilent || target.equals(silent));
        if (toTheSilent || isStale(redirect.getTerm(), nowNanos) || redirects == MAX_REDIRECTS_IN_A_ROW) {
            return false;
        }
        redirects++;
        preferred = target;
        dialNanos = nowNanos;
        return true;
    }

    void backOff(long leaseEndNanos, long nowNanos) {
        long capNanos = MAX_DELAY_NANOS;
        if (nowNanos < leaseEndNanos) {
            long halfOfRestNanos = Math.max(2 * FIRST_DELAY_NANOS, (leaseEndNanos - nowNanos) / 2);
            capNanos = Math.min(MAX_DELAY_UNDER_LEASE_NANOS, halfOfRestNanos);
        }
        long delayNanos = Math.min(capNanos, FIRST_DELAY_NANOS << failures);
        dialNanos = nowNanos + (long) (delayNanos * (0.5 + random.nextDouble() / 2));
        failures = Math.min(failures + 1, MAX_DOUBLINGS);
        redirects = 0;
    }
}
