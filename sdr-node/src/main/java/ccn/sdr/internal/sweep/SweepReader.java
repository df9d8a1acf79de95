package ccn.sdr.internal.sweep;

import ccn.input.internal.InputException;
import ccn.input.internal.TextFiles;
import ccn.sdr.internal.spectrum.Looks;
import ccn.sdr.internal.spectrum.Slice;
import ccn.sdr.internal.spectrum.Spectrum;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gathers rows into sweeps. Rows come in any order, and a new sweep starts where a frequency recurs.
 *
 * <p>On a live pipe, waiting for that would make each sweep one interval old. So once a whole sweep has been seen, a
 * later one is handed over as soon as it has as many rows.
 */
public final class SweepReader implements Looks {
    private final InputStream bytes;
    private final Rows rows;
    private final Map<Double, Slice> byLowHz = new HashMap<>();
    private long bins;
    private int rowsPerSweep;
    private boolean exhausted;

    public SweepReader(InputStream bytes, String name, Consumer<String> warnings) {
        this.bytes = bytes;
        this.rows = new Rows(TextFiles.open(bytes, name), name, warnings);
    }

    @Override
    public @Nullable Spectrum next() throws IOException {
        while (!exhausted) {
            if (rowsPerSweep > 0 && byLowHz.size() == rowsPerSweep) {
                return finishSweep();
            }
            Slice row = rows.next();
            if (row == null) {
                exhausted = true;
            } else if (byLowHz.containsKey(row.grid().lowHz())) {
                rowsPerSweep = Math.max(rowsPerSweep, byLowHz.size());
                Spectrum sweep = finishSweep();
                add(row);
                return sweep;
            } else {
                add(row);
            }
        }
        return byLowHz.isEmpty() ? null : finishSweep();
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private void add(Slice row) {
        bins += row.grid().bins();
        if (bins > Spectrum.MAX_BINS || byLowHz.size() == Spectrum.MAX_SLICES) {
            throw new InputException(rows.place() + ": the sweep has more than the limit of " + Spectrum.MAX_BINS
                    + " bins, or of " + Spectrum.MAX_SLICES + " rows");
        }
        byLowHz.put(row.grid().lowHz(), row);
    }

    private Spectrum finishSweep() {
        Spectrum sweep = new Spectrum(byLowHz.values(), Spectrum.Exposure.ONE_SWEEP);
        byLowHz.clear();
        bins = 0;
        return sweep;
    }
}
