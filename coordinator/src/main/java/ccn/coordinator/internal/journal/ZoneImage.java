package ccn.coordinator.internal.journal;

import ccn.coordinator.internal.model.BandOverride;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.RadioOverride;
import ccn.coordinator.internal.model.Service;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a zone needs in order to carry on: its journal so far, folded. A store builds one by applying entries. */
public final class ZoneImage {
    private final Map<Long, Grant> grants = new LinkedHashMap<>();
    private final Map<Long, Cause> revocations = new HashMap<>();
    private final Map<String, BandOverride> bandOverrides = new LinkedHashMap<>();
    private final Map<String, RadioOverride> radioOverrides = new LinkedHashMap<>();
    private final Map<String, Service> services = new LinkedHashMap<>();
    private Duration silence = Duration.ZERO;
    private boolean strangers = true;

    public void apply(Entry entry) {
        if (entry instanceof Entry.Granted granted) {
            grants.put(granted.grant().id(), granted.grant());
        } else if (entry instanceof Entry.Revoked revoked) {
            revocations.put(revoked.grant().id(), revoked.cause());
        } else if (entry instanceof Entry.Released released) {
            grants.remove(released.grant().id());
            revocations.remove(released.grant().id());
        } else if (entry instanceof Entry.Served served) {
            services.put(served.radio(), served.service());
            services.remove(served.radio(), Service.NONE);
        } else if (entry instanceof Entry.BandOverridden change) {
            bandOverrides.put(change.band(), change.override());
        } else if (entry instanceof Entry.RadioOverridden change) {
            radioOverrides.put(change.radio(), change.override());
        } else if (entry instanceof Entry.Horizon horizon) {
            silence = horizon.silence();
            strangers = horizon.strangers();
        }
    }

    /** The grants that may be on the air. */
    public Collection<Grant> grants() {
        return Collections.unmodifiableCollection(grants.values());
    }

    /** Why one of them was revoked, or null if it stands. */
    public @Nullable Cause revocation(Grant grant) {
        return revocations.get(grant.id());
    }

    public Map<String, BandOverride> bandOverrides() {
        return Collections.unmodifiableMap(bandOverrides);
    }

    public Map<String, RadioOverride> radioOverrides() {
        return Collections.unmodifiableMap(radioOverrides);
    }

    public Map<String, Service> services() {
        return Collections.unmodifiableMap(services);
    }

    /** The longest lease, with its guard time, that an earlier term may have left running. */
    public Duration silence() {
        return silence;
    }

    /** Whether radios that the journal knows nothing of may be on the air. An empty journal cannot say no. */
    public boolean strangers() {
        return strangers;
    }
}
