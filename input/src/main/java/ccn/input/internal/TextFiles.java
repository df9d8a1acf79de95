package ccn.input.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Opens users' files. Text may be UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, with any line ends; the
 * reader gives the same characters for all of them. Every failure, also one while reading, is an {@link InputException}.
 */
public final class TextFiles {
    private static final int CHUNK_CHARS = 1 << 16;

    private TextFiles() {}

    public static BufferedReader open(Path file) {
        return open(openBytes(file), file.toString());
    }

    /** Reads no further ahead than the stream has bytes for, so it suits a live pipe. Errors cite {@code name}. */
    public static BufferedReader open(InputStream bytes, String name) {
        return new BufferedReader(new DecodingReader(bytes, name), CHUNK_CHARS);
    }

    public static InputStream openBytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": is a folder, not a file");
        }
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw new InputException(file + ": " + cause(e), e);
        }
    }

    /** The whole of a small file. */
    public static String read(Path file, int maxChars) {
        StringBuilder text = new StringBuilder();
        char[] chunk = new char[CHUNK_CHARS];
        try (Reader reader = open(file)) {
            for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
                if (count > maxChars - text.length()) {
                    throw new InputException(file + ": is longer than the limit of " + maxChars + " characters");
                }
                text.append(chunk, 0, count);
            }
        } catch (IOException e) {
            throw new InputException(file + ": " + cause(e), e);
        }
        return text.toString();
    }

    /** Writes UTF-8 to a path that the user named. */
    public static void write(Path file, String text) {
        try {
            Files.writeString(file, text, StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    public static InputException cannotWrite(Path file, IOException failure) {
        String why = failure instanceof NoSuchFileException ? "its folder does not exist" : cause(failure);
        return new InputException(file + ": cannot be written: " + why, failure);
    }

    /** Why a file operation failed, in words and without the path. */
    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason != null ? reason : failure.getClass().getSimpleName();
    }
}
