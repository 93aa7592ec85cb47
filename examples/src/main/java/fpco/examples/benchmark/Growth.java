package fpco.examples.benchmark;

import fpco.api.Problem;
import fpco.examples.generator.PlantGenerator;
import fpco.examples.results.Figures;
import fpco.examples.results.MarkdownTable;
import fpco.examples.results.ResultsDirectory;
import fpco.io.json.ProblemJson;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** How time and memory grow with the size of a synthetic plant. */
public record Growth(List<Integer> sizes, Duration limit, int threads, Optional<String> heap) {
    private static final double OPERATIONS_IN_A_ROUTE = 7.2;

    public Findings run(Consumer<String> messages) throws IOException, InterruptedException {
        List<String> columns = new ArrayList<>(List.of("Operations", "Machines", "Fixtures"));
        columns.addAll(GrowthMain.COLUMNS);
        MarkdownTable table = new MarkdownTable(0, columns);
        boolean anyFailed = false;
        for (int size : sizes) {
            Problem problem = plantOf(size);
            messages.accept("Measuring " + problem.operationCount() + " operations");
            Optional<List<String>> figures = measure(problem, messages);
            anyFailed |= figures.isEmpty();
            List<String> row = new ArrayList<>(List.of(
                    Integer.toString(problem.operationCount()),
                    Integer.toString(problem.machines().size()),
                    Integer.toString(problem.fixtures().size())));
            row.addAll(figures.orElse(Collections.nCopies(GrowthMain.COLUMNS.size(), Measurement.FAILED)));
            table.add(row);
        }
        String heading = "Limit: " + Figures.plain(Figures.seconds(limit)) + " s; threads: " + threads
                + heap.map(size -> "; heap: " + size).orElse("") + "; a fresh JVM for each size; "
                + ResultsDirectory.platform() + ".\n\n";
        return new Findings(heading + table, anyFailed);
    }

    /** A larger plant has more machines and also more work for each: both grow with the root of its size. */
    private static Problem plantOf(int operations) {
        int units = (int) Math.ceil(operations / OPERATIONS_IN_A_ROUTE);
        int machines = (int) Math.ceil(Math.sqrt(operations));
        return PlantGenerator.generate(
                new PlantGenerator.Size(units, machines, 4 * machines, Math.min(units, machines)), Set.of(), 1);
    }

    private Optional<List<String>> measure(Problem problem, Consumer<String> messages)
            throws IOException, InterruptedException {
        try (FreshJvm jvm = new FreshJvm(messages)) {
            ProblemJson.write(problem, jvm.scratch().resolve(TrialMain.PROBLEM));
            return jvm.run(GrowthMain.class, heap, List.of(limit.toString(), Integer.toString(threads)))
                    ? Optional.of(Files.readAllLines(jvm.scratch().resolve(GrowthMain.FIGURES)))
                    : Optional.empty();
        }
    }
}
