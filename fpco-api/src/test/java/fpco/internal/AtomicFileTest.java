package fpco.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path directory;

    @Test
    void theNewTextReplacesTheOldOnlyWhenItIsComplete() throws IOException {
        Path file = Files.writeString(directory.resolve("plan.json"), "the old, longer text");

        AtomicFile.write(file, out -> {
            out.write("Größe 轴");
            out.flush();
            assertThat(Files.readString(file)).isEqualTo("the old, longer text");
        });

        assertThat(Files.readString(file)).isEqualTo("Größe 轴");
        assertThat(directory.toFile().list()).containsExactly("plan.json");
    }

    @Test
    void anyFailureLeavesTheOldFileWholeAndNoLitter() throws IOException {
        Path file = Files.writeString(directory.resolve("plan.json"), "old");
        List<AtomicFile.Content> failures = List.of(
                out -> {
                    throw new IOException("failed");
                },
                out -> {
                    throw new IllegalStateException("failed");
                },
                out -> {
                    throw new OutOfMemoryError("failed");
                });

        for (AtomicFile.Content failure : failures) {
            for (Path target : List.of(file, directory.resolve("new.json"))) {
                assertThatThrownBy(() -> AtomicFile.write(target, out -> {
                            out.write("x".repeat(100_000));
                            failure.writeTo(out);
                        }))
                        .hasMessage("failed");
            }
        }

        assertThat(Files.readString(file)).isEqualTo("old");
        assertThat(directory.toFile().list()).containsExactly("plan.json");
    }

    @Test
    void anInterruptedThreadCanSaveAndStaysInterrupted() throws IOException {
        Path file = directory.resolve("plan.json");
        Thread.currentThread().interrupt();
        try {
            AtomicFile.write(file, out -> out.write("best so far"));
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(Files.readString(file)).isEqualTo("best so far");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anExistingFileKeepsItsPermissionsAndANewOneGetsOrdinaryOnes() throws IOException {
        Path old = Files.createFile(directory.resolve("old"));
        var ordinary = Files.getPosixFilePermissions(old);
        var special = PosixFilePermissions.fromString("rw-rw---x");
        Files.setPosixFilePermissions(old, special);

        AtomicFile.write(old, out -> out.write("a"));
        AtomicFile.write(directory.resolve("new"), out -> out.write("b"));

        assertThat(Files.getPosixFilePermissions(old)).isEqualTo(special);
        assertThat(Files.getPosixFilePermissions(directory.resolve("new"))).isEqualTo(ordinary);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSymbolicLinkIsFollowedWhetherOrNotItsTargetExists() throws IOException {
        Path target = Files.createDirectory(directory.resolve("share")).resolve("plan.json");
        Path link = Files.createSymbolicLink(directory.resolve("latest"), Path.of("share", "plan.json"));

        for (String text : List.of("first", "second")) {
            AtomicFile.write(link, out -> out.write(text));

            assertThat(link).isSymbolicLink();
            assertThat(Files.readString(target)).isEqualTo(text);
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLoopOfLinksIsRefused() throws IOException {
        Path link = Files.createSymbolicLink(directory.resolve("self"), Path.of("self"));

        assertThatIOException().isThrownBy(() -> AtomicFile.checkWritable(link)).withMessageContaining("loop");
    }

    @Test
    void checkingTouchesNothing() throws IOException {
        Path file = Files.writeString(directory.resolve("plan.json"), "old");

        AtomicFile.checkWritable(file);
        AtomicFile.checkWritable(directory.resolve("new.json"));

        assertThat(Files.readString(file)).isEqualTo("old");
        assertThat(directory.toFile().list()).containsExactly("plan.json");
    }

    @Test
    void aPathThatCannotBeWrittenIsNamedWithTheReason() {
        Path orphan = directory.resolve("missing").resolve("plan.json");
        Path endless = directory.resolve("n".repeat(2000));

        assertThatIOException()
                .isThrownBy(() -> AtomicFile.checkWritable(orphan))
                .withMessageContainingAll(orphan.toString(), "there is no directory");
        assertThatIOException()
                .isThrownBy(() -> AtomicFile.checkWritable(directory))
                .withMessageContainingAll(directory.toString(), "it is a directory");
        assertThatIOException()
                .isThrownBy(() -> AtomicFile.checkWritable(endless))
                .withMessageContaining(endless.toString());
    }
}
