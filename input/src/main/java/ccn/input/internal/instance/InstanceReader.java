package ccn.input.internal.instance;

import ccn.input.internal.InputException;
import ccn.input.internal.Place;
import ccn.input.internal.SafeText;
import ccn.input.internal.Spelling;
import ccn.input.internal.TextFiles;
import ccn.solver.Band;
import ccn.solver.Emission;
import ccn.solver.Instance;
import ccn.solver.Protection;
import ccn.solver.Request;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads an instance file as a stream, so that it needs no more memory than the instance. Keys may come in any order. */
public final class InstanceReader {
    public static final int MAX_REQUESTS = 1_000_000;
    public static final int MAX_BANDS = 10_000;
    /** Requests times bands. */
    public static final long MAX_PAIRS = 100_000_000;

    private static final double MAX_HZ = 1e12;
    private static final double MAX_AMOUNT = 1e30;
    private static final double MAX_SHADOWING_DB = 12;
    private static final double NULL = Double.NaN;

    private static final List<String> ROOT_KEYS = List.of("bands", "requests");
    private static final List<String> BAND_KEYS = List.of(
            "id", "bandwidth_hz", "interference_limit_mw", "low_hz", "protection", "epsilon", "gamma", "background");
    private static final List<String> REQUEST_KEYS =
            List.of("id", "bandwidth_hz", "throughput_bps", "interference_mw", "shadowing_db", "interference_error_mw");
    private static final List<String> EMISSION_KEYS =
            List.of("interference_mw", "shadowing_db", "interference_error_mw");
    private static final List<String> PROTECTIONS = List.of("nominal", "chance", "robust");

    private final JsonCursor json;
    private final List<Band> bands = new ArrayList<>();
    private final List<Request> requests = new ArrayList<>();
    private final Map<String, Integer> bandIndexes = new HashMap<>();
    private final Map<String, Integer> requestIndexes = new HashMap<>();
    /** The first per-band list of each length: the number of bands may not be known until the end. */
    private final Map<Integer, Place> listsByLength = new LinkedHashMap<>();

    private final double[] row = new double[MAX_BANDS];
    private int emissions;

    private InstanceReader(JsonCursor json) {
        this.json = json;
    }

    public static Instance read(Path file) {
        return read(TextFiles.openBytes(file), file.toString());
    }

    /** Reads to the end of the stream, and closes it. Errors cite {@code name}. */
    public static Instance read(InputStream bytes, String name) {
        try (JsonCursor json = new JsonCursor(TextFiles.open(bytes, name), name)) {
            try {
                return new InstanceReader(json).instance();
            } catch (JsonProcessingException e) {
                throw json.syntaxError(e);
            }
        } catch (IOException e) {
            throw new InputException(name + ": " + TextFiles.cause(e), e);
        }
    }

    private Instance instance() throws IOException {
        if (!json.nextDocument()) {
            throw json.error("the file is empty; expected an object with \"bands\" and \"requests\"");
        }
        JsonCursor.Keys keys = json.object(ROOT_KEYS);
        while (keys.next()) {
            json.list("a list");
            while (json.nextItem()) {
                if (keys.current().equals("bands")) {
                    limit(bands.size() + 1L, MAX_BANDS, "bands");
                    bands.add(band());
                } else {
                    limit(requestIndexes.size() + 1L, MAX_REQUESTS, "requests");
                    request().ifPresent(requests::add);
                }
            }
        }
        keys.require("bands", "requests");
        if (json.nextDocument()) {
            throw json.error("more follows the instance, and a file holds only one");
        }
        listsByLength.forEach((length, place) -> {
            if (length != bands.size()) {
                throw place.error("needs one value per band: " + bands.size() + ", not " + length);
            }
        });
        return new Instance(bands, requests);
    }

    private Band band() throws IOException {
        String id = "";
        long lowHz = 0;
        long bandwidthHz = 0;
        double limitMw = 0;
        String mode = "nominal";
        Protection protection = Protection.NOMINAL;
        List<Emission> background = List.of();
        JsonCursor.Keys keys = json.object(BAND_KEYS);
        while (keys.next()) {
            switch (keys.current()) {
                case "id" -> id = uniqueId(bandIndexes, "bands");
                case "low_hz" -> lowHz = json.whole(0, MAX_HZ);
                case "bandwidth_hz" -> bandwidthHz = json.whole(0, MAX_HZ);
                case "interference_limit_mw" -> limitMw = json.number(0, MAX_AMOUNT);
                case "protection" -> mode = mode();
                case "epsilon" -> protection = new Protection.Chance(json.number(1e-6, 0.5));
                case "gamma" -> protection = new Protection.Robust(gamma());
                default -> background = background();
            }
        }
        keys.require("id", "bandwidth_hz", "interference_limit_mw");
        if (keys.has("epsilon") != mode.equals("chance")) {
            throw keys.objectError("\"epsilon\" and \"protection\": \"chance\" go together");
        }
        if (keys.has("gamma") != mode.equals("robust")) {
            throw keys.objectError("\"gamma\" and \"protection\": \"robust\" go together");
        }
        return Band.of(id, bandwidthHz, limitMw)
                .withLowHz(lowHz)
                .withProtection(protection)
                .withBackground(background);
    }

