package ccn.coordinator.internal.http;

import ccn.input.internal.InputException;
import ccn.input.internal.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.util.HexFormat;

/** The token that a coordinator makes for itself when its config names no operator who may change things. */
public final class TokenFile {
    public static final String NAME = "admin.token";
    public static final String OPERATOR = "admin";

    private static final int RANDOM_BYTES = 24;
    private static final int MAX_CHARS = 4096;

    private TokenFile() {}

    /** The token in any file that holds just one. */
    public static String read(Path file) {
        String token = TextFiles.read(file, MAX_CHARS).strip();
        if (!Operator.isToken(token)) {
            throw new InputException(file + ": expected one token of 16 to 512 ASCII characters with no spaces");
        }
        return token;
    }

    /** Reads the folder's token, first making one if there is none. */
    static String ensure(Path folder) throws IOException {
        Path file = folder.resolve(NAME);
        if (!Files.exists(file) || Files.size(file) == 0) {
            byte[] random = new byte[RANDOM_BYTES];
            new SecureRandom().nextBytes(random);
            // A temporary file has mode 600 from the start, and the move lets nobody see half of it.
            Path draft = Files.createTempFile(Files.createDirectories(folder), NAME, ".new");
            Files.writeString(draft, HexFormat.of().formatHex(random) + "\n");
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        }
        return read(file);
    }
}
