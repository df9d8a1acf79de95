package ccn.client.internal;

import static ccn.client.internal.Bench.MS;
import static org.assertj.core.api.Assertions.assertThat;

import ccn.client.Messages;
import ccn.client.StopCause;
import ccn.v1.AckOutcome;
import ccn.v1.CoordinatorMessage;
import ccn.v1.ErrorCode;
import ccn.v1.Grant;
import ccn.v1.IdleCause;
import ccn.v1.RadioMessage;
import ccn.v1.RadioState;
import ccn.v1.Request;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Throws events at the machine in any order, and holds what comes out to the protocol's rules as written. */
class RandomEventsTest {
    @Property(tries = 150, seed = "1")
    void noOrderOfEventsBreaksTheRulesAndServiceResumesAfterwards(@ForAll long seed) {
        Run run = new Run(seed);
        for (int i = 0; i < 500; i++) {
            run.anyEvent();
            run.checkThatItIsAllowedOnTheAir();
        }

        run.heal();

        assertThat(run.onAirGrant).isEqualTo(run.state.getGrant().getGrantId()).isNotZero();
    }

    private static final class Run implements ClientEffects {
        private static final long LEASE_NANOS = 5_000 * MS;

        private final SplittableRandom random;
        private final ClientMachine machine;
        private final Map<Long, Long> sentNanos = new HashMap<>();
        private final Map<Long, Long> leaseEndNanos = new HashMap<>();
        private long nowNanos;
        private long connection;
        private boolean dialling;
        private boolean welcomed;
        private long received;
        private long lastSent;
        private long heartbeat;

        private RadioState state = RadioState.getDefaultInstance();
        private long stateConnection;
        private long requestId;
        private long widthHz;
        private long widthSinceId;

        private long onAirGrant;
        private boolean starting;
        private boolean stopping;
        private boolean beingSilenced;

        Run(long seed) {
            random = new SplittableRandom(seed);
            machine = new ClientMachine(
                    new ClientSettings(List.of(new Address("a", 1)), "", "", 0, false), random.split(), this);
            machine.addRadio("r", "", 0);
        }

        void anyEvent() {
            long version = state.getVersion() + 1;
            long answered = Math.max(0, requestId - random.nextInt(5) / 4);
            switch (random.nextInt(16)) {
                case 0 -> ask(1 + random.nextInt(2), random.nextInt(6) == 0);
                case 1, 2, 3 -> pass(random.nextLong(random.nextInt(10) == 0 ? 6_000 : 400) * MS);
                case 4, 5 -> answerOrRenew();
                case 6, 7, 8 -> push(Messages.grant("r", version, answered, 1 + random.nextInt(2)));
                case 9 -> push(Messages.idle("r", version, answered, IdleCause.forNumber(random.nextInt(9))));
                case 10 -> rarely();
                default -> finishCall(random.nextInt(5) > 0);
            }
        }

        private void rarely() {
            switch (random.nextInt(4)) {
                case 0 -> machine.disconnected(connection, "cut", nowNanos);
                case 1 -> push(Messages.error(ErrorCode.forNumber(random.nextInt(12)), "", lastSent, false));
                case 2 -> push(Messages.refusal("r", state.getVersion() + 1, requestId, random.nextBoolean()));
                default -> {
                    widthHz = 0;
                    widthSinceId = Long.MAX_VALUE;
                    machine.withdraw("r", nowNanos);
                }
            }
        }

        void heal() {
            for (int i = 0; i < 100; i++) {
                if (i == 30) {
                    ask(3, false);
                } else if (i == 70) {
                    push(Messages.grant("r", state.getVersion() + 1, requestId, 9));
                }
                pass(200 * MS);
                answerOrRenew();
                finishCall(true);
            }
        }

        private void ask(long newWidthHz, boolean immediate) {
            requestId++;
            widthSinceId = newWidthHz == widthHz ? widthSinceId : requestId;
            widthHz = newWidthHz;
            Request request = Bench.request()
                    .setBandwidthHz(newWidthHz)
                    .setImmediate(immediate)
                    .build();
            assertThat(machine.request("r", request, nowNanos)).isEqualTo(requestId);
        }

