package fpco.examples.files;

import fpco.io.json.ScheduleFile;
import fpco.io.json.ScheduleJson;
import java.nio.file.Path;
import java.util.Set;

/** Reads a schedule that a command names. */
public final class ScheduleFiles {
    private static final Set<String> OUTPUT_ONLY = Set.of("csv", "html", "svg");

    private ScheduleFiles() {}

    public static ScheduleFile read(Path file) {
        if (OUTPUT_ONLY.contains(ProblemFiles.extensionOf(file))) {
            throw FileFaults.refusal(
                    file.toString(), "a schedule is read from JSON only. Write one with solve --output FILE.json.");
        }
        return FileFaults.naming(file, () -> ScheduleJson.read(file));
    }
}
