package fpco.examples.cli;

import fpco.examples.files.FileFaults;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What each run of a measurement may use. */
final class ResourceOptions {
    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Arguments.Count.class,
            description = "Threads of each run. Default: all cores, here ${DEFAULT-VALUE}.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--heap", paramLabel = "SIZE", description = "The most heap for FPCO, such as 256m or 2g.")
    @Nullable
    String heap;

    Optional<String> heap() {
        if (heap != null && !heap.matches("[1-9]\\d*[mMgG]")) {
            throw FileFaults.refusal("--heap " + heap, "write megabytes or gigabytes, such as 256m or 2g.");
        }
        return Optional.ofNullable(heap);
    }
}
