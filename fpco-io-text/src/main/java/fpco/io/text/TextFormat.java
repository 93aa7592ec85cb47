package fpco.io.text;

import fpco.api.Limits;
import fpco.api.Problem;
import fpco.internal.TextInput;
import fpco.internal.UnreadableTextException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** A format that holds a problem, and the sources from which it can be read. */
@FunctionalInterface
interface TextFormat {
    Problem fromText(TextInput text, Limits limits) throws IOException;

    default Problem fromFile(Path file, Limits limits) throws IOException {
        try (InputStream bytes = TextInput.open(file, limits.maxFileBytes())) {
            return fromStream(bytes, limits);
        } catch (UnreadableTextException unreadable) {
            throw TextFaults.only(unreadable.place(), unreadable.reason());
        }
    }

    default Problem fromStream(InputStream bytes, Limits limits) throws IOException {
        try {
            return fromText(TextInput.of(bytes, limits.maxFileBytes()), limits);
        } catch (UnreadableTextException unreadable) {
            throw TextFaults.only(unreadable.place(), unreadable.reason());
        }
    }

    default Problem fromString(String text) {
        try {
            return fromStream(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), Limits.defaults());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
