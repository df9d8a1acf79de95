package ccn.client.internal;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** A client's radios, and which of them need another look, now or later. The order is the same in every run. */
final class Roster {
    private record Alarm(long atNanos, RadioMachine radio) {}

    private final Map<String, RadioMachine> radios = new LinkedHashMap<>(2);
    private final ArrayDeque<RadioMachine> touched = new ArrayDeque<>(2);
    private final PriorityQueue<Alarm> alarms = new PriorityQueue<>(1, Comparator.comparingLong(Alarm::atNanos));
    private final Map<RadioMachine, Long> earliestAlarmNanos = new HashMap<>();

    void add(RadioMachine radio) {
        if (radios.putIfAbsent(radio.id(), radio) != null) {
            throw new IllegalStateException("radio " + radio.id() + " is already on this client");
        }
        touched.add(radio);
    }

    void remove(RadioMachine radio) {
        radios.remove(radio.id());
    }

    @Nullable
    RadioMachine find(String id) {
        return radios.get(id);
    }

    Iterable<RadioMachine> all() {
        return radios.values();
    }

    boolean isEmpty() {
        return radios.isEmpty();
    }

    /** Finds a radio that must be here, and queues it for another look. */
    RadioMachine touch(String id) {
        RadioMachine radio = radios.get(id);
        if (radio == null) {
            throw new IllegalStateException("radio " + id + " is not on this client");
        }
        touched.add(radio);
        return radio;
    }

    void touch(RadioMachine radio) {
        touched.add(radio);
    }

    void touchAll() {
        touched.addAll(radios.values());
    }

    void touchCoveredBy(Lease lease) {
        for (RadioMachine radio : radios.values()) {
            if (radio.isCoveredBy(lease)) {
                touched.add(radio);
            }
        }
    }

    void touchAt(RadioMachine radio, long atNanos) {
        if (atNanos != ClientMachine.NEVER && atNanos < earliestAlarmNanos.getOrDefault(radio, ClientMachine.NEVER)) {
            earliestAlarmNanos.put(radio, atNanos);
            alarms.add(new Alarm(atNanos, radio));
        }
    }

    void touchDue(long nowNanos) {
        while (nextAlarmNanos() <= nowNanos) {
            Alarm alarm = alarms.remove();
            earliestAlarmNanos.remove(alarm.radio(), alarm.atNanos());
            touched.add(alarm.radio());
        }
    }

    long nextAlarmNanos() {
        return alarms.isEmpty() ? ClientMachine.NEVER : alarms.element().atNanos();
    }

    /** The next radio to look at that has not left meanwhile, or null. */
    @Nullable
    RadioMachine nextTouched() {
        RadioMachine radio = touched.poll();
        while (radio != null && !radio.equals(radios.get(radio.id()))) {
            radio = touched.poll();
        }
        return radio;
    }
}
