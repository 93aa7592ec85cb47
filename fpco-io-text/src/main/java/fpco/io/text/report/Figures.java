package fpco.io.text.report;

import fpco.api.SolveResult;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** The headline figures as HTML: first the objective with its bound and gap, then the rest. */
final class Figures {
    private final Timeline timeline;
    private final Clock clock;
    private final boolean byTardiness;

    Figures(Timeline timeline) {
        this.timeline = timeline;
        clock = timeline.clock();
        byTardiness = timeline.byTardiness();
    }

    String html(Optional<SolveResult> result) {
        boolean dueDates = timeline.problem().hasDueDates();
        String bound = result.map(this::boundAndGap).orElse("");
        String objectives =
                byTardiness ? tardiness() + bound + makespan() : makespan() + bound + (dueDates ? tardiness() : "");
        return "<dl class=\"figures\">\n" + objectives + (dueDates ? lateOrders() : "") + bottleneck() + operations()
                + "</dl>\n";
    }

    private String makespan() {
        long makespan = timeline.schedule().makespan();
        String note = clock.clockTime(makespan)
                .filter(end -> !timeline.isEmpty())
                .map(end -> "Ends " + end)
                .or(() -> clock.roughDuration(makespan).map(length -> length + " from time 0"))
                .orElse("When the last operation ends");
        return figure("Makespan", clock.duration(makespan), note);
    }

    private String tardiness() {
        long tardiness = timeline.schedule().tardiness(timeline.problem());
        return figure("Weighted tardiness", clock.duration(tardiness), "Weight × lateness, over all units");
    }

    private String boundAndGap(SolveResult result) {
        long objective = timeline.objective();
        long gap = objective - result.lowerBound();
        // Rounded up, since it says how much could be gained at most.
        BigDecimal percent = BigDecimal.valueOf(gap)
                .movePointRight(2)
                .divide(BigDecimal.valueOf(Math.max(1, objective)), 1, RoundingMode.UP);
        return figure(
                        "Lower bound",
                        clock.duration(result.lowerBound()),
                        byTardiness ? "No schedule has less tardiness" : "No schedule finishes earlier")
                + figure(
                        "Gap",
                        percent.toPlainString() + "%",
                        gap == 0 ? "Nothing is left to gain" : "At most " + clock.duration(gap) + " to gain");
    }

    private String lateOrders() {
        List<Order> orders = timeline.orders();
        long late = orders.stream().filter(Order::isLate).count();
        long units = orders.stream().mapToLong(Order::lateUnits).sum();
        String value = Words.grouped(late) + " of " + Words.grouped(orders.size());
        return figure("Late orders", value, Words.count(units, "late unit"));
    }

    private String bottleneck() {
        int ties = timeline.bottlenecks().size() - 1;
        if (ties < 0) {
            return "";
        }
        Load busiest = timeline.loads().get(0);
        String note = "Busy " + Words.percent(busiest.busyShare())
                + (busiest.changeoverShare() > 0 ? " with changeovers" : " of its time")
                + (ties > 0 ? ", tied with " + Words.count(ties, "other") : "");
        return figure("Bottleneck", Markup.isolated(busiest.machine()), note);
    }

    private String operations() {
        List<Order> orders = timeline.orders();
        int units = orders.stream().mapToInt(order -> order.finishes().size()).sum();
        return figure(
                "Operations",
                Words.grouped(timeline.schedule().operations().size()),
                Words.count(units, "unit") + " in " + Words.count(orders.size(), "order"));
    }

    private static String figure(String name, String valueHtml, String note) {
        return "<div><dt>" + name + "</dt><dd class=\"value\">" + valueHtml + "</dd><dd class=\"quiet\">"
                + Markup.escaped(note) + "</dd></div>\n";
    }
}
