package ccn.sdr.internal.node;

import ccn.client.BandPlan;
import ccn.client.CcnClient;
import ccn.client.ClientListener;
import ccn.client.ClientOptions;
import ccn.client.CoordinatorError;
import ccn.client.EndCause;
import ccn.client.Observation;
import ccn.client.Radio;
import ccn.client.Refusal;
import ccn.client.Request;
import ccn.input.internal.InputException;
import ccn.sdr.internal.spectrum.Channel;
import ccn.sdr.internal.spectrum.Spectrum;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One radio on a coordinator, which senses, transmits, or both. It runs on threads of its own until it is closed. */
public final class Agent implements AutoCloseable {
    /** Trying again cannot cure these. */
    private static final Set<String> HOPELESS =
            Set.of("UNAUTHENTICATED", "FORBIDDEN", "UNKNOWN_ZONE", "UNSUPPORTED_VERSION");

    private final @Nullable Sensing sensing;
    private final @Nullable Request request;
    private final Journal journal;
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private final CcnClient client;
    private final Radio radio;
    private volatile List<Listening> listenings = List.of();

    public Agent(
            ClientOptions options,
            String radioId,
            @Nullable Sensing sensing,
            Transmitting transmitting,
            Journal journal)
            throws IOException, InterruptedException {
        this.sensing = sensing;
        this.request = transmitting.request();
        this.journal = journal;
        Driver driver = new Driver(transmitting, journal, this::askAgain);
        try {
            driver.ensureSilent();
        } catch (IOException e) {
            throw new IOException("cannot make sure that the transmitter is silent: " + e.getMessage(), e);
        }
        try {
            client = CcnClient.connect(options.withStopTime(transmitting.stopTime()), new Listener());
        } catch (IOException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
        radio = client.radio(radioId, driver);
    }

    /** Makes the request and starts the source. */
    public void start() {
        ask();
        if (sensing != null) {
            Thread thread = new Thread(() -> sense(sensing), "ccn-sensor");
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((dead, failure) -> ended.completeExceptionally(failure));
            thread.start();
        }
    }

    /** Completes when there is nothing left to do, and exceptionally if that is a failure. */
    public CompletableFuture<Void> ended() {
        return ended;
    }

    /** Silences the transmitter, leaves, and stops the source. Throws if the transmitter did not stop. */
    @Override
    public void close() {
        ended.complete(null);
        try {
            client.close();
        } finally {
            if (sensing != null) {
                sensing.source().close();
            }
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It fails only once the agent is closing.
    private void ask() {
        if (request != null) {
            radio.request(request);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // As above.
    private void askAgain() {
        radio.withdraw().thenRun(this::ask);
    }

    private void sense(Sensing settings) {
        Reporter reporter = new Reporter(settings, journal);
        try {
            settings.source().run(this::wantedChannels, look -> report(reporter, look));
        } catch (IOException | InterruptedException e) {
            ended.completeExceptionally(e);
        }
        if (!ended.isDone() && !reporter.hasReported()) {
            journal.warn("the source ended before anything was reported; use --replay for a recording");
        }
        if (request == null) {
            ended.complete(null);
        } else if (!ended.isDone()) {
            journal.warn("the source has ended, so bands that nobody else reports on will count as occupied");
        }
    }

    private List<Channel> wantedChannels() {
        return listenings.stream().map(Listening::channel).toList();
    }

    private void report(Reporter reporter, Spectrum look) {
        List<Observation> observations = reporter.take(look, listenings, System.nanoTime());
        if (!observations.isEmpty()) {
            radio.report(observations);
        }
    }

    private final class Listener implements ClientListener {
        private String lastError = "";

        @Override
        public void connected(String address) {
            journal.add(Event.of("connected", "connected to " + address).with("address", address));
        }

        @Override
        public void disconnected(String address, String reason) {
            journal.warn("no connection to " + address + ", trying again: " + reason);
        }

        @Override
        public void bandPlan(BandPlan plan) {
            listenings = Listening.of(plan);
            if (sensing != null && listenings.isEmpty()) {
                journal.warn("the coordinator wants no reports: none of its bands is sensed");
            }
        }

        @Override
        public void refused(Radio refused, Refusal refusal) {
            journal.add(Event.of("refused", "no grant for now: " + refusal.message())
                    .with("reason", refusal.reason().toLowerCase(Locale.ROOT)));
        }

        @Override
        public void ended(Radio over, EndCause cause) {
            String why =
                    switch (cause) {
                        case BANNED -> "the operator has banned this radio";
                        case SUPERSEDED -> "another client has registered the same --id";
                        default -> "the coordinator ended the request" + lastError;
                    };
            ended.completeExceptionally(new IOException(why));
        }

        @Override
        public void error(CoordinatorError error) {
            boolean namesField = error.message().contains(error.field());
            lastError = ": " + (namesField ? "" : error.field() + ": ") + error.message();
            if (HOPELESS.contains(error.code())) {
                ended.completeExceptionally(new IOException("the coordinator refused" + lastError));
            } else {
                journal.warn("the coordinator objects" + lastError);
            }
        }
    }
}
