package fpco.api;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * When and where each operation runs, and which fixture is mounted where.
 *
 * <pre>{@code
 * Schedule schedule = result.schedule().orElseThrow();
 * for (ScheduledOperation row : schedule.queue("M1")) {
 *   dispatch(row.product(), row.unit(), row.operation(), problem.instantAt(row.start()));
 * }
 * List<String> toMount = schedule.fixturesOn("M1");
 * }</pre>
 *
 * <p>A schedule holds any rows, also those of a planner's edit that breaks the rules. {@link
 * ScheduleValidator} says whether it is valid for a problem.
 */
public final class Schedule {
    private final List<ScheduledOperation> operations;
    private final FixturePalletPlan plan;
    private final long makespan;

    // Built on first use. Threads that race build equal indexes, and either may be kept.
    private volatile @Nullable Map<String, List<ScheduledOperation>> queues;
    private volatile @Nullable Map<UnitKey, List<ScheduledOperation>> routes;

    private Schedule(List<ScheduledOperation> operations, FixturePalletPlan plan) {
        this.operations = List.copyOf(operations);
        this.plan = requireNonNull(plan, "plan");
        long latest = 0;
        for (ScheduledOperation row : this.operations) {
            latest = Math.max(latest, row.end());
        }
        makespan = latest;
    }

    /**
     * {@return a schedule}
     *
     * @param operations its rows, in any order
     * @param plan where its fixtures are mounted
     */
    public static Schedule of(List<ScheduledOperation> operations, FixturePalletPlan plan) {
        return new Schedule(operations, plan);
    }

    /**
     * {@return a schedule whose plan mounts each fixture where the first row that names it runs}
     *
     * @param operations its rows, in any order
     */
    public static Schedule of(List<ScheduledOperation> operations) {
        return of(operations, FixturePalletPlan.of(firstUses(operations)));
    }

    /**
     * {@return a schedule whose plan has the problem's pins, and each other fixture where the
     * first row that names it runs}
     *
     * @param problem the problem that the rows are for
     * @param operations its rows, in any order
     */
    public static Schedule of(Problem problem, List<ScheduledOperation> operations) {
        Map<String, String> used = firstUses(operations);
        Map<String, String> mounts = new LinkedHashMap<>();
        for (Fixture fixture : problem.fixtures()) {
            String machine = fixture.pinnedTo().orElse(used.get(fixture.id()));
            used.remove(fixture.id());
            if (machine != null) {
                mounts.put(fixture.id(), machine);
            }
        }
        mounts.putAll(used);
        return of(operations, FixturePalletPlan.of(mounts));
    }

    private static Map<String, String> firstUses(List<ScheduledOperation> operations) {
        Map<String, String> mounts = new LinkedHashMap<>();
        for (ScheduledOperation row : operations) {
            String fixture = row.fixtureOrNull();
            if (fixture != null) {
                mounts.putIfAbsent(fixture, row.machine());
            }
        }
        return mounts;
    }

    /** {@return the rows, in the order given} */
    public List<ScheduledOperation> operations() {
        return operations;
    }

    /** {@return which fixture is mounted where} */
    public FixturePalletPlan plan() {
        return plan;
    }

    /** {@return the latest end, counted from time 0; 0 if there are no rows} */
    public long makespan() {
        return makespan;
    }

    /**
     * {@return the sum over units of weight times the time by which the last operation ends after
     * the due date} A unit that the problem's progress marks as finished adds nothing. A sum too
     * large for a long, which no solver's schedule has, gives {@link Long#MAX_VALUE}.
     *
     * @param problem the problem with the due dates and weights
     */
    public long tardiness(Problem problem) {
        long sum = 0;
        if (problem.hasDueDates()) {
            for (ScheduledOperation row : operations) {
                sum = Saturating.add(sum, tardinessOf(row, problem));
            }
        }
        return sum;
    }

    private static long tardinessOf(ScheduledOperation row, Problem problem) {
        Product product = problem.productsById().get(row.product());
        if (product == null || row.end() <= product.due().orElse(Long.MAX_VALUE)) {
            return 0;
        }
        int last = product.operations().size() - 1;
        boolean completesUnit = product.stepOf(row.operation()) == last
                && product.hasUnit(row.unit())
                && product.done(row.unit()) <= last;
        return completesUnit ? Saturating.multiply(row.end() - product.due().getAsLong(), product.weight()) : 0;
    }

