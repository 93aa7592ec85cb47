package fpco.examples.mes;

import fpco.api.Machine;
import fpco.api.Problem;
import fpco.api.Schedule;
import fpco.api.ScheduleChanges;
import java.io.PrintStream;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Plans a week of shifts, suffers a breakdown, takes a rush order, and plans again each time. */
public final class WeekInTheShop {
    static final Instant BREAKDOWN = MachiningCell.at(DayOfWeek.TUESDAY, 9, 40);
    static final Instant REPAIRED = MachiningCell.at(DayOfWeek.WEDNESDAY, 12, 0);
    static final Instant RUSH_ORDERED = MachiningCell.at(DayOfWeek.WEDNESDAY, 8, 0);
    static final Instant RUSH_DUE = MachiningCell.at(DayOfWeek.WEDNESDAY, 18, 0);

    private static final DateTimeFormatter CLOCK =
            DateTimeFormatter.ofPattern("EEE HH:mm", Locale.ENGLISH).withZone(MachiningCell.ZONE);

    private WeekInTheShop() {}

    /**
     * Prints the week's three plans.
     *
     * @param args ignored
     */
    public static void main(String[] args) {
        run(System.out);
    }

    /** Returns the whole week's schedule as it stood after each of the three plans. */
    static List<Schedule> run(PrintStream out) {
        Dispatcher dispatcher = new Dispatcher(MachiningCell.week());
        Schedule planned = dispatcher.schedule();
        out.println("Monday's plan");
        print(out, dispatcher);

        ScheduleChanges mended = dispatcher.replan(BREAKDOWN, shop -> {
            // Pinned fixtures would wait for the repair, and all their work with them.
            planned.fixturesOn("MC2").forEach(shop::freeFixture);
            return shop.machineDown("MC2", REPAIRED);
        });
        Schedule afterBreakdown = dispatcher.schedule();
        out.println(CLOCK.format(BREAKDOWN) + ": MC2 is down until " + CLOCK.format(REPAIRED));
        print(out, mended);
        print(out, dispatcher);

        ScheduleChanges rushed = dispatcher.replan(
                RUSH_ORDERED,
                shop -> shop.addOrder(
                        "rush",
                        p -> p.quantity(4)
                                .due(RUSH_DUE)
                                .weight(20)
                                .operation(
                                        "mill",
                                        o -> o.on("MC1", 40)
                                                .on("MC2", 40)
                                                .on("MC3", 45)
                                                .heldBy("vice-1", "vice-2"))));
        out.println(CLOCK.format(RUSH_ORDERED) + ": a rush order is due at " + CLOCK.format(RUSH_DUE));
        print(out, rushed);
        print(out, dispatcher);
        return List.of(planned, afterBreakdown, dispatcher.schedule());
    }

    private static void print(PrintStream out, ScheduleChanges changes) {
        out.println("  " + changes.moved().size() + " operations moved, "
                + changes.added().size() + " added");
        for (ScheduleChanges.Remount remount : changes.remounted()) {
            out.println("  remount " + remount.fixture() + " from " + remount.from() + " to " + remount.to());
        }
    }

    private static void print(PrintStream out, Dispatcher dispatcher) {
        Problem problem = dispatcher.problem();
        Schedule schedule = dispatcher.schedule();
        out.println("  all done by " + CLOCK.format(problem.instantAt(schedule.makespan())) + ", weighted tardiness "
                + schedule.tardiness(problem) + " minutes");
        for (Machine machine : problem.machines()) {
            String next = schedule.queue(machine.id()).stream()
                    .filter(row -> row.start() >= problem.start())
                    .findFirst()
                    .map(row -> row.product() + " " + row.unit() + ", " + row.operation() + ", at "
                            + CLOCK.format(problem.instantAt(row.start())))
                    .orElse("nothing");
            out.println("  " + machine.id() + " holds " + schedule.fixturesOn(machine.id()) + "; next: " + next);
        }
        if (!schedule.pastCalendar(problem).isEmpty()) {
            out.println("  some work runs past the shift calendar: extend it, and plan again");
        }
    }
}
