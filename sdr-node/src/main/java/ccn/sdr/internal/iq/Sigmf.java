package ccn.sdr.internal.iq;

import static ccn.sdr.internal.iq.SigmfMetadata.DATA;
import static ccn.sdr.internal.iq.SigmfMetadata.META;

import ccn.input.internal.Document;
import ccn.input.internal.InputException;
import ccn.input.internal.TextFiles;
import ccn.sdr.internal.spectrum.Looks;
import ccn.sdr.internal.spectrum.Spectrum;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.jspecify.annotations.Nullable;

/** Opens a SigMF recording: a pair of files, or every recording in a tar. Nothing is unpacked to disk. */
public final class Sigmf {
    private static final String ARCHIVE = ".sigmf";

    private final Tuning flags;
    private final double channelHz;
    private final Consumer<String> warnings;

    public Sigmf(Tuning flags, double channelHz, Consumer<String> warnings) {
        this.flags = flags;
        this.channelHz = channelHz;
        this.warnings = warnings;
    }

    /** The metadata file or archive that a path stands for: either file of a pair, or their common stem. */
    public static Optional<Path> recordingAt(Path path) {
        String name = String.valueOf(path.getFileName());
        if (name.endsWith(META) || name.endsWith(ARCHIVE)) {
            return Optional.of(path);
        }
        if (name.endsWith(DATA)) {
            return Optional.of(path.resolveSibling(name.substring(0, name.length() - DATA.length()) + META));
        }
        return Optional.of(path.resolveSibling(name + META)).filter(meta -> Files.exists(meta) && !Files.exists(path));
    }

    public Looks open(Path recording) throws IOException {
        if (recording.toString().endsWith(ARCHIVE)) {
            return new Archive(recording);
        }
        SigmfMetadata metadata = new SigmfMetadata(Document.read(recording), recording.toString());
        Path dataset = recording.resolveSibling(metadata.datasetName(String.valueOf(recording.getFileName())));
        if (!Files.isRegularFile(dataset)) {
            throw new InputException(recording + ": its dataset " + dataset + " is missing");
        }
        List<Capture> captures = metadata.captures(Files.size(dataset), flags, warnings);
        return new IqReader(TextFiles.openBytes(dataset), captures.iterator(), channelHz, warnings);
    }

    private final class Archive implements Looks {
        private final Path path;
        private final TarFile tar;
        private final Iterator<TarArchiveEntry> metaEntries;
        private @Nullable Looks current;

        Archive(Path path) throws IOException {
            this.path = path;
            TextFiles.openBytes(path).close();
            try {
                tar = new TarFile(path);
            } catch (IOException | IllegalArgumentException damaged) {
                throw new InputException(path + ": is not a whole, uncompressed tar archive", damaged);
            }
            // macOS adds a "._" twin of each file, which holds no JSON.
            metaEntries = tar.getEntries().stream()
                    .filter(entry -> entry.isFile() && entry.getName().endsWith(META))
                    .filter(entry -> !("/" + entry.getName()).contains("/._"))
                    .iterator();
            if (!metaEntries.hasNext()) {
                tar.close();
                throw new InputException(path + ": holds no " + META + " file");
            }
        }

        @Override
        public @Nullable Spectrum next() throws IOException {
            Spectrum look = current == null ? null : current.next();
            while (look == null && metaEntries.hasNext()) {
                current = openRecording(metaEntries.next());
                look = current.next();
            }
            return look;
        }

        @Override
        public void close() throws IOException {
            tar.close();
        }

        private Looks openRecording(TarArchiveEntry meta) throws IOException {
            String name = path + ": " + meta.getName();
            if (meta.getRealSize() > Document.MAX_CHARS) {
                throw new InputException(name + ": is longer than the limit of " + Document.MAX_CHARS + " bytes");
            }
            StringWriter text = new StringWriter();
            TextFiles.open(tar.getInputStream(meta), name).transferTo(text);
            SigmfMetadata metadata = new SigmfMetadata(Document.parse(text.toString(), name), name);
            int folderEnd = meta.getName().lastIndexOf('/') + 1;
            String dataName = meta.getName().substring(0, folderEnd)
                    + metadata.datasetName(meta.getName().substring(folderEnd));
            TarArchiveEntry data = tar.getEntries().stream()
                    .filter(entry -> entry.getName().equals(dataName))
                    .findFirst()
                    .orElseThrow(() -> new InputException(name + ": its dataset " + dataName + " is missing"));
            List<Capture> captures = metadata.captures(data.getRealSize(), flags, warnings);
            InputStream samples = tar.getInputStream(data);
            return new IqReader(samples, captures.iterator(), channelHz, warnings);
        }
    }
}
