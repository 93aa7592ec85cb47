package fpco.api;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The validator's rules for machines: one operation at a time, and time for each changeover.
 */
final class QueueRules {
    private final Problem problem;
    private final List<Violation> violations;
    private final Map<String, List<ScheduledOperation>> queues = new HashMap<>();

    QueueRules(Problem problem, List<Violation> violations) {
        this.problem = problem;
        this.violations = violations;
        for (Machine machine : problem.machines()) {
            queues.put(machine.id(), new ArrayList<>());
        }
    }

    void enter(ScheduledOperation row) {
        List<ScheduledOperation> queue = queues.get(row.machine());
        if (queue != null) {
            queue.add(row);
        }
    }

    void check() {
        for (Machine machine : problem.machines()) {
            checkQueue(machine, requireNonNull(queues.get(machine.id())));
        }
    }

    private void checkQueue(Machine machine, List<ScheduledOperation> queue) {
        queue.sort(ScheduledOperation.IN_TIME_ORDER);
        Machine.Previous previous = machine.previous().orElse(null);
        // What ends last so far, rather than the row before: a long row may cover several others.
        ScheduledOperation occupant = null;
        long busyUntil = previous == null ? Long.MIN_VALUE : previous.end();
        String fixture = previous == null ? null : previous.fixture().orElse(null);
        for (ScheduledOperation row : queue) {
            if (row.start() < busyUntil) {
                report(Violation.Rule.MACHINE_OVERLAP, row, occupant, ", before ", " ends there at " + busyUntil + ".");
            } else if ((occupant != null || previous != null) && !Objects.equals(fixture, row.fixtureOrNull())) {
                checkChangeover(machine, row, occupant, busyUntil);
            }
            if (row.end() >= busyUntil) {
                occupant = row;
                busyUntil = row.end();
                fixture = row.fixtureOrNull();
            }
        }
    }

    private void checkChangeover(
            Machine machine, ScheduledOperation row, @Nullable ScheduledOperation before, long freeFrom) {
        if (machine.changeover() == 0) {
            return;
        }
        long available = machine.workingTime(freeFrom, row.start());
        if (available < machine.changeover()) {
            report(
                    Violation.Rule.CHANGEOVER,
                    row,
                    before,
                    ", with " + available + " of working time after ",
                    ", but the change of fixture takes " + machine.changeover() + ".");
        }
    }

    /** Reports a row against the one before it, or against the machine's previous operation if null. */
    private void report(
            Violation.Rule rule,
            ScheduledOperation row,
            @Nullable ScheduledOperation before,
            String lead,
            String tail) {
        String starts = "starts at " + row.start() + " on machine " + Place.quoted(row.machine()) + lead;
        violations.add(
                before == null
                        ? Violation.ofRow(rule, row, starts + "the previous operation" + tail)
                        : Violation.ofPair(rule, row, before, starts + Violation.nameOf(before) + tail));
    }
}
