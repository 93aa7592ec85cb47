package fpco.examples.files;

import fpco.api.Limits;
import fpco.api.Problem;
import fpco.internal.TextInput;
import fpco.io.json.ProblemJson;
import fpco.io.text.FjsReader;
import fpco.io.text.RoutingTable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads a problem in the format of its extension or, where that says nothing, of its content. */
public final class ProblemFiles {
    /** Tables of known values, which lie beside the problems that they are about. */
    public static final List<String> REFERENCE_TABLES = List.of("reference.csv", "bounds.csv");

    private static final Set<String> EXTENSIONS = Set.of("json", "fjs", "csv");
    private static final int HEAD_BYTES = 8192;

    private ProblemFiles() {}

    public static Problem read(Path file, Consumer<String> warnings) {
        Limits limits = Limits.defaults();
        Consumer<String> named = warning -> warnings.accept(file + ": " + warning);
        return FileFaults.naming(file, () -> switch (extensionOf(file)) {
            case "json" -> ProblemJson.read(file, limits);
            case "fjs" -> FjsReader.read(file, limits);
            case "csv" -> RoutingTable.read(file, limits, named);
            default -> readByContent(file, limits, named);
        });
    }

    /** The file is opened once, since it may be a pipe. */
    private static Problem readByContent(Path file, Limits limits, Consumer<String> warnings) throws IOException {
        try (InputStream rest = TextInput.open(file, limits.maxFileBytes())) {
            byte[] head = rest.readNBytes(HEAD_BYTES);
            InputStream whole = new SequenceInputStream(new ByteArrayInputStream(head), rest);
            String firstLine = firstLineOf(head);
            if (firstLine.startsWith("{") || firstLine.startsWith("[")) {
                return ProblemJson.read(whole, limits);
            } else if (firstLine.matches("[-+]?\\d+\\s+[-+]?\\d[\\d\\s.,]*")) {
                return FjsReader.read(whole, limits);
            }
            return RoutingTable.read(whole, limits, warnings);
        }
    }

    /** In every encoding that the readers take, the ASCII text is what is left without marks and zero bytes. */
    private static String firstLineOf(byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1)
                .replaceFirst("^[^\\x01-\\x7F]+", "")
                .replace("\0", "")
                .strip()
                .lines()
                .findFirst()
                .orElse("");
    }

    /** Replaces each directory by the problems in it, in order of name. Results go by name, so names must differ. */
    public static List<Path> list(List<Path> filesAndDirectories) {
        List<Path> files = new ArrayList<>();
        for (Path path : filesAndDirectories) {
            files.addAll(Files.isDirectory(path) ? FileFaults.naming(path, () -> problemsIn(path)) : List.of(path));
        }
        files.removeIf(file -> REFERENCE_TABLES.contains(fileNameOf(file)));
        if (files.isEmpty()) {
            throw FileFaults.refusal(
                    filesAndDirectories.toString(), "there is no .json, .fjs or .csv problem here. Name others.");
        }
        Set<String> names = new HashSet<>();
        for (Path file : files) {
            if (!names.add(nameOf(file))) {
                throw FileFaults.refusal(
                        file.toString(), "another problem is named " + nameOf(file) + " too. Rename or drop one.");
            }
        }
        return files;
    }

    private static List<Path> problemsIn(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.filter(file -> EXTENSIONS.contains(extensionOf(file)))
                    .sorted()
                    .toList();
        }
    }

    /** In lower case and without the dot; empty if there is none. */
    public static String extensionOf(Path file) {
        String name = fileNameOf(file);
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The file's name without its extension. */
    public static String nameOf(Path file) {
        String name = fileNameOf(file);
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? name : name.substring(0, dot);
    }

    private static String fileNameOf(Path file) {
        return Objects.toString(file.getFileName(), "");
    }
}
