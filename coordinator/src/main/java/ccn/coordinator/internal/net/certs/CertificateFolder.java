package ccn.coordinator.internal.net.certs;

import ccn.coordinator.internal.net.ServerTls;
import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import ccn.input.internal.TextFiles;
import ccn.input.internal.Units;
import io.netty.pkitesting.CertificateBuilder;
import io.netty.pkitesting.X509Bundle;
import io.netty.util.NetUtil;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A folder of PEM files: {@code ca}, {@code server} and one name for each client, each with a {@code .pem} and a
 * {@code .key}. An authority that is already there signs what is added, and is never replaced.
 */
public final class CertificateFolder {
    private static final String AUTHORITY = "ca";
    private static final String SERVER = "server";
    private static final List<String> LOOPBACK = List.of("localhost", "127.0.0.1", "::1");
    private static final Pattern CLIENT_NAME = Pattern.compile("[A-Za-z0-9][\\w.@-]{0,63}");
    private static final Pattern HOST_NAME = Pattern.compile("(\\*\\.)?[A-Za-z0-9][A-Za-z0-9.-]{0,252}");
    private static final Duration AUTHORITY_LIFE = Duration.ofDays(3650);
    /** For radios whose clocks are behind. */
    private static final Duration BACKDATING = Duration.ofDays(1);

    private static final int MAX_PEM_CHARS = 1 << 16;
    private static final String SUBJECT_KEY_ID = "2.5.29.14";
    private static final String AUTHORITY_KEY_ID = "2.5.29.35";

    /**
     * What to make. The server's certificate is made if hosts are named, or if there is none yet.
     *
     * @param hosts the server's names and addresses, beside those of loopback
     * @param replace whether certificates that exist may be replaced
     */
    public record Order(List<String> hosts, List<String> clients, Duration validity, boolean replace) {}

    private final Path folder;

    public CertificateFolder(Path folder) {
        this.folder = folder;
    }

    /** Returns the files that it wrote. It checks the whole order before it writes any. */
    public List<Path> make(Order order) throws GeneralSecurityException {
        check(order);
        boolean fresh = !exists(AUTHORITY);
        boolean server = fresh || !exists(SERVER) || !order.hosts.isEmpty() || order.clients.isEmpty();
        List<String> names = Stream.concat(server ? Stream.of(SERVER) : Stream.empty(), order.clients.stream())
                .toList();
        for (String name : names) {
            if (exists(name) && !order.replace) {
                Path file = Files.exists(certificate(name)) ? certificate(name) : key(name);
                throw new InputException(file + ": already exists; pass --force to replace it");
            }
        }
        X509Bundle authority = fresh ? newAuthority() : readAuthority();
        List<Path> written = new ArrayList<>();
        if (fresh) {
            written.addAll(write(AUTHORITY, authority));
        }
        for (String name : names) {
            written.addAll(write(name, issue(name, order, authority)));
        }
        return written;
    }

    private static void check(Order order) {
        Set<String> taken = new HashSet<>(Set.of(AUTHORITY, SERVER));
        for (String client : order.clients) {
            if (!CLIENT_NAME.matcher(client).matches()) {
                throw new InputException(
                        "a client's name is 1 to 64 letters, digits and . _ - @, not " + SafeText.quote(client));
            }
            if (!taken.add(client.toLowerCase(Locale.ROOT))) {
                throw new InputException(
                        "the name " + SafeText.quote(client) + " is taken by other files of the folder");
            }
        }
        for (String host : order.hosts) {
            if (!isAddress(host) && !HOST_NAME.matcher(host).matches()) {
                throw new InputException(
                        "expected a host's name or address without a port, not " + SafeText.quote(host));
            }
        }
        if (order.validity.compareTo(Duration.ofMinutes(1)) < 0 || order.validity.compareTo(AUTHORITY_LIFE) > 0) {
            throw new InputException(
                    "a certificate is valid for 1m to 3650d, not " + Units.formatDuration(order.validity));
        }
    }

    private static boolean isAddress(String host) {
        return NetUtil.isValidIpV4Address(host) || NetUtil.isValidIpV6Address(host);
    }