    private String mode() throws IOException {
        String mode = json.text();
        if (!PROTECTIONS.contains(mode)) {
            throw json.error("unknown value " + SafeText.quote(mode) + "; " + Spelling.suggest(mode, PROTECTIONS));
        }
        return mode;
    }

    private double gamma() throws IOException {
        return json.isText() && json.text().equals("all") ? Double.POSITIVE_INFINITY : json.number(0, MAX_AMOUNT);
    }

    private List<Emission> background() throws IOException {
        List<Emission> background = new ArrayList<>();
        json.list("a list");
        while (json.nextItem()) {
            limit(++emissions, MAX_REQUESTS, "background emissions");
            double interferenceMw = 0;
            double shadowingDb = 0;
            double errorMw = 0;
            JsonCursor.Keys keys = json.object(EMISSION_KEYS);
            while (keys.next()) {
                switch (keys.current()) {
                    case "interference_mw" -> interferenceMw = json.number(0, MAX_AMOUNT);
                    case "shadowing_db" -> shadowingDb = json.number(0, MAX_SHADOWING_DB);
                    default -> errorMw = json.number(0, MAX_AMOUNT);
                }
            }
            keys.require("interference_mw");
            background.add(new Emission(interferenceMw, shadowingDb, errorMw));
        }
        return background;
    }

    /** Empty when its lists differ in length, which is reported once the number of bands tells which is wrong. */
    private Optional<Request> request() throws IOException {
        String id = "";
        long bandwidthHz = 0;
        double throughputBps = 0;
        double shadowingDb = 0;
        double[] throughputs = null;
        double[] interference = {};
        double[] errors = null;
        JsonCursor.Keys keys = json.object(REQUEST_KEYS);
        while (keys.next()) {
            switch (keys.current()) {
                case "id" -> id = uniqueId(requestIndexes, "requests");
                case "bandwidth_hz" -> bandwidthHz = json.whole(1, MAX_HZ);
                case "shadowing_db" -> shadowingDb = json.number(0, MAX_SHADOWING_DB);
                case "interference_mw" -> interference = perBand();
                case "interference_error_mw" -> errors = perBand();
                default -> {
                    throughputs = json.isList() ? perBand() : null;
                    throughputBps = throughputs == null ? json.number(0, MAX_AMOUNT) : 0;
                }
            }
        }
        keys.require("id", "bandwidth_hz", "throughput_bps", "interference_mw");
        limit((long) requestIndexes.size() * interference.length, MAX_PAIRS, "pairs of a request and a band");
        for (double[] figures : Arrays.asList(interference, throughputs, errors)) {
            if (figures != null && figures.length != interference.length) {
                return Optional.empty();
            }
            for (int j = 0; figures != null && j < figures.length; j++) {
                if (Double.isNaN(figures[j])) {
                    figures[j] = 0;
                    interference[j] = Request.CLOSED;
                }
            }
        }
        Request request = throughputs == null
                ? Request.of(id, bandwidthHz, throughputBps, interference)
                : Request.of(id, bandwidthHz, throughputs, interference);
        return Optional.of(
                (errors == null ? request : request.withInterferenceErrorMw(errors)).withShadowingDb(shadowingDb));
    }

    private double[] perBand() throws IOException {
        json.list("a list with one value per band");
        int length = 0;
        while (json.nextItem()) {
            limit(length + 1L, MAX_BANDS, "bands");
            row[length++] = json.isNull() ? NULL : json.number(0, MAX_AMOUNT);
        }
        listsByLength.computeIfAbsent(length, unseen -> json.place());
        return Arrays.copyOf(row, length);
    }

    private String uniqueId(Map<String, Integer> indexes, String list) throws IOException {
        String id = json.text();
        if (id.isEmpty()) {
            throw json.error("must not be empty");
        }
        Integer first = indexes.putIfAbsent(id, indexes.size());
        if (first != null) {
            throw json.error("duplicate id " + SafeText.quote(id) + ", which " + list + "[" + first + "] already has");
        }
        return id;
    }

    private void limit(long count, long most, String things) {
        if (count > most) {
            throw json.error("the limit is " + most + " " + things);
        }
    }
}
