package ccn.systemtests.internal.simulation;

import ccn.coordinator.internal.audit.Verifier;
import ccn.coordinator.internal.audit.Violation;
import ccn.coordinator.internal.journal.Batch;
import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.journal.ZoneImage;
import ccn.coordinator.internal.store.AuditEvent;
import ccn.coordinator.internal.store.AuditReader;
import ccn.coordinator.internal.store.AuditRecord;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The store that outlives the coordinators: one zone's journal, term and owner. Its clock is true time. */
final class Database {
    /** A new term, with the journal as it stood. */
    record Claim(long term, ZoneImage image) {}

    long downUntilNanos;

    private final World world;
    private final List<AuditRecord> audit = new ArrayList<>();
    private final List<Entry> journal = new ArrayList<>();
    private long term;
    private long lastBatch;
    private long ownedUntilNanos;

    Database(World world) {
        this.world = world;
    }

    /** Null while the zone is somebody's. */
    @Nullable
    Claim claim(long ownershipNanos) {
        if (world.nanos() < ownedUntilNanos) {
            return null;
        }
        ownedUntilNanos = world.nanos() + ownershipNanos;
        lastBatch = 0;
        ZoneImage image = new ZoneImage();
        journal.forEach(image::apply);
        return new Claim(++term, image);
    }

    boolean renew(long ownTerm, long ownershipNanos) {
        if (ownTerm == term) {
            ownedUntilNanos = world.nanos() + ownershipNanos;
        }
        return ownTerm == term;
    }

    boolean append(Batch batch) {
        if (batch.term() == term && batch.number() > lastBatch) {
            lastBatch = batch.number();
            journal.addAll(batch.entries());
            batch.entries().stream()
                    .filter(entry -> AuditEvent.of(entry) != null)
                    .forEach(entry -> audit.add(new AuditRecord(batch.zone(), audit.size() + 1, term, entry)));
        }
        return batch.term() == term;
    }

    void wipe() {
        journal.clear();
        audit.clear();
        term = 0;
    }

    /** What {@code ccn audit verify} would object to. In a run that kept the rule, that would be a false alarm. */
    List<Violation> auditFindings() {
        Verifier verifier = new Verifier("", Long.MIN_VALUE, Long.MAX_VALUE);
        verifier.begin(new AuditReader.Cut(0, 0, List.of()));
        audit.forEach(verifier::visit);
        return verifier.finish(audit.size()).listed();
    }

    boolean up() {
        return world.nanos() >= downUntilNanos;
    }

    long term() {
        return term;
    }
}
