package ccn.sdr.internal.spectrum;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A stream of spectra, in the order in which they were taken. */
public interface Looks extends Closeable {
    /** Waits for the next look, and returns null at the end. Bad data is an InputException. */
    @Nullable
    Spectrum next() throws IOException;
}
