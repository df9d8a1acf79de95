package ccn.coordinator.internal.net.wire;

import ccn.coordinator.internal.core.Event;
import ccn.coordinator.internal.core.Message;
import ccn.coordinator.internal.metrics.Limit;
import ccn.coordinator.internal.metrics.Rejection;
import ccn.coordinator.internal.model.Ask;
import ccn.v1.Ack;
import ccn.v1.CoordinatorMessage;
import ccn.v1.ErrorCode;
import ccn.v1.Hello;
import ccn.v1.Observation;
import ccn.v1.RadioMessage;
import ccn.v1.Redirect;
import ccn.v1.Register;
import ccn.v1.Report;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.random.RandomGenerator;

/**
 * The coordinator's end of one connection. What a radio sends comes out as checked and authorised events, or is answered
 * with an error. Everything that goes back is numbered by one counter. One thread uses it.
 *
 * <p>After a fatal error or a redirect it calls {@link Sink#close} once, and passes nothing more either way. Telling the
 * zone that the connection has closed is the caller's job.
 */
public final class Translator {
    /** Where the results go. Its methods may call the translator. */
    public interface Sink {
        /** Pass the event to the zone, or else {@link #fail} or {@link #redirect}. The zone's id may be empty. */
        void hello(String zone, Event.Hello hello);

        void event(Event event);

        /** Must reach the radio in order, unless the connection is closed instead. */
        void write(CoordinatorMessage message);

        /** Send what was written, then close. */
        void close();

        /** For counting. */
        default void refused(Limit limit) {}

        /** For counting. */
        default void rejected(Rejection reason) {}
    }

    /**
     * What the translators of one thread share.
     *
     * @param random numbers the instances that give no number of their own
     */
    public record Shared(Encoder encoder, RandomGenerator random, int maxRadiosPerConnection) {}

    private final long connection;
    private final Gate gate;
    private final Shared shared;
    private final Sink sink;
    /** The radios that this connection has registered, all of which the gate allowed. */
    private final Set<String> radios = new HashSet<>(2);

    private long received;
    private long sent;
    private boolean ended;

    public Translator(long connection, Gate gate, Shared shared, Sink sink) {
        this.connection = connection;
        this.gate = gate;
        this.shared = shared;
        this.sink = sink;
    }

    public int radios() {
        return radios.size();
    }

    public void receive(RadioMessage message) {
        if (ended || !isNext(message)) {
            return;
        }
        received++;
        try {
            translate(message);
        } catch (BadField bad) {
            reject(message, bad);
        }
    }

    private boolean isNext(RadioMessage message) {
        long sequence = message.getSequence();
        if (received == 0 && !(sequence == 1 && message.hasHello())) {
            malformed(sequence, "The first message must be a hello with sequence 1.");
        } else if (sequence <= 0 || sequence > received + 1) {
            malformed(
                    sequence, "Expected sequence " + (received + 1) + ", not " + Long.toUnsignedString(sequence) + ".");
        }
        return !ended && sequence == received + 1;
    }

    private void malformed(long sequence, String why) {
        sink.rejected(Rejection.BAD_MESSAGE);
        write(error(ErrorCode.ERROR_CODE_MALFORMED, "sequence", why)
                .setSequence(sequence)
                .setFatal(true));
    }

    private void translate(RadioMessage message) throws BadField {
        switch (message.getBodyCase()) {
            case HEARTBEAT -> sink.event(new Event.Heartbeat(connection, received));
            case HELLO -> hello(message.getHello());
            case REGISTER -> register(message.getRegister());
            case BODY_NOT_SET ->
                refuse(
                        Rejection.BAD_MESSAGE,
                        error(
                                ErrorCode.ERROR_CODE_UNKNOWN_MESSAGE,
                                "body",
                                "This coordinator does not know this message."));
            default -> {
                String radio = Ids.checked("radio_id", radioOf(message));
                if (isAllowed(radio, message.getBodyCase())) {
                    translate(message, radio);
                }
            }
        }
    }

