package fpco.examples.benchmark;

import fpco.examples.results.Figures;
import java.time.Duration;
import java.util.List;

/** One run that is to be measured: which solver, on which problem, under which limits. */
record Trial(String problem, Side side, Duration limit, int threads, long seed) {
    /** The two solvers. */
    enum Side {
        FPCO("FPCO"),
        CP_SAT("CP-SAT");

        private final String title;

        Side(String title) {
            this.title = title;
        }

        String at(Duration limit) {
            return title + " " + Figures.plain(Figures.seconds(limit)) + " s";
        }
    }

    static final List<String> COLUMNS = List.of("problem", "solver", "limit", "threads", "seed");

    static Trial parse(List<String> cells) {
        return new Trial(
                cells.get(0),
                Side.valueOf(cells.get(1)),
                Duration.ofNanos(Math.round(Double.parseDouble(cells.get(2)) * 1e9)),
                Integer.parseInt(cells.get(3)),
                Long.parseLong(cells.get(4)));
    }

    List<String> cells() {
        return List.of(
                problem,
                side.name(),
                Figures.plain(Figures.seconds(limit)),
                Integer.toString(threads),
                Long.toString(seed));
    }

    String title() {
        return side.at(limit);
    }
}
