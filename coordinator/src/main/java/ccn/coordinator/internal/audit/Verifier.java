package ccn.coordinator.internal.audit;

import ccn.coordinator.internal.audit.Violation.Kind;
import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.store.AuditQuery;
import ccn.coordinator.internal.store.AuditReader;
import ccn.coordinator.internal.store.AuditRecord;
import ccn.input.internal.SafeText;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks the safety rule from a zone's records alone. It replays them in the journal's order, and counts a grant as on
 * the air from its granting to its release. It shares nothing with the core but the sums of interference.
 */
public final class Verifier implements AuditReader.Visitor {
    private final String zone;
    private final Findings findings;
    private final Map<Long, BandBook.Held> held = new HashMap<>();
    private final Map<String, Grant> byRadio = new HashMap<>();
    private final Map<String, BandBook> bands = new HashMap<>();
    private final List<Excess> excesses = new ArrayList<>();
    private Segments segments = new Segments();
    private Entry.Horizon horizon = new Entry.Horizon(0, Duration.ZERO, true);
    private long sequence;
    private long term;
    private long termStartMicros;
    private long nowMicros;
    private @Nullable Long prunedUntilMicros;
    private long records;
    private long grants;
    private long terms;
    private long countedTerm;
    private long pauses;

    /** Judges what happens from one time up to another, in the light of everything before it. */
    public Verifier(String zone, long fromUnixMicros, long untilUnixMicros) {
        this.zone = zone;
        findings = new Findings(fromUnixMicros, untilUnixMicros);
    }

    public static Verdict verify(AuditReader reader, String zone, long fromUnixMicros, long untilUnixMicros) {
        Verifier verifier = new Verifier(zone, fromUnixMicros, untilUnixMicros);
        return verifier.finish(reader.read(zone, AuditQuery.ALL, verifier));
    }

    @Override
    public void begin(AuditReader.Cut cut) {
        held.clear();
        byRadio.clear();
        bands.clear();
        excesses.clear();
        segments = new Segments();
        for (AuditRecord record : cut.carried()) {
            sequence = record.sequence();
            term = record.term();
            nowMicros = record.entry().unixMicros();
            if (record.entry() instanceof Entry.Granted granted) {
                hold(granted.grant());
            } else if (record.entry() instanceof Entry.Ruled ruled) {
                band(ruled.band()).rule(ruled);
            } else {
                apply(record.entry());
            }
        }
        termStartMicros = horizon.unixMicros();
        for (AuditRecord record : cut.carried()) {
            if (record.entry() instanceof Entry.Ruled ruled && record.term() == term) {
                watch(ruled, true);
            }
        }
        sequence = cut.sequence();
        nowMicros = cut.unixMicros();
        prunedUntilMicros = sequence == 0 ? null : nowMicros;
    }

    @Override
    public boolean visit(AuditRecord record) {
        long beforeMicros = sequence == 0 ? record.entry().unixMicros() : nowMicros;
        nowMicros = record.entry().unixMicros();
        requireNoGap(record.sequence() - 1, beforeMicros);
        sequence = record.sequence();
        if (record.term() < term) {
            broken("term " + record.term() + " wrote after term " + term + " had begun");
        } else if (record.term() > term) {
            // Nobody renewed anything in between, and the new term writes every band's rule again.
            endTerm();
            term = record.term();
            termStartMicros = nowMicros;
        }
        advance(Math.max(0, nowMicros - beforeMicros));
        apply(record.entry());
        if (findings.covers(nowMicros)) {
            records++;
            grants += record.entry() instanceof Entry.Granted ? 1 : 0;
            terms += term == countedTerm ? 0 : 1;
            countedTerm = term;
        }
        return true;
    }

    /** Ends the replay, which should have reached this record. */
    public Verdict finish(long lastSequence) {
        requireNoGap(lastSequence, Long.MAX_VALUE);
        endTerm();
        findings.end();
        return new Verdict(
                zone, records, grants, terms, pauses, findings.count(), findings.listed(), prunedUntilMicros);
    }

    private void requireNoGap(long expectedSequence, long otherSideMicros) {
        if (sequence < expectedSequence) {
            String missing = "records " + (sequence + 1) + " to " + expectedSequence + " are missing";
            findings.addSince(otherSideMicros, violation(Kind.BROKEN_RECORDS, missing));
        }
    }

