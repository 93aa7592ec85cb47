package fpco.examples.results;

import fpco.api.Statistics;
import java.util.List;

/** How an objective went during one run: each point holds from its place on the x axis until the next. */
public record Trace(List<Point> points) {
    /** The objective from {@code x} on, where x is a time in seconds or a generation. */
    public record Point(double x, long objective) {}

    public Trace {
        points = List.copyOf(points);
    }

    public static Trace overTime(Statistics statistics) {
        return new Trace(statistics.improvements().stream()
                .map(better -> new Point(Figures.seconds(better.elapsed()), better.objective()))
                .toList());
    }

    public static Trace overGenerations(Statistics statistics) {
        return new Trace(statistics.generations().stream()
                .map(generation -> new Point((double) generation.number(), generation.best()))
                .toList());
    }

    /** The objective that held at {@code x}; NaN before the first point. */
    public double at(double x) {
        double objective = Double.NaN;
        for (Point point : points) {
            if (point.x() > x) {
                break;
            }
            objective = (double) point.objective();
        }
        return objective;
    }

    /** Where the first point lies; NaN if there is none. */
    public double start() {
        return points.isEmpty() ? Double.NaN : points.get(0).x();
    }

    /** Where the last point lies; NaN if there is none. */
    public double end() {
        return points.isEmpty() ? Double.NaN : points.get(points.size() - 1).x();
    }
}
