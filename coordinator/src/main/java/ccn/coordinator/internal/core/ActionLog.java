package ccn.coordinator.internal.core;

import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.model.BandOverride;
import ccn.coordinator.internal.model.Moment;
import java.time.Instant;

/** Words an operator's action for the audit. */
final class ActionLog {
    private record Words(String action, String radio, String detail) {}

    private ActionLog() {}

    static Entry.Operated entry(Event.Operate order, Moment now) {
        Action action = order.action();
        Words words = action instanceof Action.OnBand onBand ? onBand(onBand) : onZone(action);
        String band = action instanceof Action.OnBand onBand ? onBand.band() : "";
        return new Entry.Operated(now.unixMicros(), order.operator(), words.action, band, words.radio, words.detail);
    }

    private static Words onBand(Action.OnBand action) {
        if (action instanceof Action.SetClosed set) {
            return new Words(set.closed() ? "close" : "open", "", "");
        }
        if (action instanceof Action.Schedule schedule) {
            BandOverride.Window window = schedule.window();
            String when = "from " + instant(window.fromUnixMicros()) + " until " + instant(window.untilUnixMicros());
            return new Words(window.closed() ? "close" : "open", "", when);
        }
        if (action instanceof Action.SetLimit set) {
            return new Words("limit", "", set.limitMw() == null ? "as configured" : set.limitMw() + " mW");
        }
        if (action instanceof Action.DeclarePrimary declare) {
            return new Words("primary", "", declare.present() ? "present" : "as sensed");
        }
        return new Words("unschedule", "", "");
    }

    private static Words onZone(Action action) {
        if (action instanceof Action.Revoke revoke) {
            return new Words(
                    "revoke", revoke.radio(), "paused for " + revoke.pause().toMillis() + " ms");
        }
        if (action instanceof Action.Ban ban) {
            return new Words(ban.banned() ? "ban" : "unban", ban.radio(), "");
        }
        if (action instanceof Action.SetWeight set) {
            return new Words(
                    "weight",
                    set.radio(),
                    set.weight() == null ? "as configured" : set.weight().toString());
        }
        return new Words(
                "reload", "", ((Action.Reconfigure) action).spec().bands().size() + " bands");
    }

    private static Instant instant(long unixMicros) {
        return Instant.ofEpochMilli(unixMicros / 1000);
    }
}