    private void translate(RadioMessage message, String radio) throws BadField {
        switch (message.getBodyCase()) {
            case ACK -> sink.event(ack(message.getAck()));
            case REPORT -> report(message.getReport());
            case WITHDRAW -> sink.event(new Event.Withdraw(connection, received, radio));
            case SET_REQUEST ->
                sink.event(new Event.SetRequest(
                        connection,
                        received,
                        radio,
                        Fields.ask(message.getSetRequest().getRequest())));
            case LEAVE -> {
                radios.remove(radio);
                sink.event(new Event.Leave(connection, received, radio));
            }
            default -> throw new IllegalStateException("no translation for " + message.getBodyCase());
        }
    }

    private void hello(Hello hello) throws BadField {
        if (received > 1) {
            refuse(
                    Rejection.BAD_MESSAGE,
                    error(ErrorCode.ERROR_CODE_MALFORMED, "hello", "This connection has already said hello."));
            return;
        }
        if (hello.getProtocolVersion() != Encoder.PROTOCOL_VERSION) {
            String why = "This coordinator speaks protocol version " + Encoder.PROTOCOL_VERSION + ", not "
                    + Integer.toUnsignedString(hello.getProtocolVersion()) + ".";
            refuse(
                    Rejection.BAD_MESSAGE,
                    error(ErrorCode.ERROR_CODE_UNSUPPORTED_VERSION, "hello.protocol_version", why));
            return;
        }
        String zone = hello.getZone().isEmpty() ? "" : Ids.checked("zone", hello.getZone());
        long attempt = Fields.whole("attempt", hello.getAttempt(), 0, Long.MAX_VALUE);
        String identity = gate.identify(hello.getToken());
        if (identity == null) {
            String why = "The token or certificate is missing, or is not one that this coordinator knows.";
            refuse(Rejection.UNAUTHENTICATED, error(ErrorCode.ERROR_CODE_UNAUTHENTICATED, "hello.token", why));
            return;
        }
        long number = hello.getInstance() != 0 ? hello.getInstance() : shared.random.nextLong();
        String instance = identity + "/" + Long.toHexString(number);
        sink.hello(zone, new Event.Hello(connection, instance, attempt, hello.getWatchEpochs()));
    }

    private void register(Register register) throws BadField {
        String radio = Ids.checked("radio_id", register.getRadioId());
        if (!register.getToken().isEmpty() && !gate.prove(register.getToken())) {
            String why = "The radio's token is not one that this coordinator knows.";
            refuse(
                    Rejection.UNAUTHENTICATED,
                    error(ErrorCode.ERROR_CODE_UNAUTHENTICATED, "register.token", why)
                            .setRadioId(radio));
            return;
        }
        if (!isAllowed(radio, RadioMessage.BodyCase.REGISTER)) {
            return;
        }
        if (radios.size() >= shared.maxRadiosPerConnection && !radios.contains(radio)) {
            String why = "A connection may carry at most " + shared.maxRadiosPerConnection + " radios.";
            sink.refused(Limit.RADIOS_PER_CONNECTION);
            answer(error(ErrorCode.ERROR_CODE_LIMIT_EXCEEDED, "register.radio_id", why)
                    .setRadioId(radio));
            return;
        }
        Ask ask = register.hasRequest() ? Fields.ask(register.getRequest()) : null;
        radios.add(radio);
        sink.event(new Event.Register(connection, received, radio, ask, register.getHeldGrantId()));
    }

    private boolean isAllowed(String radio, RadioMessage.BodyCase body) {
        if (radios.contains(radio) || gate.allows(radio)) {
            return true;
        }
        String why = "This identity may not act for this radio.";
        refuse(
                Rejection.FORBIDDEN,
                error(ErrorCode.ERROR_CODE_FORBIDDEN, nameOf(body) + ".radio_id", why)
                        .setRadioId(radio));
        return false;
    }

    private Event ack(Ack ack) throws BadField {
        Event.Ack.Outcome outcome =
                switch (ack.getOutcome()) {
                    case ACK_OUTCOME_APPLIED -> Event.Ack.Outcome.APPLIED;
                    case ACK_OUTCOME_REFUSED -> Event.Ack.Outcome.REFUSED;
                    case ACK_OUTCOME_STUCK -> Event.Ack.Outcome.STUCK;
                    case ACK_OUTCOME_UNSPECIFIED, UNRECOGNIZED ->
                        throw new BadField("outcome", "must be applied, refused or stuck");
                };
        return new Event.Ack(
                connection, ack.getRadioId(), Fields.whole("version", ack.getVersion(), 0, Long.MAX_VALUE), outcome);
    }

