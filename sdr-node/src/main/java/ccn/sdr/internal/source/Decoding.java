package ccn.sdr.internal.source;

import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import ccn.input.internal.TextFiles;
import ccn.input.internal.Units;
import ccn.sdr.internal.iq.Capture;
import ccn.sdr.internal.iq.CaptureName;
import ccn.sdr.internal.iq.IqReader;
import ccn.sdr.internal.iq.SampleFormat;
import ccn.sdr.internal.iq.Sigmf;
import ccn.sdr.internal.iq.Tuning;
import ccn.sdr.internal.spectrum.Looks;
import ccn.sdr.internal.sweep.SweepReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Chooses the reader for a file or a stream, from the user's flags, its name and its first bytes. */
public final class Decoding {
    private static final int SNIFFED_BYTES = 32;
    private static final String GZIP = ".gz";

    private final boolean sweep;
    private final Optional<SampleFormat> samples;
    private final Tuning flags;
    private final Consumer<String> warnings;

    /** The format is "csv", a format of samples, or null to work it out. */
    public Decoding(@Nullable String format, Tuning flags, Consumer<String> warnings) {
        this.sweep = "csv".equalsIgnoreCase(format);
        this.samples = format == null ? Optional.empty() : SampleFormat.named(format);
        this.flags = flags;
        this.warnings = warnings;
        if (format != null && !sweep && samples.isEmpty()) {
            throw new InputException("--format must be csv, cu8, cs8, cs16, cf32 or a SigMF datatype such as ci16_be,"
                    + " not " + SafeText.quote(format));
        }
    }

    /** Opens a file. Spectra of IQ samples will resolve channels as narrow as {@code channelHz}. */
    public Looks open(Path file, double channelHz) throws IOException {
        Optional<Path> recording = sweep || samples.isPresent() ? Optional.empty() : Sigmf.recordingAt(file);
        if (recording.isPresent()) {
            return new Sigmf(flags, channelHz, about(file.toString())).open(recording.get());
        }
        InputStream bytes = TextFiles.openBytes(file);
        try {
            String fileName = String.valueOf(file.getFileName());
            if (fileName.endsWith(GZIP)) {
                String inner = fileName.substring(0, fileName.length() - GZIP.length());
                return open(new GZIPInputStream(bytes), file.toString(), inner, Capture.UNTIL_THE_END, channelHz);
            }
            long size = Files.isRegularFile(file) ? Files.size(file) : Capture.UNTIL_THE_END;
            return open(bytes, file.toString(), fileName, size, channelHz);
        } catch (IOException | RuntimeException failure) {
            bytes.close();
            throw failure;
        }
    }

    /** Opens a pipe, which has no name to go by. Errors cite {@code name}. */
    public Looks open(InputStream bytes, String name, double channelHz) throws IOException {
        return open(bytes, name, "", Capture.UNTIL_THE_END, channelHz);
    }

    /** Throws now what opening a pipe would throw later for want of a flag. */
    public void checkForPipe(String name) {
        if (samples.isPresent()) {
            flags.require(name);
        }
    }

    private Looks open(InputStream bytes, String name, String fileName, long size, double channelHz)
            throws IOException {
        Optional<SampleFormat> format = sweep ? Optional.empty() : samples.or(() -> CaptureName.format(fileName));
        if (format.isEmpty()) {
            return new SweepReader(sweep ? bytes : requireText(bytes, name), name, warnings);
        }
        Tuning tuning = flags.or(CaptureName.tuning(fileName)).require(name);
        double centreHz = tuning.centreHz().orElseThrow();
        double rateHz = tuning.rateHz().orElseThrow();
        if (!tuning.equals(flags)) {
            warnings.accept(name + ": going by its name, the centre is " + Units.formatHertz(Math.round(centreHz))
                    + " and the rate " + Units.formatHertz(Math.round(rateHz)));
        }
        List<Capture> whole = List.of(Capture.raw(format.get(), centreHz, rateHz, size));
        return new IqReader(bytes, whole.iterator(), channelHz, about(name));
    }

    private Consumer<String> about(String name) {
        return warning -> warnings.accept(name + ": " + warning);
    }

    /** Samples that are taken for text would only be refused as a bad encoding, which names the wrong cure. */
    private static InputStream requireText(InputStream bytes, String name) throws IOException {
        PushbackInputStream stream = new PushbackInputStream(bytes, SNIFFED_BYTES);
        byte[] start = stream.readNBytes(SNIFFED_BYTES);
        stream.unread(start);
        int textual = 0;
        int zeros = 0;
        for (byte value : start) {
            textual += (value >= ' ' && value < 0x7B) || value == '\n' || value == '\r' || value == '\t' ? 1 : 0;
            zeros += value == 0 ? 1 : 0;
        }
        // UTF-16 and UTF-32 pad with zeros, and a title may hold a few letters beyond ASCII.
        boolean text = textual >= start.length / 5 && textual + zeros >= start.length * 2 / 3;
        if (start.length == SNIFFED_BYTES && !text) {
            throw new InputException(name + ": is not the CSV of a sweep; for raw IQ samples say how to read them,"
                    + " as in --format cu8 --center 1090MHz --rate 2MHz");
        }
        return stream;
    }
}
