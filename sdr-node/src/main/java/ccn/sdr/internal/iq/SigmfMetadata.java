package ccn.sdr.internal.iq;

import ccn.input.internal.Node;
import ccn.sdr.internal.spectrum.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** What a {@code .sigmf-meta} file says of its dataset. */
final class SigmfMetadata {
    static final String META = ".sigmf-meta";
    static final String DATA = ".sigmf-data";
    private static final int MAX_ANTENNAS = 16;
    /** Far beyond any file, and small enough that no size in bytes overflows. */
    private static final long MAX_COUNT = 1L << 50;

    private final Node global;
    private final Node captures;
    private final String name;
    private final SampleFormat format;
    private final int antennas;

    SigmfMetadata(Node root, String name) {
        this.name = name;
        global = root.get("global").required();
        captures = root.get("captures");
        format = global.get("core:datatype").as(SampleFormat::parse);
        antennas = global.get("core:num_channels").or("1").count(1, MAX_ANTENNAS);
    }

    /** The name of the dataset, which lies beside the metadata file of the given name. */
    String datasetName(String metaName) {
        if (global.get("core:metadata_only").or("false").bool()) {
            throw global.get("core:metadata_only").error("the recording has no samples");
        }
        Node dataset = global.get("core:dataset");
        if (!dataset.isPresent()) {
            return metaName.replaceFirst("\\.[^.]*$", "") + DATA;
        }
        if (!dataset.text().matches("[^/\\\\\\x00]+")) {
            throw dataset.error("must be the name of a file beside the metadata, without a folder");
        }
        return dataset.text();
    }

    /** The captures of a dataset of this size. The flags win, except that they do not move a hopping recording. */
    List<Capture> captures(long datasetBytes, Tuning flags, Consumer<String> warnings) {
        List<Node> listed = captures.isPresent() ? captures.list() : List.of();
        long bytesLeft = Math.max(0, datasetBytes - count(global.get("core:trailing_bytes")));
        long stride = (long) antennas * format.bytesPerSample();
        if (listed.isEmpty()) {
            return List.of(capture(flags.or(tuning(OptionalDouble.empty())).require(name), 0, bytesLeft / stride));
        }
        List<Capture> result = new ArrayList<>();
        for (int index = 0; index < listed.size(); index++) {
            Node segment = listed.get(index);
            long skipBytes = count(segment.get("core:header_bytes")) + (index == 0 ? leadIn(segment) * stride : 0);
            bytesLeft -= skipBytes;
            long available = Math.max(0, bytesLeft) / stride;
            long samples = index + 1 < listed.size() ? length(segment, listed.get(index + 1)) : available;
            result.add(capture(tuning(segment, flags, listed.size()), skipBytes, Math.min(samples, available)));
            if (samples > available) {
                warnings.accept("the dataset ends inside capture " + index + ", so later ones are missing");
                break;
            }
            bytesLeft -= samples * stride;
        }
        return result;
    }

    private Capture capture(Tuning tuning, long skipBytes, long samples) {
        return new Capture(
                format,
                antennas,
                tuning.centreHz().orElseThrow(),
                tuning.rateHz().orElseThrow(),
                skipBytes,
                samples);
    }

    private Tuning tuning(Node segment, Tuning flags, int segments) {
        // A capture inherits nothing from the one before it.
        Tuning stated = tuning(optional(segment.get("core:frequency"), -Channel.MAX_HZ));
        boolean keepsOwnCentre = segments > 1 && stated.centreHz().isPresent();
        Tuning given = keepsOwnCentre ? new Tuning(OptionalDouble.empty(), flags.rateHz()) : flags;
        return given.or(stated).require(segments == 1 ? name : name + ": the capture at sample " + start(segment));
    }

    private Tuning tuning(OptionalDouble centreHz) {
        return new Tuning(centreHz, optional(global.get("core:sample_rate"), 1));
    }

    /** The samples before the first capture. Indices count from core:offset in a recording that is split into files. */
    private long leadIn(Node first) {
        long offset = count(global.get("core:offset"));
        return start(first) >= offset ? start(first) - offset : start(first);
    }

    private static long length(Node segment, Node next) {
        if (start(next) < start(segment)) {
            throw next.get("core:sample_start").error("captures must be in order of their first sample");
        }
        return start(next) - start(segment);
    }

    private static long start(Node segment) {
        return count(segment.get("core:sample_start"));
    }

    private static long count(Node node) {
        return node.or("0").integer(0, MAX_COUNT);
    }

    private static OptionalDouble optional(Node node, long leastHz) {
        return node.isPresent()
                ? OptionalDouble.of(node.number((double) leastHz, (double) Channel.MAX_HZ))
                : OptionalDouble.empty();
    }
}
