package fpco.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;

/** Writes a text file so that it is either replaced as a whole or left as it was. */
public final class AtomicFile {
    private static final int MAX_LINKS = 40;

    /** The text of a file. */
    @FunctionalInterface
    public interface Content {
        /**
         * Writes the whole text.
         *
         * @param out where the text goes
         * @throws IOException if it cannot be written
         */
        void writeTo(Writer out) throws IOException;
    }

    private AtomicFile() {}

    /**
     * Writes UTF-8 to a draft beside the file, and then moves the draft into its place. Symbolic
     * links are followed, and an existing file keeps its permissions.
     *
     * @param file the file to write
     * @param content its text
     * @throws IOException if it cannot be written; the old file is then whole, and the draft is gone
     */
    public static void write(Path file, Content content) throws IOException {
        refuseUnwritable(file);
        if (isPipeOrDevice(file)) {
            writeText(file, content);
            return;
        }
        Path target = followLinks(file);
        try (Draft draft = new Draft(createDraft(file, target))) {
            writeText(draft.path(), content);
            forceToDisk(draft.path());
            copyAccessRights(target, draft.path());
            Files.move(draft.path(), target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    /**
     * Finds out whether {@link #write} can write a file, without touching it.
     *
     * @param file the file that is to be written
     * @throws IOException with the reason, if it cannot be written
     */
    public static void checkWritable(Path file) throws IOException {
        refuseUnwritable(file);
        if (!isPipeOrDevice(file)) {
            Files.delete(createDraft(file, followLinks(file)));
        }
    }

    private record Draft(Path path) implements AutoCloseable {
        @Override
        public void close() throws IOException {
            Files.deleteIfExists(path);
        }
    }

    private static void refuseUnwritable(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a directory. Name a file.");
        }
        if (Files.exists(file)) {
            if (!Files.isWritable(file)) {
                throw new AccessDeniedException(
                        file.toString(), null, "the file is read-only. Allow writing, or name another file.");
            }
            return;
        }
        Path directory = directoryOf(followLinks(file));
        if (!Files.isDirectory(directory)) {
            throw new NoSuchFileException(
                    file.toString(), null, "there is no directory " + directory + ". Create it first.");
        }
        try {
            // Only the file system knows which names it refuses, such as those that are too long.
            Files.size(file);
        } catch (NoSuchFileException expected) {
            // The name is good, and free.
        }
    }

    /** These have no old content to keep, and a move would put a plain file in their place. */
    private static boolean isPipeOrDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    /** Unlike {@link Path#toRealPath}, this also follows a link to a file that is yet to be made. */
    private static Path followLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException(file.toString(), null, "its symbolic links form a loop.");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static Path directoryOf(Path absolute) {
        return Objects.requireNonNullElse(absolute.getParent(), absolute);
    }

    private static Path createDraft(Path file, Path target) throws IOException {
        Path directory = directoryOf(target);
        try {
            if (hasPosixRights(target) && !Files.exists(target)) {
                // A temporary file is private unless asked otherwise. The umask trims this as for any file.
                var ordinary = PosixFilePermissions.fromString("rw-rw-rw-");
                return Files.createTempFile(
                        directory, ".fpco-", ".tmp", PosixFilePermissions.asFileAttribute(ordinary));
            }
            return Files.createTempFile(directory, ".fpco-", ".tmp");
        } catch (FileSystemException cause) {
            // The cause names the draft, of which the caller knows nothing.
            String reason = cause.getReason() == null ? "" : " (" + cause.getReason() + ")";
            IOException failure = new FileSystemException(
                    file.toString(),
                    null,
                    "no file can be made in " + directory + reason + ". Name another directory.");
            failure.initCause(cause);
            throw failure;
        }
    }

    private static void writeText(Path file, Content content) throws IOException {
        try (var bytes = Files.newOutputStream(file);
                Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8))) {
            content.writeTo(out);
        }
    }

    private static void forceToDisk(Path file) throws IOException {
        // An interrupted solve keeps the flag and returns its best schedule, which the caller then
        // saves. A channel would close itself on seeing the flag.
        boolean interrupted = Thread.interrupted();
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static void copyAccessRights(Path from, Path to) throws IOException {
        if (!hasPosixRights(from) || !Files.exists(from)) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        PosixFileAttributeView draft = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (!draft.readAttributes().permissions().equals(old.permissions())) {
            draft.setPermissions(old.permissions());
        }
        try {
            draft.setGroup(old.group());
            draft.setOwner(old.owner());
        } catch (FileSystemException notPrivileged) {
            // Few users may give a file away. It then belongs to whoever wrote it, like a new one.
        }
    }

    private static boolean hasPosixRights(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
