package fpco.examples.results;

import fpco.examples.files.FileFaults;
import fpco.internal.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Where a measurement leaves its log, its tables and its plots. */
public final class ResultsDirectory {
    private final Path directory;

    private ResultsDirectory(Path directory) {
        this.directory = directory;
    }

    /** Makes the directory, and finds out before the first run whether the results can be kept. */
    public static ResultsDirectory open(Path directory, List<Path> problems) {
        return FileFaults.naming(directory, () -> {
            ResultsDirectory results = new ResultsDirectory(Files.createDirectories(directory));
            for (Path problem : problems) {
                if (Files.isSameFile(directory, problem.toAbsolutePath().resolveSibling("."))) {
                    throw new IOException("the results would be mixed with the problems. Choose another directory.");
                }
            }
            AtomicFile.checkWritable(results.log());
            AtomicFile.checkWritable(results.report());
            return results;
        });
    }

    public Path log() {
        return directory.resolve("runs.csv");
    }

    public Path report() {
        return directory.resolve("report.md");
    }

    public void writeReport(String markdown) throws IOException {
        AtomicFile.write(report(), out -> out.write(markdown));
    }

    public void writePlot(String name, LinePlot plot) throws IOException {
        AtomicFile.write(directory.resolve(name + ".svg"), out -> out.write(plot.toSvg()));
    }

    /** The machine and the Java of this process, which belong beside every time in a report. */
    public static String platform() {
        return Runtime.getRuntime().availableProcessors() + " cores, " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch") + ", Java " + System.getProperty("java.version");
    }
}