        private void pass(long nanos) {
            long untilNanos = nowNanos + nanos;
            while (machine.nextDeadlineNanos() <= untilNanos) {
                nowNanos = Math.max(nowNanos, machine.nextDeadlineNanos());
                machine.tick(nowNanos);
                assertThat(machine.nextDeadlineNanos()).isGreaterThan(nowNanos);
                checkThatItIsAllowedOnTheAir();
            }
            nowNanos = untilNanos;
        }

        private void answerOrRenew() {
            if (dialling) {
                dialling = false;
                machine.connected(connection, nowNanos);
                welcomed = true;
                leaseEndNanos.put(connection, nowNanos + LEASE_NANOS);
                push(Messages.welcome(1, 5_000, 1_000));
            } else if (welcomed && heartbeat != 0) {
                leaseEndNanos.put(connection, sentNanos.get(heartbeat) + LEASE_NANOS);
                push(Messages.renewal(heartbeat));
            }
        }

        private void push(CoordinatorMessage.Builder message) {
            if (welcomed) {
                if (message.hasState()) {
                    state = message.getState();
                    stateConnection = connection;
                }
                machine.received(connection, message.setSequence(++received).build(), nowNanos);
            }
        }

        private void finishCall(boolean succeeds) {
            if (starting) {
                starting = false;
                if (succeeds) {
                    machine.started("r", nowNanos);
                } else {
                    machine.startFailed("r", "no", nowNanos);
                }
            } else if (stopping) {
                stopping = false;
                if (succeeds) {
                    onAirGrant = 0;
                    beingSilenced = false;
                    machine.stopped("r", nowNanos);
                } else {
                    machine.stopFailed("r", "no", nowNanos);
                }
            }
        }

        void checkThatItIsAllowedOnTheAir() {
            if (onAirGrant != 0 && !beingSilenced) {
                assertThat(onAirGrant).isEqualTo(state.getGrant().getGrantId());
                assertThat(state.getRequestId()).isGreaterThanOrEqualTo(widthSinceId);
                assertThat(nowNanos).isLessThan(leaseEndNanos.get(stateConnection));
            }
        }

        @Override
        public void connect(long number, Address address) {
            connection = number;
            dialling = true;
            received = 0;
            heartbeat = 0;
        }

        @Override
        public void disconnect(long number) {
            dialling = false;
            welcomed = false;
        }

        @Override
        public void send(long number, RadioMessage message) {
            assertThat(welcomed || message.hasHello()).isTrue();
            lastSent = message.getSequence();
            sentNanos.put(lastSent, nowNanos);
            heartbeat = message.hasHeartbeat() ? lastSent : heartbeat;
            AckOutcome outcome = message.getAck().getOutcome();
            if (message.hasAck() && number != stateConnection) {
                // Before any state, it can only say that it is stuck, and then that it no longer is.
                assertThat(message.getAck().getVersion()).isZero();
                assertThat(outcome).isNotEqualTo(AckOutcome.ACK_OUTCOME_REFUSED);
            } else if (message.hasAck()) {
                assertThat(message.getAck().getVersion()).isEqualTo(state.getVersion());
            }
            if (outcome == AckOutcome.ACK_OUTCOME_APPLIED) {
                assertThat(onAirGrant).isIn(0L, state.getGrant().getGrantId());
            } else if (outcome == AckOutcome.ACK_OUTCOME_REFUSED || message.hasWithdraw()) {
                assertThat(onAirGrant).isZero();
            } else if (message.hasRegister() && onAirGrant != 0) {
                assertThat(message.getRegister().getHeldGrantId()).isEqualTo(onAirGrant);
            }
        }

        @Override
        public void startTransmitter(String radioId, Grant grant, Request request, long notAfterNanos) {
            assertThat(onAirGrant).isZero();
            starting = true;
            onAirGrant = grant.getGrantId();
            checkThatItIsAllowedOnTheAir();
        }

        @Override
        public void abortStart(String radioId) {
            beingSilenced = true;
        }

        @Override
        public void stopTransmitter(String radioId, StopCause cause) {
            assertThat(starting || stopping).isFalse();
            stopping = true;
            beingSilenced = true;
        }
    }
}
