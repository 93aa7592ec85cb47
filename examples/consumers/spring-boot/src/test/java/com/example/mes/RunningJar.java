package com.example.mes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;

/** The executable jar in a process of its own, on a free loopback port. */
final class RunningJar {

    static final Path JAR = Path.of("target", "scheduling-service.jar");
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final Path LOG = Path.of("target", "service.log");
    private static final Pattern STARTED = Pattern.compile("started on port (\\d+) ");

    private final HttpClient client = HttpClient.newHttpClient();
    private final Process process;
    private final URI address;

    RunningJar() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        process = new ProcessBuilder(
                        java,
                        "-jar",
                        JAR.toString(),
                        "--server.port=0",
                        "--scheduling.max-running=1",
                        "--scheduling.max-kept=2")
                .redirectErrorStream(true)
                .redirectOutput(LOG.toFile())
                .start();
        // A service that never comes up must not outlive the tests either.
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        await().atMost(PATIENCE).until(() -> port().isPresent() || !process.isAlive());
        address = URI.create("http://127.0.0.1:"
                + port().orElseThrow(() -> new AssertionError("No start: see " + LOG.toAbsolutePath())));
    }

    HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return client.send(request(path).build(), BodyHandlers.ofString());
    }

    HttpResponse<String> post(String path, String json) throws IOException, InterruptedException {
        HttpRequest request = request(path)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(json))
                .build();
        return client.send(request, BodyHandlers.ofString());
    }

    void shutDown() {
        process.destroy();
        await().atMost(PATIENCE).until(() -> !process.isAlive());
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(address.resolve(path)).timeout(PATIENCE);
    }

    private static Optional<String> port() throws IOException {
        return STARTED.matcher(Files.readString(LOG, ISO_8859_1))
                .results()
                .map(match -> match.group(1))
                .findFirst();
    }
}
