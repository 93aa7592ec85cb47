package fpco.examples.benchmark;

import fpco.api.Problem;
import fpco.examples.files.ProblemFiles;
import java.nio.file.Path;

/** A problem of a benchmark, under the name of its file, with what is recorded of it. */
public final class Case {
    private final String name;
    private final Problem problem;
    private final Reference reference;

    Case(String name, Problem problem, Reference reference) {
        this.name = name;
        this.problem = problem;
        this.reference = reference;
    }

    public static Case of(Path file, Problem problem) {
        return new Case(ProblemFiles.nameOf(file), problem, Reference.of(file));
    }

    String name() {
        return name;
    }

    Problem problem() {
        return problem;
    }

    Reference reference() {
        return reference;
    }

    /** The letters that the name starts with: "behnke" for behnke11, and "hurink" for hurink-edata-la21. */
    String family() {
        return name.replaceFirst("(?s)(?<=.)\\P{L}.*", "");
    }
}
