package fpco.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailuresTest {
    private final StringWriter err = new StringWriter();
    private final Terminal terminal = new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), false);

    @Test
    void runningOutOfMemoryInASolveIsExplained() {
        int exitCode = Failures.report(new ExecutionException(new OutOfMemoryError()), terminal);

        assertThat(exitCode).isEqualTo(5);
        assertThat(err.toString()).contains("JAVA_OPTS=-Xmx").hasLineCount(1);
    }

    @Test
    void aFailedOutputDoesNotLoseTheNext(@TempDir Path directory) {
        Path second = directory.resolve("plan.json");
        Outputs outputs =
                Outputs.checked(List.of(directory.resolve("plan.csv"), second), List.of("csv", "json"), List.of());

        int exitCode = outputs.write(terminal, (file, extension) -> {
            if (extension.equals("csv")) {
                throw new IOException("No space left on device");
            }
            Files.writeString(file, "saved");
        });

        assertThat(exitCode).isEqualTo(5);
        assertThat(second).hasContent("saved");
        assertThat(err.toString()).contains("plan.csv was not written", "No space left");
    }

    @Test
    void controlCharactersInAMessageAreShownAndNotObeyed() {
        terminal.message("M\033[2J");

        assertThat(err.toString()).startsWith("M\\u001b[2J");
    }
}
