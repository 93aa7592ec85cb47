package fpco.io.text.report;

import static java.util.stream.Collectors.joining;

import fpco.api.Fixture;
import fpco.api.Machine;
import fpco.api.Problem;
import fpco.api.Schedule;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The report's tables as HTML. They need no script, though their buttons steer the chart when there is one. */
final class Tables {
    private final Timeline timeline;
    private final Problem problem;
    private final Schedule schedule;
    private final Clock clock;

    Tables(Timeline timeline) {
        this.timeline = timeline;
        problem = timeline.problem();
        schedule = timeline.schedule();
        clock = timeline.clock();
    }

    String lateOrders() {
        List<Order> late = timeline.orders().stream()
                .filter(Order::isLate)
                .sorted(Comparator.comparing(Order::tardiness).reversed())
                .toList();
        if (late.isEmpty()) {
            String reason = problem.hasDueDates() ? "Every order meets its due date." : "No order has a due date.";
            return section("late-orders", "Late orders", "None. " + reason, "");
        }
        String head = columns("Order", "Due", "Last unit ends")
                + numberColumns("Late by", "Late units", "Weight", "Weighted tardiness");
        return section(
                "late-orders",
                "Late orders",
                "The most weighted tardiness first.",
                table(head, late.stream().map(this::lateOrder)));
    }

    private String lateOrder(Order order) {
        String units = Words.grouped(order.lateUnits()) + " of "
                + Words.grouped(order.finishes().size());
        return "<tr><th scope=\"row\">" + chip("product", order.index(), Markup.isolated(order.id())) + "</th>"
                + cell(clock.moment(order.due().orElseThrow()))
                + cell(clock.moment(order.finish()))
                + number(clock.duration(order.lateness(order.finish())))
                + number(units)
                + number(Words.grouped(order.weight()))
                + number(clock.duration(order.tardiness()))
                + "</tr>";
    }

    String utilisation() {
        boolean changeovers = timeline.loads().stream().anyMatch(load -> load.changeoverShare() > 0);
        String head = columns("Machine", "Busy")
                + (changeovers ? numberColumns("Work", "Changeovers") : numberColumns("Work"))
                + numberColumns("Operations");
        return section(
                "utilisation",
                "Utilisation",
                "Shares of each machine's available time up to the makespan. The busiest is the bottleneck.",
                table(head, timeline.loads().stream().map(load -> load(load, changeovers))));
    }

    private String load(Load load, boolean changeovers) {
        boolean bottleneck = timeline.bottlenecks().contains(load.machine());
        return (bottleneck ? "<tr class=\"bottleneck\">" : "<tr>")
                + "<th scope=\"row\">" + Markup.isolated(load.machine())
                + (bottleneck ? " <span class=\"flag\">Bottleneck</span>" : "") + "</th>"
                + "<td class=\"wide\"><div class=\"meter\">" + share("work", load.utilisation())
                + share("changeover", load.changeoverShare()) + "</div></td>"
                + number(Words.percent(load.utilisation()))
                + (changeovers ? number(Words.percent(load.changeoverShare())) : "")
                + number(Words.grouped(load.operations()))
                + "</tr>";
    }

    private static String share(String kind, double share) {
        return share > 0
                ? String.format(Locale.US, "<span class=\"%s\" style=\"width:%.1f%%\"></span>", kind, 100 * share)
                : "";
    }

    String palletPlan() {
        if (timeline.fixtures().isEmpty()) {
            return section("pallet-plan", "Pallet plan", "This problem has no fixtures.", "");
        }
        Stream<String> machines = Stream.concat(
                        problem.machines().stream().map(Machine::id), schedule.plan().asMap().values().stream())
                .distinct();
        String unmounted = timeline.fixtures().stream()
                .filter(fixture -> schedule.plan().machineOf(fixture).isEmpty())
                .map(Markup::isolated)
                .collect(joining(", "));
        return section(
                "pallet-plan",
                "Pallet plan",
                "The fixtures to mount on each machine. They stay there for the whole schedule.",
                table(columns("Machine", "Fixtures") + numberColumns("Slots taken"), machines.map(this::station))
                        + (unmounted.isEmpty() ? "" : "<p class=\"quiet\">Not mounted: " + unmounted + "</p>\n"));
    }

    private String station(String machine) {
        List<String> fixtures = schedule.fixturesOn(machine);
        OptionalInt slots = problem.machine(machine).map(Machine::palletSlots).orElse(OptionalInt.empty());
        return "<tr><th scope=\"row\">" + Markup.isolated(machine) + "</th><td>"
                + fixtures.stream().map(this::fixture).collect(joining(" ")) + "</td>"
                + number(Words.grouped(fixtures.size())
                        + (slots.isPresent() ? " of " + Words.grouped(slots.getAsInt()) : ""))
                + "</tr>";
    }

    private String fixture(String id) {
        boolean pinned = problem.fixture(id).flatMap(Fixture::pinnedTo).isPresent();
        String label = Markup.isolated(id) + (pinned ? " <small>pinned</small>" : "");
        return chip("fixture", timeline.fixtureIndex(id), label);
    }

    private String chip(String kind, int index, String label) {
        return timeline.isEmpty()
                ? "<span class=\"chip\">" + label + "</span>"
                : "<button type=\"button\" class=\"chip\" title=\"Highlight in the chart\" data-" + kind + "=\"" + index
                        + "\">" + label + "</button>";
    }

    static String section(String id, String title, String note, String content) {
        return "<section id=\"" + id + "\">\n<h2>" + title + "</h2>\n<p class=\"quiet\">" + note + "</p>\n" + content
                + "</section>\n";
    }

    private static String table(String head, Stream<String> rows) {
        return "<div class=\"rows\"><table>\n<thead><tr>" + head + "</tr></thead>\n<tbody>\n"
                + rows.collect(joining("\n")) + "\n</tbody></table></div>\n";
    }

    private static String columns(String... names) {
        return Stream.of(names)
                .map(name -> "<th scope=\"col\">" + name + "</th>")
                .collect(joining());
    }

    private static String numberColumns(String... names) {
        return Stream.of(names)
                .map(name -> "<th scope=\"col\" class=\"number\">" + name + "</th>")
                .collect(joining());
    }

    private static String cell(String text) {
        return "<td>" + Markup.escaped(text) + "</td>";
    }

    private static String number(String text) {
        return "<td class=\"number\">" + Markup.escaped(text) + "</td>";
    }
}
