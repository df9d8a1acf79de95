package ccn.sim.internal;

import ccn.sim.internal.Progress.News;
import ccn.sim.internal.observer.Observer;
import ccn.v1.BandPlan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What all the parts of a simulation share: the time, the band plan, the air, the score and the news. */
final class World {
    private static final int MAX_UNREAD_NEWS = 20;
    private static final int MAX_DISTINCT_NEWS = 20;

    final Agenda agenda;
    final Scoreboard score;
    final Observer observer = new Observer(sentence -> tell("VIOLATION: " + sentence));

    private final List<News> unread = new ArrayList<>();
    private final Set<String> toldOnce = new HashSet<>();
    private BandPlan plan = BandPlan.getDefaultInstance();
    private long leaseNanos;
    private Runnable onNewPlan = () -> {};

    World(Agenda agenda, Scoreboard score) {
        this.agenda = agenda;
        this.score = score;
    }

    long nowNanos() {
        return agenda.nowNanos();
    }

    BandPlan plan() {
        return plan;
    }

    void onNewPlan(Runnable action) {
        onNewPlan = action;
    }

    /** Every connection brings every plan, and the first to do so counts. */
    void adopt(BandPlan newPlan, long newLeaseNanos) {
        if (newLeaseNanos != leaseNanos || !newPlan.equals(plan)) {
            plan = newPlan;
            leaseNanos = newLeaseNanos;
            observer.plan(plan, leaseNanos, nowNanos());
            agenda.at(nowNanos(), intendedNanos -> onNewPlan.run());
        }
    }

    void adopt(BandPlan newPlan) {
        adopt(newPlan, leaseNanos);
    }

    void tell(String text) {
        if (unread.size() < MAX_UNREAD_NEWS) {
            unread.add(new News(nowNanos() / 1e9, text));
        }
    }

    /** For what thousands of radios may all have to say. */
    void tellOnce(String kind, String text) {
        if (toldOnce.size() < MAX_DISTINCT_NEWS && toldOnce.add(kind)) {
            tell(text);
        }
    }

    List<News> takeNews() {
        List<News> news = List.copyOf(unread);
        unread.clear();
        return news;
    }
}