    /** The good observations count even beside a bad one, since one of them may have heard a primary. */
    private void report(Report report) throws BadField {
        Fields.atMost("observations", report.getObservationsList(), Fields.MAX_OBSERVATIONS);
        List<Event.Observation> good = new ArrayList<>(report.getObservationsCount());
        BadField firstBad = null;
        for (Observation observation : report.getObservationsList()) {
            try {
                good.add(Fields.observation(observation));
            } catch (BadField bad) {
                firstBad = firstBad == null ? bad : firstBad;
            }
        }
        if (firstBad == null || !good.isEmpty()) {
            sink.event(new Event.Report(connection, received, report.getRadioId(), good));
        }
        if (firstBad != null) {
            throw firstBad;
        }
    }

    private void reject(RadioMessage message, BadField inner) {
        BadField bad = inner.under(nameOf(message.getBodyCase()));
        String radio = radioOf(message);
        if (bad.isTooLong()) {
            sink.refused(Limit.ID_LENGTH);
        }
        refuse(
                Rejection.BAD_MESSAGE,
                error(ErrorCode.ERROR_CODE_INVALID_FIELD, bad.field(), bad.sentence())
                        .setRadioId(Ids.problem(radio) == null ? radio : ""));
    }

    private void refuse(Rejection reason, ccn.v1.Error.Builder error) {
        sink.rejected(reason);
        answer(error);
    }

    /** Answers the message just received. Nothing can follow a hello that was refused. */
    private void answer(ccn.v1.Error.Builder error) {
        write(error.setSequence(received).setFatal(received == 1));
    }

    private static String radioOf(RadioMessage message) {
        return switch (message.getBodyCase()) {
            case REGISTER -> message.getRegister().getRadioId();
            case SET_REQUEST -> message.getSetRequest().getRadioId();
            case WITHDRAW -> message.getWithdraw().getRadioId();
            case ACK -> message.getAck().getRadioId();
            case LEAVE -> message.getLeave().getRadioId();
            case REPORT -> message.getReport().getRadioId();
            case HELLO, HEARTBEAT, BODY_NOT_SET -> "";
        };
    }

    private static String nameOf(RadioMessage.BodyCase body) {
        return body.name().toLowerCase(Locale.ROOT);
    }

    /** Passes on what the zone says. */
    public void send(Message message) {
        if (message instanceof Message.State state) {
            if (state.outcome() == Message.Idle.SUPERSEDED || state.outcome() == Message.Idle.BANNED) {
                radios.remove(state.radio());
            }
        } else if (message instanceof Message.Fault fault) {
            if (fault.code() == Message.Code.LEASE_EXPIRED) {
                sink.refused(Limit.IDLE_TIME);
            } else if (fault.field().equals("register.radio_id")) {
                radios.remove(fault.radio());
            }
        }
        write(shared.encoder.encode(message));
    }

    /** Ends the connection with an error. The field may be empty. */
    public void fail(ErrorCode code, String field, String why) {
        write(error(code, field, why).setFatal(true));
    }

    /** Ends the connection, and names the zone's owner as {@code host:port}. */
    public void redirect(String address, long term) {
        write(CoordinatorMessage.newBuilder()
                .setRedirect(Redirect.newBuilder().setAddress(address).setTerm(term)));
    }

    private static ccn.v1.Error.Builder error(ErrorCode code, String field, String why) {
        return ccn.v1.Error.newBuilder().setCode(code).setField(field).setMessage(why);
    }

    private void write(ccn.v1.Error.Builder error) {
        write(CoordinatorMessage.newBuilder().setError(error));
    }

    private void write(CoordinatorMessage.Builder envelope) {
        if (ended) {
            return;
        }
        CoordinatorMessage message = envelope.setSequence(++sent).build();
        boolean last = message.hasRedirect()
                || (message.hasError() && message.getError().getFatal());
        ended = last;
        sink.write(message);
        if (last) {
            sink.close();
        }
    }
}
