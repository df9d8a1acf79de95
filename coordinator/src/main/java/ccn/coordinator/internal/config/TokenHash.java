package ccn.coordinator.internal.config;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The SHA-256 of a token. Only hashes are kept and compared, in constant time, so timing tells nothing of a token. */
public final class TokenHash {
    private final byte[] digest;

    private TokenHash(byte[] digest) {
        this.digest = digest;
    }

    public static TokenHash of(String token) {
        try {
            return new TokenHash(MessageDigest.getInstance("SHA-256").digest(token.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    static TokenHash parse(String hex) {
        if (!hex.matches("\\p{XDigit}{64}")) {
            throw new IllegalArgumentException("expected the 64 hexadecimal digits of a SHA-256");
        }
        TokenHash hash = new TokenHash(HexFormat.of().parseHex(hex));
        if (hash.equals(of("")) || hash.equals(of("\n"))) {
            throw new IllegalArgumentException("this is the SHA-256 of an empty token");
        }
        return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TokenHash hash && MessageDigest.isEqual(digest, hash.digest);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(digest);
    }

    @Override
    public String toString() {
        return "(secret)";
    }
}
