package com.example.mes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fpco.api.Problem;
import fpco.api.ProblemBuilder;
import fpco.api.Schedule;
import fpco.api.ScheduleValidator;
import fpco.io.json.ProblemJson;
import fpco.io.json.ScheduleJson;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SchedulingServiceIT {

    private static final Problem SMALL = Problem.builder()
            .machines("M1", "M2")
            .fixtures("F1")
            .product(
                    "Gehäuse 箱",
                    p -> p.quantity(2)
                            .operation("10", o -> o.on("M1", 4).on("M2", 5).heldBy("F1"))
                            .operation("20", o -> o.on("M2", 1)))
            .build();

    private static RunningJar service;

    @BeforeAll
    static void start() throws IOException {
        service = new RunningJar();
    }

    @AfterAll
    static void shutDown() {
        if (service != null) {
            service.shutDown();
        }
    }

    @Test
    void aSubmittedProblemIsSolved() throws Exception {
        String solve = submit(SMALL, 1);

        assertThat(awaitEnd(solve).get("makespan").asLong()).isEqualTo(9);
        assertThat(ScheduleValidator.validate(SMALL, scheduleOf(solve))).isEmpty();
    }

    @Test
    void aStoppedSolveKeepsItsBestSchedule() throws Exception {
        Problem problem = hardJobShop();
        String solve = submit(problem, 600);
        JsonNode running = pollUntil(solve, progress -> progress.has("makespan"));
        Schedule early = scheduleOf(solve);

        JsonNode stopped = json(service.post(solve + "/stop", ""));

        assertThat(running.get("status").asText()).isEqualTo("RUNNING");
        assertThat(ScheduleValidator.validate(problem, early)).isEmpty();
        assertThat(stopped.get("stopReason").asText()).isEqualTo("CANCELLED");
        Schedule best = scheduleOf(solve);
        assertThat(ScheduleValidator.validate(problem, best)).isEmpty();
        assertThat(best.makespan()).isEqualTo(stopped.get("makespan").asLong()).isLessThanOrEqualTo(early.makespan());
    }

    @Test
    void aBusyServiceRefusesAnotherSolve() throws Exception {
        String solve = submit(hardJobShop(), 600);

        HttpResponse<String> second = service.post("/solves", ProblemJson.toJson(SMALL));
        service.post(solve + "/stop", "");

        assertThat(second.statusCode()).isEqualTo(429);
    }

    @Test
    void anInfeasibleProblemIsExplained() throws Exception {
        String solve = submit(
                SMALL.toBuilder()
                        .product(
                                "P2",
                                p -> p.operation("10", o -> o.on("M1", 1).heldBy("F1"))
                                        .operation("20", o -> o.on("M2", 1).heldBy("F1")))
                        .build(),
                60);

        JsonNode ended = awaitEnd(solve);

        assertThat(ended.get("status").asText()).isEqualTo("INFEASIBLE");
        assertThat(ended.get("conflict").asText()).contains("F1");
        assertThat(service.get(solve + "/schedule").statusCode()).isEqualTo(404);
    }

    @Test
    void aFaultyProblemIsRefusedWithItsFaults() throws Exception {
        HttpResponse<String> response =
                service.post("/solves", ProblemJson.toJson(SMALL).replace("quantity", "quantiy"));

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(json(response).get("faults").get(0).asText()).contains("quantiy");
    }

    @Test
    void aTimeLimitOutOfRangeIsRefused() throws Exception {
        HttpResponse<String> response = service.post("/solves?seconds=601", ProblemJson.toJson(SMALL));

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(json(response).get("detail").asText()).contains("1 to 600");
    }

    @Test
    void onlyTheLatestSolvesAreKept() throws Exception {
        List<String> solves = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            solves.add(submit(SMALL, 1));
            awaitEnd(solves.get(i));
        }

        assertThat(service.get(solves.get(0)).statusCode()).isEqualTo(404);
        assertThat(service.get(solves.get(1)).statusCode()).isEqualTo(200);
    }

    @Test
    void theJarHoldsTheJacksonThatBootManages() throws IOException {
        try (ZipFile jar = new ZipFile(RunningJar.JAR.toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.contains("jackson-core")))
                    .containsExactly(
                            "BOOT-INF/lib/jackson-core-" + System.getProperty("boot.jackson.version") + ".jar");
        }
    }

    /** A random 25 by 25 job shop, whose optimum no solver proves in minutes. */
    private static Problem hardJobShop() {
        Random random = new Random(1);
        List<String> machines =
                IntStream.rangeClosed(1, 25).mapToObj(m -> "M" + m).toList();
        ProblemBuilder shop = Problem.builder().machines(machines.toArray(String[]::new));
        for (int job = 1; job <= 25; job++) {
            List<String> route = new ArrayList<>(machines);
            Collections.shuffle(route, random);
            shop.product(
                    "J" + job,
                    p -> route.forEach(machine ->
                            p.operation("on " + machine, o -> o.on(machine, random.nextInt(1, 100)))));
        }
        return shop.build();
    }

    private static String submit(Problem problem, int seconds) throws Exception {
        HttpResponse<String> response = service.post("/solves?seconds=" + seconds, ProblemJson.toJson(problem));
        assertThat(response.statusCode()).as(response.body()).isEqualTo(202);
        return response.headers().firstValue("Location").orElseThrow();
    }

    private static JsonNode awaitEnd(String solve) {
        return pollUntil(solve, progress -> progress.has("stopReason"));
    }

    private static JsonNode pollUntil(String solve, Predicate<JsonNode> condition) {
        return await().atMost(RunningJar.PATIENCE).until(() -> json(service.get(solve)), condition);
    }

    private static Schedule scheduleOf(String solve) throws Exception {
        return ScheduleJson.parse(service.get(solve + "/schedule").body()).schedule();
    }

    private static JsonNode json(HttpResponse<String> response) throws IOException {
        return new ObjectMapper().readTree(response.body());
    }
}
