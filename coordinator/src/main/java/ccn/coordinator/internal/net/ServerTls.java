package ccn.coordinator.internal.net;

import ccn.coordinator.internal.config.Config;
import ccn.input.internal.InputException;
import ccn.input.internal.TextFiles;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.ssl.ClientAuth;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.ssl.util.InsecureTrustManagerFactory;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.naming.InvalidNameException;
import javax.naming.ldap.LdapName;
import javax.naming.ldap.Rdn;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import org.jspecify.annotations.Nullable;

/** Loads a listener's PEM files, so that whatever is wrong with them shows at once and not at the first handshake. */
public final class ServerTls {
    private static final int MAX_PEM_CHARS = 1 << 20;
    private static final int HANDSHAKE_FLIGHTS = 4;

    private ServerTls() {}

    /** Null for null. A bad file is an {@link InputException} that names it. */
    public static @Nullable SslContext load(Config.@Nullable Tls tls) {
        if (tls == null) {
            return null;
        }
        String chain = TextFiles.read(tls.certificate(), MAX_PEM_CHARS);
        X509Certificate own = certificates(tls.certificate()).get(0);
        if (own.getNotAfter().toInstant().isBefore(Instant.now())) {
            throw new InputException(tls.certificate() + ": the certificate expired at "
                    + own.getNotAfter().toInstant());
        }
        String key = TextFiles.read(tls.key(), MAX_PEM_CHARS);
        try {
            SslContextBuilder builder =
                    SslContextBuilder.forServer(bytes(chain), bytes(key)).protocols("TLSv1.3", "TLSv1.2");
            if (!completesHandshake(builder.build())) {
                throw new InputException(tls.key() + ": is not the key of " + tls.certificate());
            }
            if (tls.clientCa() != null) {
                builder.clientAuth(ClientAuth.REQUIRE).trustManager(certificates(tls.clientCa()));
            }
            return builder.build();
        } catch (IllegalArgumentException | SSLException e) {
            throw new InputException(
                    tls.key()
                            + ": expected an unencrypted private key in PEM, as `openssl pkcs8 -topk8 -nocrypt` writes",
                    e);
        }
    }

    /** Those of a PEM file, which must hold at least one. */
    public static List<X509Certificate> certificates(Path file) {
        String pem = TextFiles.read(file, MAX_PEM_CHARS);
        List<X509Certificate> found = new ArrayList<>();
        // One file may hold the key as well.
        Matcher block = Pattern.compile("-----BEGIN CERTIFICATE-----[^-]*-----END CERTIFICATE-----")
                .matcher(pem);
        try {
            while (block.find()) {
                found.add((X509Certificate)
                        CertificateFactory.getInstance("X.509").generateCertificate(bytes(block.group())));
            }
        } catch (CertificateException e) {
            throw new InputException(file + ": holds a damaged certificate", e);
        }
        if (found.isEmpty()) {
            throw new InputException(file + ": expected a certificate in PEM, from a line -----BEGIN CERTIFICATE-----");
        }
        return found;
    }

    /** A handshake with ourselves, in memory. It fails if the key is not the certificate's, whoever signed that. */
    private static boolean completesHandshake(SslContext context) throws SSLException {
        SslHandler client = SslContextBuilder.forClient()
                .trustManager(InsecureTrustManagerFactory.INSTANCE)
                .endpointIdentificationAlgorithm(null)
                .build()
                .newHandler(ByteBufAllocator.DEFAULT);
        EmbeddedChannel near = new EmbeddedChannel(client, new Silence());
        EmbeddedChannel far = new EmbeddedChannel(context.newHandler(ByteBufAllocator.DEFAULT), new Silence());
        for (int flight = 0; flight < HANDSHAKE_FLIGHTS; flight++) {
            carry(near, far);
            carry(far, near);
        }
        boolean completed = client.handshakeFuture().isSuccess();
        near.finishAndReleaseAll();
        far.finishAndReleaseAll();
        return completed;
    }

    private static void carry(EmbeddedChannel from, EmbeddedChannel to) {
        for (ByteBuf record = from.readOutbound(); record != null; record = from.readOutbound()) {
            if (to.isOpen()) {
                to.writeInbound(record);
            } else {
                record.release();
            }
        }
    }

    private static final class Silence extends ChannelInboundHandlerAdapter {
        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
            // The handshake's future has it.
        }
    }

    private static InputStream bytes(String pem) {
        return new ByteArrayInputStream(pem.getBytes(StandardCharsets.UTF_8));
    }

    /** The common name of the peer's verified certificate; null if it has none, or several. */
    static @Nullable String commonName(SSLSession session) {
        try {
            List<Rdn> names = new LdapName(session.getPeerPrincipal().getName())
                    .getRdns().stream()
                            .filter(part -> part.getType().equalsIgnoreCase("CN"))
                            .toList();
            return names.size() == 1 && names.get(0).getValue() instanceof String name ? name : null;
        } catch (SSLPeerUnverifiedException | InvalidNameException e) {
            return null;
        }
    }
}
