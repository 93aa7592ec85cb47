package fpco.engine;

import static org.assertj.core.api.Assertions.assertThat;

import fpco.api.Algorithm;
import fpco.api.GeneticParameters;
import fpco.api.Problem;
import fpco.api.ProblemBuilder;
import fpco.api.Schedule;
import fpco.api.ScheduleValidator;
import fpco.api.SolveResult;
import fpco.api.SolverConfig;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Problems, configurations and checks that the tests of whole solves share. */
final class Solving {
    private Solving() {}

    /** A short run that still reaches every phase of its algorithm. */
    static SolverConfig.Builder brief(Algorithm algorithm) {
        return SolverConfig.builder()
                .algorithm(algorithm)
                .iterationLimit(algorithm == Algorithm.DEFAULT ? 2 : 4)
                .genetic(GeneticParameters.builder()
                        .populationSize(10)
                        .vnsFrom(2)
                        .learningFrom(3)
                        .vnsTries(5)
                        .build());
    }

    /** A run that only a stop, a failure or a proof can end. */
    static SolverConfig.Builder endless(Algorithm algorithm) {
        return brief(algorithm).iterationLimit(Long.MAX_VALUE);
    }

    /**
     * A square job shop, whose bounds are far from its optimum. The first operation of each product
     * needs a fixture and has a second machine, so there is a plan to choose as well.
     */
    static Problem jobShop(int size, long seed) {
        Random random = new Random(seed);
        List<String> machines =
                IntStream.range(0, size).mapToObj(number -> "M" + number).toList();
        ProblemBuilder builder = Problem.builder().machines(machines.toArray(String[]::new));
        for (int job = 0; job < size; job++) {
            String fixture = "F" + job;
            List<String> route = new ArrayList<>(machines);
            Collections.shuffle(route, random);
            builder.fixtures(fixture).product("J" + job, product -> {
                product.operation(
                        "clamp",
                        step -> step.on(route.get(1), 1 + random.nextInt(99))
                                .on(route.get(2), 1 + random.nextInt(99))
                                .heldBy(fixture));
                route.forEach(machine -> product.operation(machine, step -> step.on(machine, 1 + random.nextInt(99))));
            });
        }
        return builder.build();
    }

    /** The result's schedule, which must be there and valid. */
    static Schedule validSchedule(Problem problem, SolveResult result) {
        Schedule schedule = result.schedule().orElseThrow();
        assertThat(ScheduleValidator.validate(problem, schedule)).isEmpty();
        assertThat(result.objective()).hasValue(schedule.objective(problem));
        return schedule;
    }

    /** The living threads that the engine has started. */
    static List<Thread> engineThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("fpco-"))
                .toList();
    }

    /** A background solve's own thread completes the future, so it ends just after that. */
    static void assertEngineThreadsEnd() throws InterruptedException {
        for (Thread thread : engineThreads()) {
            thread.join(20_000);
        }
        assertThat(engineThreads()).isEmpty();
    }
}
