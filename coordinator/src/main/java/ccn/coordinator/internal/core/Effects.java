package ccn.coordinator.internal.core;

import ccn.coordinator.internal.journal.Batch;
import ccn.coordinator.internal.plan.Planner;
import ccn.coordinator.internal.plan.Snapshot;

/** What a zone asks of the world. Called on the zone's thread; nothing here may block or call back into the zone. */
public interface Effects {
    void send(long connection, Message message);

    /** Answered by {@link Event.Written} or {@link Event.WriteFailed}. */
    void write(Batch batch);

    /** Runs {@link Planner#plan} on another thread. Answered by {@link Event.Planned}, even if it throws. */
    void plan(Snapshot snapshot);

    void answer(long ticket, Action.Answer answer);

    void notice(Notice notice);
}
