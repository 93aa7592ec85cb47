package fpco.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** One run of the command line, in this process. */
record Invocation(int exitCode, String out, String err) {
    static final Path TABLE_1 = Path.of("problems", "table1.json");
    static final Path PLANT = Path.of("problems", "plant.json");
    static final Path SHOP = Path.of("problems", "shop.json");
    static final Path ROUTING = Path.of("problems", "routing.csv");

    static Invocation run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false);
        int exitCode = new Main(terminal, new Interruption())
                .run(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Invocation(exitCode, out.toString(), err.toString());
    }

    Invocation exits(int expected) {
        assertThat(exitCode).as(this::toString).isEqualTo(expected);
        return this;
    }

    /** Bad input gets exit code 2, its cause on standard error, and no stack trace. */
    void isRefusedWith(String... words) {
        exits(ExitCode.BAD_INPUT);
        assertThat(err).contains(words).doesNotContain("\tat ", "Exception");
        assertThat(out).isEmpty();
    }
}
