package fpco.examples.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Starts JVMs with this one's options and class path, so that nothing in them is compiled or on the heap yet. They
 * hand their results back as files in a scratch directory.
 */
final class FreshJvm implements AutoCloseable {
    private final Path scratch;
    private final Consumer<String> messages;

    FreshJvm(Consumer<String> messages) throws IOException {
        this.messages = messages;
        scratch = Files.createTempDirectory("fpco-benchmark");
    }

    Path scratch() {
        return scratch;
    }

    /** Runs a main class, whose first argument is the scratch directory, and returns whether it succeeded. */
    boolean run(Class<?> main, Optional<String> heap, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        heap.ifPresent(size -> command.add("-Xmx" + size));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName(), scratch.toString()));
        command.addAll(arguments);

        Path output = scratch.resolve("output.txt");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            int exitCode = process.waitFor();
            if (exitCode != 0) {
                messages.accept("The run ended with exit code " + exitCode + ":\n"
                        + new String(Files.readAllBytes(output), StandardCharsets.UTF_8).strip());
            }
            return exitCode == 0;
        } finally {
            process.destroy();
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(scratch)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(scratch);
    }
}
