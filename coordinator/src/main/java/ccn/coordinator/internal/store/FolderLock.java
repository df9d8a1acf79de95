package ccn.coordinator.internal.store;

import ccn.input.internal.TextFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps a second writer out of a data folder. The system drops the lock when its process ends, however it ends. */
final class FolderLock implements AutoCloseable {
    private static final String FILE = "ccn.lock";
    /** Closing any channel to a file drops the whole process's lock on it, so a second attempt must not open one. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel channel;

    private FolderLock(Path folder, FileChannel channel) {
        this.folder = folder;
        this.channel = channel;
    }

    /** Creates the folder if need be. */
    static FolderLock take(Path path) {
        try {
            Path folder = (Files.isDirectory(path) ? path : Files.createDirectories(path)).toRealPath();
            if (!HELD.add(folder)) {
                throw inUse(path);
            }
            try {
                return new FolderLock(folder, lock(folder, path));
            } catch (IOException | RuntimeException e) {
                HELD.remove(folder);
                throw e;
            }
        } catch (FileAlreadyExistsException e) {
            throw new StoreException("cannot use " + path + " as the data folder: it is a file", e);
        } catch (IOException e) {
            throw new StoreException("cannot use " + path + " as the data folder: " + TextFiles.cause(e), e);
        }
    }

    private static FileChannel lock(Path folder, Path asGiven) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean locked = false;
        try {
            locked = channel.tryLock() != null;
        } finally {
            if (!locked) {
                channel.close();
            }
        }
        if (!locked) {
            throw inUse(asGiven);
        }
        return channel;
    }

    private static StoreException inUse(Path folder) {
        return new StoreException("the data folder " + folder
                + " is in use by another coordinator: stop that one, or use another folder");
    }

    @Override
    public void close() {
        if (!channel.isOpen()) {
            return;
        }
        try {
            channel.close();
        } catch (IOException e) {
            throw new StoreException("cannot unlock " + folder + ": " + TextFiles.cause(e), e);
        } finally {
            HELD.remove(folder);
        }
    }
}