    private void apply(Entry entry) {
        if (entry instanceof Entry.Granted granted) {
            judge(granted.grant());
            hold(granted.grant());
        } else if (entry instanceof Entry.Revoked revoked) {
            BandBook.Held grant = find(revoked.grant(), "revoked");
            if (grant != null) {
                grant.revoked = true;
            }
        } else if (entry instanceof Entry.Released released) {
            release(released.grant());
        } else if (entry instanceof Entry.Ruled ruled) {
            BandBook band = band(ruled.band());
            band.rule(ruled);
            excesses.removeIf(excess -> !excess.outlasts(ruled));
            long waitMicros = horizon.silence().toNanos() / 1000 + Excess.SLACK_MICROS;
            watch(ruled, nowMicros - termStartMicros < waitMicros && band.holdsGrantsFromBefore(term));
        } else if (entry instanceof Entry.Horizon next) {
            horizon = next;
        }
    }

    private void judge(Grant grant) {
        String objection = band(grant.band()).objection(grant);
        if (objection != null) {
            against(
                    grant,
                    Kind.AGAINST_RULE,
                    "was made in band " + SafeText.quote(grant.band()) + ", which " + objection);
        }
        if (horizon.strangers()) {
            against(grant, Kind.TOO_SOON, "was made before unknown leases had been waited out");
        }
    }

    private void hold(Grant grant) {
        if (held.containsKey(grant.id())) {
            broken(name(grant) + " was made twice");
            return;
        }
        BandBook.Held entry = new BandBook.Held(grant, term);
        held.put(grant.id(), entry);
        band(grant.band()).add(entry);
        Grant overlapped = segments.add(grant);
        if (overlapped != null) {
            against(grant, Kind.OVERLAP, "overlaps " + name(overlapped));
        }
        Grant earlier = byRadio.put(grant.radio(), grant);
        if (earlier != null) {
            against(grant, Kind.TOO_SOON, "was made before its grant " + earlier.id() + " was released");
        }
    }

    private void release(Grant grant) {
        BandBook.Held entry = find(grant, "released");
        if (entry == null) {
            return;
        }
        if (!entry.revoked) {
            broken(name(grant) + " was released without having been revoked");
        }
        held.remove(grant.id());
        band(entry.grant.band()).remove(entry);
        segments.remove(entry.grant);
        byRadio.remove(entry.grant.radio(), entry.grant);
        findings.released(grant.id(), nowMicros);
    }

    private BandBook.@Nullable Held find(Grant grant, String verb) {
        BandBook.Held entry = held.get(grant.id());
        if (entry == null || !entry.grant.equals(grant)) {
            broken(name(grant) + " was " + verb + (entry == null ? ", but was not held" : " with other figures"));
        }
        return entry;
    }

    private void watch(Entry.Ruled ruled, boolean mayWait) {
        BandBook band = band(ruled.band());
        if (!band.obeys(ruled.rule())) {
            excesses.add(new Excess(band, ruled, horizon.silence(), mayWait));
        }
    }

    private void advance(long stepMicros) {
        if (stepMicros > 0) {
            excesses.forEach(excess -> report(excess, excess.advance(stepMicros)));
            excesses.stream().filter(Excess::settled).forEach(this::countPause);
            excesses.removeIf(Excess::settled);
        }
    }

    private void endTerm() {
        for (Excess excess : excesses) {
            report(excess, excess.unrevoked());
            countPause(excess);
        }
        excesses.clear();
    }

    private void countPause(Excess excess) {
        pauses += excess.excused() && findings.covers(excess.sinceUnixMicros()) ? 1 : 0;
    }

    private void report(Excess excess, @Nullable String sentence) {
        if (sentence != null) {
            findings.addSince(excess.sinceUnixMicros(), violation(Kind.EXCESS_KEPT, sentence));
        }
    }

    private void against(Grant grant, Kind kind, String predicate) {
        findings.addForGrant(grant.id(), violation(kind, name(grant) + " " + predicate));
    }

    private void broken(String sentence) {
        findings.addSince(nowMicros, violation(Kind.BROKEN_RECORDS, sentence));
    }

    private Violation violation(Kind kind, String sentence) {
        return new Violation(zone, sequence, nowMicros, kind, sentence);
    }

    private BandBook band(String id) {
        return bands.computeIfAbsent(id, key -> new BandBook());
    }

    private static String name(Grant grant) {
        return "grant " + grant.id() + " of radio " + SafeText.quote(grant.radio());
    }
}
