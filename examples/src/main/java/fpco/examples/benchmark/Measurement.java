package fpco.examples.benchmark;

import fpco.examples.files.FileFaults;
import fpco.examples.results.CsvLog;
import fpco.examples.results.Figures;
import fpco.examples.results.Trace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a trial gave, and its row in the log. The trace is written as {@code seconds:objective} pairs. */
record Measurement(
        Trial trial, String status, OptionalLong objective, long bound, double seconds, long moves, Trace trace) {
    /** The status of a run that crashed, or whose schedule did not stand up to the validator. */
    static final String FAILED = "FAILED";

    static final List<String> COLUMNS = Stream.concat(
                    Trial.COLUMNS.stream(), Stream.of("status", "objective", "bound", "seconds", "moves", "trace"))
            .toList();

    static Measurement failed(Trial trial) {
        return new Measurement(trial, FAILED, OptionalLong.empty(), 0, 0, 0, new Trace(List.of()));
    }

    static List<Measurement> readAll(Path log) throws IOException {
        try {
            return CsvLog.read(log).stream()
                    .map(row -> parse(COLUMNS.stream()
                            .map(column -> row.getOrDefault(column, ""))
                            .toList()))
                    .toList();
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw FileFaults.refusal(log.toString(), "this is not the log of a benchmark. Choose another directory.");
        }
    }

    private static Measurement parse(List<String> row) {
        List<String> cells = row.subList(Trial.COLUMNS.size(), row.size());
        List<Trace.Point> points = Arrays.stream(cells.get(5).split(" ", -1))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split(":", 2))
                .map(pair -> new Trace.Point(Double.parseDouble(pair[0]), Long.parseLong(pair[1])))
                .toList();
        return new Measurement(
                Trial.parse(row),
                cells.get(0),
                cells.get(1).isEmpty() ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(cells.get(1))),
                Long.parseLong(cells.get(2)),
                Double.parseDouble(cells.get(3)),
                Long.parseLong(cells.get(4)),
                new Trace(points));
    }

    List<String> cells() {
        String pairs = trace.points().stream()
                .map(point -> Figures.fixed(point.x(), 3) + ":" + point.objective())
                .collect(Collectors.joining(" "));
        Stream<String> figures = Stream.of(
                status,
                Figures.cell(objective),
                Long.toString(bound),
                Figures.fixed(seconds, 3),
                Long.toString(moves),
                pairs);
        return Stream.concat(trial.cells().stream(), figures).toList();
    }

    /** The objective; NaN without a schedule. */
    double value() {
        return objective.isPresent() ? (double) objective.getAsLong() : Double.NaN;
    }

    boolean isProved() {
        return status.equals("OPTIMAL");
    }

    boolean hasFailed() {
        return status.equals(FAILED);
    }

    String describe() {
        return trial.problem() + "  " + trial.title() + "  seed " + trial.seed() + ": " + Figures.mean(value())
                + ", bound " + bound + ", " + status + " after " + Figures.fixed(seconds, 2) + " s";
    }
}