    /**
     * {@return the makespan or the tardiness, whichever the problem minimises}
     *
     * @param problem the problem
     */
    public long objective(Problem problem) {
        return problem.objective() == Objective.TARDINESS ? tardiness(problem) : makespan;
    }

    /**
     * {@return the rows of a machine, in the order in which they run}
     *
     * @param machine the machine's id
     */
    public List<ScheduledOperation> queue(String machine) {
        Map<String, List<ScheduledOperation>> index = queues;
        if (index == null) {
            index = groupedBy(ScheduledOperation::machine);
            queues = index;
        }
        return index.getOrDefault(machine, List.of());
    }

    /**
     * {@return the rows of a unit, in the order in which they run}
     *
     * @param product the product's id
     * @param unit the unit, counted from 1
     */
    public List<ScheduledOperation> route(String product, int unit) {
        Map<UnitKey, List<ScheduledOperation>> index = routes;
        if (index == null) {
            index = groupedBy(UnitKey::of);
            routes = index;
        }
        return index.getOrDefault(new UnitKey(product, unit), List.of());
    }

    private <K> Map<K, List<ScheduledOperation>> groupedBy(Function<ScheduledOperation, K> key) {
        Map<K, List<ScheduledOperation>> groups = new HashMap<>();
        for (ScheduledOperation row : operations) {
            groups.computeIfAbsent(key.apply(row), unused -> new ArrayList<>()).add(row);
        }
        for (Map.Entry<K, List<ScheduledOperation>> group : groups.entrySet()) {
            group.getValue().sort(ScheduledOperation.IN_TIME_ORDER);
            group.setValue(List.copyOf(group.getValue()));
        }
        return groups;
    }

    /**
     * {@return the fixtures that are mounted on a machine}
     *
     * @param machine the machine's id
     */
    public List<String> fixturesOn(String machine) {
        return plan.fixturesOn(machine);
    }

    /**
     * {@return the share, from 0 to 1, of a machine's available time that its rows fill} The time
     * runs from the problem's start to the makespan, less the machine's windows. Changeovers are
     * not work. With no available time the share is 0.
     *
     * @param problem the problem with the machine's calendar
     * @param machine the machine's id
     * @throws InvalidInputException if the problem has no such machine
     */
    public double utilisation(Problem problem, String machine) {
        Machine known = problem.machinesById().get(machine);
        if (known == null) {
            throw new InvalidInputException(
                    Place.named("utilisation"),
                    Faults.unknown("machine", machine, problem.machinesById().keySet()));
        }
        long work = 0;
        long countedUntil = problem.start();
        for (ScheduledOperation row : queue(machine)) {
            work += known.workingTime(Math.max(countedUntil, row.start()), row.end());
            countedUntil = Math.max(countedUntil, row.end());
        }
        return work == 0 ? 0 : (double) work / known.workingTime(problem.start(), makespan);
    }

    /**
     * {@return the rows that end after their machine's calendar does} Their times assume a machine
     * that never stops, so extend the calendar and solve again.
     *
     * @param problem the problem with the calendars
     */
    public List<ScheduledOperation> pastCalendar(Problem problem) {
        List<ScheduledOperation> past = new ArrayList<>();
        for (ScheduledOperation row : operations) {
            Machine machine = problem.machinesById().get(row.machine());
            if (machine != null && row.end() > machine.calendarEnd().orElse(Long.MAX_VALUE)) {
                past.add(row);
            }
        }
        return List.copyOf(past);
    }

    /**
     * {@return what differs from an older schedule} Rows are matched by product, unit and
     * operation.
     *
     * @param old the older schedule
     */
    public ScheduleChanges changesFrom(Schedule old) {
        return ScheduleChanges.between(old, this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Schedule that && operations.equals(that.operations) && plan.equals(that.plan);
    }

    @Override
    public int hashCode() {
        return Objects.hash(operations, plan);
    }

    @Override
    public String toString() {
        return "Schedule[" + operations.size() + " operations, makespan " + makespan + ", plan " + plan + "]";
    }
}
