package fpco.io.text.report;

import fpco.api.Machine;
import fpco.api.ScheduledOperation;
import fpco.api.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One machine's row of the chart.
 *
 * @param previous the work from before the problem, if it reaches into the chart
 */
record Lane(
        String machine,
        List<Bar> bars,
        List<Changeover> changeovers,
        List<Span> breaks,
        List<Span> maintenance,
        Optional<Machine.Previous> previous) {

    /** An operation, and the pieces into which breaks cut it. */
    record Bar(ScheduledOperation operation, List<Span> pieces) {
        Span span() {
            return new Span(operation.start(), operation.end());
        }

        boolean isInstant() {
            return operation.start() == operation.end();
        }
    }

    /** The exchange of fixture {@code off} for fixture {@code on}, in one piece or more. */
    record Changeover(Optional<String> off, Optional<String> on, List<Span> pieces) {
        Span span() {
            return new Span(pieces.get(0).from(), pieces.get(pieces.size() - 1).to());
        }
    }

    static Lane of(Machine machine, List<ScheduledOperation> queue, Span chart) {
        List<Window> windows = machine.unavailable();
        Downtime downtime = new Downtime(windows);
        Downtime breaks =
                new Downtime(windows.stream().filter(Window::isResumable).toList());
        Downtime maintenance = new Downtime(
                windows.stream().filter(window -> !window.isResumable()).toList());
        return new Lane(
                machine.id(),
                bars(queue, breaks),
                changeovers(machine, queue, downtime, chart),
                breaks.overlapping(chart),
                maintenance.overlapping(chart),
                machine.previous().filter(previous -> previous.end() > chart.from()));
    }

    /** The row of a machine that only an edited schedule names. */
    static Lane ofUnknown(String machine, List<ScheduledOperation> queue) {
        return new Lane(
                machine, bars(queue, new Downtime(List.of())), List.of(), List.of(), List.of(), Optional.empty());
    }

    private static List<Bar> bars(List<ScheduledOperation> queue, Downtime breaks) {
        List<Bar> bars = new ArrayList<>(queue.size());
        for (ScheduledOperation operation : queue) {
            Span span = new Span(
                    Math.min(operation.start(), operation.end()), Math.max(operation.start(), operation.end()));
            List<Span> pieces = breaks.workingParts(span, Long.MAX_VALUE);
            bars.add(new Bar(operation, pieces.size() > 1 ? pieces : List.of(span)));
        }
        return bars;
    }

    /** A schedule gives a changeover no time of its own. It does not wait for the part, so it is put first. */
    private static List<Changeover> changeovers(
            Machine machine, List<ScheduledOperation> queue, Downtime downtime, Span chart) {
        List<Changeover> changeovers = new ArrayList<>();
        Optional<String> mounted = machine.previous().flatMap(Machine.Previous::fixture);
        long freeAt = machine.previous().map(Machine.Previous::end).orElse(Long.MAX_VALUE);
        for (ScheduledOperation operation : queue) {
            if (!operation.fixture().equals(mounted)) {
                List<Span> pieces = downtime.workingParts(new Span(freeAt, operation.start()), machine.changeover());
                Changeover changeover = new Changeover(mounted, operation.fixture(), pieces);
                if (!pieces.isEmpty() && changeover.span().overlaps(chart)) {
                    changeovers.add(changeover);
                }
            }
            mounted = operation.fixture();
            freeAt = operation.end();
        }
        return changeovers;
    }
}
