package ccn.coordinator.internal.store;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import io.zonky.test.db.postgres.util.LinuxUtils;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A real PostgreSQL on loopback, started when first wanted and ended with the JVM. Each test gets its own database. */
public final class TestPostgres {
    /** PostgreSQL will not run as root. The library gets round that with a user namespace, where there are any. */
    private static final String AS_NOBODY = """
            #!/bin/sh
            [ "$(id -u)" = 0 ] || exec "$0.real" "$@"
            chown -R 65534:65534 '%s'
            cd / && exec setpriv --reuid 65534 --regid 65534 --clear-groups "$0.real" "$@"
            """;

    private static TestPostgres shared;

    private final Path home = Files.createTempDirectory("ccn-postgres");
    private EmbeddedPostgres server;
    private int port;
    private int databases;

    private TestPostgres() throws IOException {
        Runtime.getRuntime().addShutdownHook(new Thread(this::remove));
        try {
            start();
        } catch (IllegalStateException e) {
            if (!needsAnotherUser()) {
                throw e;
            }
            // That attempt has unpacked the programs.
            runAsNobody();
            start();
        }
    }

    public static synchronized TestPostgres shared() {
        try {
            shared = shared == null ? new TestPostgres() : shared;
            return shared;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int port() {
        return port;
    }

    /** Creates an empty database, and returns its name. */
    public synchronized String newDatabase() {
        String name = "test" + ++databases;
        try (Connection connection = server.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name);
            return name;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    public Location.Postgres newLocation() {
        return (Location.Postgres) Location.parse(url(port, newDatabase()));
    }

    /** The port may be that of a proxy. */
    public static String url(int port, String database) {
        return "postgresql://postgres@127.0.0.1:" + port + "/" + database;
    }

    public synchronized void stop() throws IOException {
        if (server != null) {
            server.close();
            server = null;
            // The library waits only 5 s, and not at all if its own shutdown hook came first.
            long deadlineNanos = System.nanoTime() + Duration.ofMinutes(1).toNanos();
            while (Files.exists(home.resolve("data/postmaster.pid")) && System.nanoTime() < deadlineNanos) {
                LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
            }
        }
    }

    /** After a stop, with the same data and on the same port. */
    public synchronized void start() throws IOException {
        if (server != null) {
            return;
        }
        server = EmbeddedPostgres.builder()
                .setOverrideWorkingDirectory(needsAnotherUser() ? home.toFile() : null)
                .setDataDirectory(home.resolve("data"))
                .setCleanDataDirectory(false)
                .setPort(port)
                .setPGStartupWait(Duration.ofMinutes(1))
                .setLocaleConfig("locale", "C")
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "")
                .start();
        port = server.getPort();
    }

    private static boolean needsAnotherUser() {
        return "root".equals(System.getProperty("user.name")) && !LinuxUtils.isUnshareAvailable();
    }

    private void runAsNobody() throws IOException {
        List<Path> programs;
        try (Stream<Path> files =
                Files.find(home, 3, (file, kind) -> file.getParent().endsWith("bin"))) {
            programs = files.toList();
        }
        for (Path program : programs) {
            Files.move(program, Path.of(program + ".real"));
            Files.writeString(program, AS_NOBODY.formatted(home));
            Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwxr-xr-x"));
        }
    }

    private void remove() {
        try {
            stop();
            try (Stream<Path> files = Files.walk(home)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
