package fpco.api;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;

/**
 * Refuses a problem that is past its limits, or whose times could overflow. The engine relies
 * on this, and so has no overflow checks of its own.
 */
final class ProblemSize {
    private static final long MAX_TARDINESS = 1L << 60;

    private ProblemSize() {}

    static void check(Problem problem, Limits limits, Faults faults) {
        checkCount(faults, problem.machines().size(), "machines", limits);
        checkCount(faults, problem.fixtures().size(), "fixtures", limits);
        if (hasFewEnoughOperations(problem, limits, faults)) {
            checkTimes(problem, faults);
        }
    }

    private static void checkCount(Faults faults, int count, String what, Limits limits) {
        if (count > limits.maxOperations()) {
            faults.add(
                    Place.PROBLEM,
                    "it has " + count + " " + what + pastLimit(limits)
                            + " Remove some, or raise Limits.maxOperations.");
        }
    }

    private static boolean hasFewEnoughOperations(Problem problem, Limits limits, Faults faults) {
        long total = 0;
        Product largest = null;
        for (Product product : problem.products()) {
            total = Saturating.add(total, operations(product));
            if (largest == null || operations(product) > operations(largest)) {
                largest = product;
            }
        }
        if (largest == null || total <= limits.maxOperations()) {
            return true;
        }
        faults.add(
                Place.PROBLEM,
                "it has " + total + " operations with quantities multiplied out" + pastLimit(limits)
                        + " The largest product is " + Place.quoted(largest.id()) + ", with quantity "
                        + largest.quantity() + ". Lower the quantities, or raise Limits.maxOperations.");
        return false;
    }

    private static long operations(Product product) {
        return (long) product.quantity() * product.operations().size();
    }

    private static String pastLimit(Limits limits) {
        return ", and the limit is " + limits.maxOperations() + ".";
    }

    private static void checkTimes(Problem problem, Faults faults) {
        long horizon = Saturating.add(latestObstacle(problem), longestWork(problem));
        long weights = 0;
        long latestShown = horizon;
        for (Product product : problem.products()) {
            if (product.due().isPresent()) {
                weights = Saturating.add(weights, Saturating.multiply(product.weight(), product.quantity()));
                latestShown = Math.max(latestShown, product.due().getAsLong());
            }
        }
        if (horizon > Faults.MAX_TIME) {
            faults.add(
                    Place.PROBLEM,
                    "its times could add up to more than " + Faults.MAX_TIME
                            + ", and overflow. Correct the largest times, or use a larger time unit.");
        } else if (Saturating.multiply(Math.max(1, horizon), weights) > MAX_TARDINESS) {
            faults.add(
                    Place.PROBLEM,
                    "its weighted tardiness could come to more than " + MAX_TARDINESS
                            + ", and overflow. Use smaller weights, or a larger time unit.");
        } else if (!hasDate(problem, latestShown)) {
            faults.add(
                    Place.PROBLEM,
                    "its times could reach " + latestShown
                            + ", where dates overflow. Correct the largest times, or leave the origin out.");
        }
    }

    private static boolean hasDate(Problem problem, long time) {
        OffsetDateTime origin = problem.origin().orElse(null);
        if (origin == null) {
            return true;
        }
        long secondsLeft = OffsetDateTime.MAX.toEpochSecond()
                - origin.toEpochSecond()
                - Duration.ofDays(2).toSeconds();
        long seconds = problem.timeUnit() == ChronoUnit.MILLIS
                ? time / 1000
                : Saturating.multiply(time, problem.timeUnit().getDuration().toSeconds());
        return seconds <= secondsLeft;
    }

    /** The time after which nothing but other operations can hold an operation up. */
    private static long latestObstacle(Problem problem) {
        long latest = problem.start();
        for (Machine machine : problem.machines()) {
            for (Window window : machine.unavailable()) {
                latest = Math.max(latest, window.to());
            }
            if (machine.previous().isPresent()) {
                latest = Math.max(latest, machine.previous().get().end());
            }
        }
        for (Product product : problem.products()) {
            latest = Math.max(latest, product.release());
            for (Product.Progress state : product.progress()) {
                latest = Math.max(latest, state.readyAt());
            }
        }
        return latest;
    }

    /** All operations one after another, each on its slowest machine and after a changeover. */
    private static long longestWork(Problem problem) {
        long changeover = 0;
        for (Machine machine : problem.machines()) {
            changeover = Math.max(changeover, machine.changeover());
        }
        long work = 0;
        for (Product product : problem.products()) {
            for (Operation operation : product.operations()) {
                work = Saturating.add(
                        work, Saturating.multiply(longestTime(operation) + changeover, product.quantity()));
            }
        }
        return work;
    }

    private static long longestTime(Operation operation) {
        long longest = 0;
        for (long time : operation.machines().values()) {
            longest = Math.max(longest, time);
        }
        return longest;
    }
}