    private static X509Bundle newAuthority() throws GeneralSecurityException {
        // The name differs each time, so that two authorities are never taken for each other.
        String name = "CCN test authority " + Long.toHexString(new SecureRandom().nextLong());
        return sign(() -> builder(name, AUTHORITY_LIFE)
                .setIsCertificateAuthority(true)
                .setKeyUsage(true, CertificateBuilder.KeyUsage.keyCertSign, CertificateBuilder.KeyUsage.cRLSign)
                .addExtensionOctetString(SUBJECT_KEY_ID, false, keyId("CN=" + name, "0414"))
                .buildSelfSigned());
    }

    private static X509Bundle issue(String name, Order order, X509Bundle authority) throws GeneralSecurityException {
        String issuer = authority.getCertificate().getSubjectX500Principal().getName();
        CertificateBuilder builder = builder(name, order.validity)
                .setKeyUsage(true, CertificateBuilder.KeyUsage.digitalSignature)
                .addExtensionOctetString(AUTHORITY_KEY_ID, false, keyId(issuer, "30168014"));
        if (name.equals(SERVER)) {
            builder.addExtendedKeyUsageServerAuth();
            Stream.concat(order.hosts.stream(), LOOPBACK.stream()).distinct().forEach(host -> {
                if (isAddress(host)) {
                    builder.addSanIpAddress(NetUtil.createInetAddressFromIpAddressString(host));
                } else {
                    builder.addSanDnsName(host);
                }
            });
        } else {
            builder.addExtendedKeyUsageClientAuth();
        }
        return sign(() -> builder.buildIssuedBy(authority));
    }

    private static CertificateBuilder builder(String commonName, Duration validity) {
        Instant now = Instant.now();
        return new CertificateBuilder()
                .ecp256()
                .subject("CN=" + commonName)
                .notBefore(now.minus(BACKDATING))
                .notAfter(now.plus(validity));
    }

    /** Strict verifiers, such as Python's, want key identifiers. Any 20 bytes that are the authority's own will do. */
    private static byte[] keyId(String authorityName, String derPrefix) throws NoSuchAlgorithmException {
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(authorityName.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().parseHex(derPrefix + HexFormat.of().formatHex(digest, 0, 20));
    }

    private static X509Bundle sign(Callable<X509Bundle> build) throws GeneralSecurityException {
        try {
            return build.call();
        } catch (Exception e) {
            throw new GeneralSecurityException("cannot make a certificate: " + e.getMessage(), e);
        }
    }

    private X509Bundle readAuthority() {
        X509Certificate certificate =
                ServerTls.certificates(certificate(AUTHORITY)).get(0);
        String base64 = TextFiles.read(key(AUTHORITY), MAX_PEM_CHARS).replaceAll("-----[^-]+-----|\\s", "");
        try {
            PrivateKey key = KeyFactory.getInstance("EC")
                    .generatePrivate(new PKCS8EncodedKeySpec(Base64.getDecoder().decode(base64)));
            KeyPair pair = new KeyPair(certificate.getPublicKey(), key);
            if (!belongTogether(pair)) {
                throw new InputException(key(AUTHORITY) + ": is not the key of " + certificate(AUTHORITY));
            }
            return X509Bundle.fromRootCertificateAuthority(certificate, pair);
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new InputException(key(AUTHORITY) + ": is not the key of an authority that ccn certs made", e);
        }
    }

    private static boolean belongTogether(KeyPair pair) throws GeneralSecurityException {
        Signature signature = Signature.getInstance("SHA256withECDSA");
        signature.initSign(pair.getPrivate());
        byte[] signed = signature.sign();
        signature.initVerify(pair.getPublic());
        return signature.verify(signed);
    }

    private List<Path> write(String name, X509Bundle bundle) {
        Path key = key(name);
        try {
            // A temporary file has mode 600 from the start, so the key is never readable by others.
            Path draft = Files.createTempFile(Files.createDirectories(folder), name, ".new");
            Files.writeString(draft, bundle.getPrivateKeyPEM().replace("\r", ""));
            Files.move(draft, key, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw TextFiles.cannotWrite(key, e);
        }
        TextFiles.write(certificate(name), bundle.getCertificatePEM().replace("\r", ""));
        return List.of(certificate(name), key);
    }

    private boolean exists(String name) {
        return Files.exists(certificate(name), LinkOption.NOFOLLOW_LINKS)
                || Files.exists(key(name), LinkOption.NOFOLLOW_LINKS);
    }

    private Path certificate(String name) {
        return folder.resolve(name + ".pem");
    }

    private Path key(String name) {
        return folder.resolve(name + ".key");
    }
}
