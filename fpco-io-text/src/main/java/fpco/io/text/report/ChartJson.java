package fpco.io.text.report;

import static java.util.stream.Collectors.joining;

import fpco.api.ScheduledOperation;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A timeline as the JSON that {@code shop.js} reads. What there is much of is an array, and names things by index. */
final class ChartJson {
    private static final long LARGEST_EXACT_DOUBLE = (1L << 53) - 1;

    private record Unit(int order, int number) {}

    private final Timeline timeline;
    private final Map<Unit, Integer> unitIndexes = new HashMap<>();
    private final Map<String, Integer> operationNames = new LinkedHashMap<>();

    ChartJson(Timeline timeline) {
        this.timeline = timeline;
    }

    void writeTo(Writer out) throws IOException {
        Clock clock = timeline.clock();
        out.write("{\"from\":" + time(timeline.span().from()));
        out.write(",\"to\":" + time(timeline.span().to()));
        out.write(",\"unit\":" + Markup.json(clock.unitSymbol()));
        out.write(",\"unitMillis\":" + clock.unitMillis());
        out.write(",\"wall\":" + clock.wall().map(ChartJson::wall).orElse("null"));
        out.write(",\"palette\":" + Palette.COLOURS.size());
        out.write(",\n\"fixtures\":" + array(timeline.fixtures(), Markup::json));
        out.write(",\n\"products\":" + array(timeline.orders(), ChartJson::product));
        out.write(",\n\"units\":" + units());
        out.write(",\n\"machines\":[");
        String separator = "\n";
        for (Lane lane : timeline.lanes()) {
            out.write(separator + machine(lane));
            separator = ",\n";
        }
        out.write("],\n\"operationNames\":" + array(List.copyOf(operationNames.keySet()), Markup::json) + "}");
    }

    private static String wall(Clock.Wall wall) {
        return "{\"origin\":" + wall.origin()
                + ",\"precision\":" + wall.precision()
                + ",\"offset\":" + Markup.json(wall.offset())
                + ",\"earliest\":" + Clock.EARLIEST
                + ",\"latest\":" + Clock.LATEST
                + ",\"steps\":" + array(Axis.CLOCK_STEPS, String::valueOf) + "}";
    }

    private static String product(Order order) {
        String due = order.due().isPresent() ? time(order.due().getAsLong()) : "null";
        return "{\"name\":" + Markup.json(order.id()) + ",\"due\":" + due + "}";
    }

    private String units() {
        List<String> units = new ArrayList<>();
        for (Order order : timeline.orders()) {
            order.finishes().forEach((number, finish) -> {
                unitIndexes.put(new Unit(order.index(), number), units.size());
                units.add(tuple(
                        order.index(), number, Markup.json(order.unitName(number)), time(order.lateness(finish))));
            });
        }
        return array(units, Function.identity());
    }

    private String machine(Lane lane) {
        String fixtures = String.join(", ", timeline.schedule().fixturesOn(lane.machine()));
        String previous = lane.previous()
                .map(work -> tuple(fixture(work.fixture()), time(work.end())))
                .orElse("");
        return "{\"name\":" + Markup.json(lane.machine())
                + ",\"fixtures\":" + Markup.json(fixtures)
                + ",\"bottleneck\":" + timeline.bottlenecks().contains(lane.machine())
                + ",\"breaks\":" + array(lane.breaks(), ChartJson::span)
                + ",\"maintenance\":" + array(lane.maintenance(), ChartJson::span)
                + ",\"previous\":[" + previous + "]"
                + ",\"changeovers\":" + array(lane.changeovers(), this::changeover)
                + ",\"operations\":" + array(lane.bars(), this::operation) + "}";
    }

    private String operation(Lane.Bar bar) {
        ScheduledOperation operation = bar.operation();
        Unit unit = new Unit(timeline.orderOf(operation).index(), operation.unit());
        operationNames.putIfAbsent(operation.operation(), operationNames.size());
        return "[" + unitIndexes.get(unit) + "," + operationNames.get(operation.operation()) + ","
                + fixture(operation.fixture()) + "," + times(bar.span(), bar.pieces()) + "]";
    }

    private String changeover(Lane.Changeover changeover) {
        return tuple(
                fixture(changeover.off()), fixture(changeover.on()), times(changeover.span(), changeover.pieces()));
    }

    private int fixture(Optional<String> fixture) {
        return fixture.map(timeline::fixtureIndex).orElse(-1);
    }

    /** The start, the end and, only for work that pauses, its pieces. */
    private static String times(Span span, List<Span> pieces) {
        String ends = time(span.from()) + "," + time(span.to());
        return pieces.size() > 1 ? ends + "," + array(pieces, ChartJson::span) : ends;
    }

    private static String span(Span span) {
        return tuple(time(span.from()), time(span.to()));
    }

    /** A string where JavaScript would round the number. */
    private static String time(long time) {
        boolean exact = time >= -LARGEST_EXACT_DOUBLE && time <= LARGEST_EXACT_DOUBLE;
        return exact ? Long.toString(time) : "\"" + time + "\"";
    }

    private static String tuple(Object... values) {
        return Stream.of(values).map(String::valueOf).collect(joining(",", "[", "]"));
    }

    private static <T> String array(List<T> items, Function<T, String> toJson) {
        return items.stream().map(toJson).collect(joining(",", "[", "]"));
    }
}
