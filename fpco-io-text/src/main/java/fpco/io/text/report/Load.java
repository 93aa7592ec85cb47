package fpco.io.text.report;

import fpco.api.Machine;
import fpco.api.Problem;
import fpco.api.Schedule;

/**
 * How much of a machine's available time, from the problem's start to the makespan, is taken.
 *
 * @param utilisation the share that operations take
 * @param changeoverShare the share that changeovers take
 */
record Load(String machine, int operations, double utilisation, double changeoverShare) {

    static Load of(Problem problem, Schedule schedule, Machine machine, Lane lane) {
        long start = problem.start();
        long available = machine.workingTime(start, Math.max(start, schedule.makespan()));
        double changing = lane.changeovers().stream()
                .flatMap(changeover -> changeover.pieces().stream())
                .filter(piece -> piece.to() > start)
                .mapToDouble(piece -> (double) (piece.to() - Math.max(start, piece.from())))
                .sum();
        return new Load(
                machine.id(),
                lane.bars().size(),
                schedule.utilisation(problem, machine.id()),
                available == 0 ? 0 : changing / (double) available);
    }

    double busyShare() {
        return utilisation + changeoverShare;
    }
}
