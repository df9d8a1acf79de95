package ccn.coordinator.internal.net.wire;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.core.Event;
import ccn.v1.CoordinatorMessage;
import ccn.v1.RadioMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A translator, and all that has come out of it. */
final class Recorder implements Translator.Sink {
    static final int MAX_RADIOS = 3;

    final List<Event> events = new ArrayList<>();
    final List<CoordinatorMessage> written = new ArrayList<>();
    final Translator translator;
    int closes;
    private long sequence;

    Recorder(Gate gate) {
        translator = new Translator(
                7, gate, new Translator.Shared(new Encoder(), new SplittableRandom(1), MAX_RADIOS), this);
    }

    static Recorder greeted(Gate gate) {
        Recorder recorder = new Recorder(gate).say(Says.hello());
        recorder.events.clear();
        return recorder;
    }

    Recorder say(RadioMessage.Builder message) {
        translator.receive(message.setSequence(++sequence).build());
        return this;
    }

    ccn.v1.Error onlyError() {
        assertThat(written).hasSize(1);
        return written.get(0).getError();
    }

    @Override
    public void hello(String zone, Event.Hello hello) {
        events.add(hello);
    }

    @Override
    public void event(Event event) {
        events.add(event);
    }

    @Override
    public void write(CoordinatorMessage message) {
        written.add(message);
    }

    @Override
    public void close() {
        closes++;
    }
}
