package fpco.io.json;

import fpco.internal.Quotation;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The two kinds of document, as their {@code format} and {@code version} keys declare them. */
enum FileKind {
    PROBLEM("fpco-problem", "problem-1.schema.json"),
    SCHEDULE("fpco-schedule", "schedule-1.schema.json");

    private static final int VERSION = 1;

    private final String format;
    private final String schemaResource;

    FileKind(String format, String schemaResource) {
        this.format = format;
        this.schemaResource = schemaResource;
    }

    String schema() {
        try (InputStream schema = FileKind.class.getResourceAsStream(schemaResource)) {
            if (schema == null) {
                throw new IllegalStateException("The jar lacks " + schemaResource + ". Keep it when repackaging.");
            }
            return new String(schema.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    void declare(JsonOutput json) throws IOException {
        json.field("format", format);
        json.field("version", VERSION);
    }

    /** Refuses another kind, or a newer version, with that fault alone: all others would follow from it. */
    void check(JsonValue declaredFormat, JsonValue declaredVersion, JsonFaults faults) {
        String given = declaredFormat.string().orElse(format);
        if (!given.equals(format)) {
            String message = "expected the format \"" + format + "\", but found " + Quotation.of(given) + ".";
            if (given.equals(PROBLEM.format) || given.equals(SCHEDULE.format)) {
                refuseAlone(declaredFormat, message + " Were the problem and the schedule swapped?", faults);
            }
            declaredFormat.refuse(message);
        }
        Optional<Integer> version = declaredVersion.count();
        if (version.orElse(VERSION) > VERSION) {
            refuseAlone(
                    declaredVersion,
                    "version " + version.orElseThrow() + " is newer than this release of FPCO, which reads version "
                            + VERSION + ". Upgrade FPCO.",
                    faults);
        } else if (version.orElse(VERSION) < 1) {
            declaredVersion.refuse("there is no version " + version.orElseThrow() + ". Write " + VERSION + ".");
        }
    }

    private static void refuseAlone(JsonValue value, String message, JsonFaults faults) {
        faults.clear();
        value.report(message);
        faults.throwIfAny();
    }
}
