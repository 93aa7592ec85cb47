package fpco.examples.cli;

import fpco.api.InputFault;
import fpco.api.InvalidInputException;
import fpco.api.OperatorException;
import fpco.examples.files.FileFaults;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.ExecutionException;

/** Puts whatever ended a command into words and an exit code. Only a fault in code gets a stack trace. */
final class Failures {
    private Failures() {}

    static int report(Throwable failure, Terminal terminal) {
        if (failure instanceof ExecutionException && failure.getCause() != null) {
            return report(failure.getCause(), terminal);
        }
        if (failure instanceof InvalidInputException input) {
            for (InputFault fault : input.faults()) {
                terminal.error(fault.toString());
            }
            return ExitCode.BAD_INPUT;
        }
        // An Error arrives as itself, and carries the name of the operator that it came through.
        for (Throwable note : failure.getSuppressed()) {
            if (note instanceof OperatorException) {
                terminal.error(String.valueOf(note.getMessage()));
            }
        }
        if (ranOutOfMemory(failure)) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            terminal.error("out of memory: the Java heap of " + megabytes + " MB is too small for this work."
                    + " Give it more, as in JAVA_OPTS=-Xmx" + Math.max(512, 4 * megabytes)
                    + "m, or use fewer threads.");
        } else if (failure instanceof OperatorException) {
            terminal.error(String.valueOf(failure.getMessage()));
            if (failure.getCause() != null) {
                failure.getCause().printStackTrace(terminal.err());
            }
        } else if (failure instanceof IOException io) {
            terminal.error(FileFaults.describe(io));
        } else if (failure instanceof UncheckedIOException && failure.getCause() instanceof IOException io) {
            terminal.error(FileFaults.describe(io));
        } else {
            terminal.error("the program, or a plugin, failed. This trace says where:");
            failure.printStackTrace(terminal.err());
        }
        return ExitCode.FAILED;
    }

    private static boolean ranOutOfMemory(Throwable failure) {
        return failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError;
    }
}
