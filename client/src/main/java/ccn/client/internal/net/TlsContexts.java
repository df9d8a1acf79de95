package ccn.client.internal.net;

import ccn.client.Tls;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Builds a client's TLS context from PEM files, with errors that name the file. */
public final class TlsContexts {
    private static final int MAX_FILE_BYTES = 4 * 1024 * 1024;

    private TlsContexts() {}

    /** Null for plain TCP. One context may serve many clients. */
    public static @Nullable SslContext of(@Nullable Tls tls) throws IOException {
        if (tls == null) {
            return null;
        }
        SslContextBuilder context = SslContextBuilder.forClient().endpointIdentificationAlgorithm("HTTPS");
        Path trusted = tls.trusted();
        Path certificate = tls.certificate();
        Path key = tls.key();
        if (trusted != null) {
            try {
                context.trustManager(pem(trusted, "CERTIFICATE", ""));
            } catch (IllegalArgumentException damaged) {
                throw new IOException(trusted + ": the certificate is damaged", damaged);
            }
        }
        if (certificate != null && key != null) {
            try {
                context.keyManager(
                        pem(certificate, "CERTIFICATE", ""),
                        pem(key, "PRIVATE KEY", "; `openssl pkcs8 -topk8 -nocrypt` converts other kinds of key"));
            } catch (IllegalArgumentException damaged) {
                throw new IOException(certificate + " and " + key + ": the certificate or its key is damaged", damaged);
            }
        }
        return context.build();
    }

    private static InputStream pem(Path file, String label, String hint) throws IOException {
        if (!Files.isReadable(file) || Files.isDirectory(file)) {
            throw new IOException(file + ": " + (Files.exists(file) ? "cannot be read" : "no such file"));
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_FILE_BYTES + 1);
        }
        if (bytes.length > MAX_FILE_BYTES) {
            throw new IOException(file + ": larger than 4 MiB, so not a PEM file");
        }
        // PEM is ASCII, so dropping all else undoes a byte-order mark and UTF-16 alike.
        String text = new String(bytes, StandardCharsets.ISO_8859_1).replaceAll("[^\\x01-\\x7f]", "");
        String header = "-----BEGIN " + label + "-----";
        if (!text.contains(header)) {
            throw new IOException(file + ": has no " + header + hint);
        }
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.US_ASCII));
    }
}
