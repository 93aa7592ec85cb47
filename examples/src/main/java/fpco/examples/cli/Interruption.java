package fpco.examples.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Ctrl-C, as a request that a solve can honour. It is not a thread interrupt, which would close the very files that
 * the best schedule is being written to.
 */
final class Interruption {
    /** An operator that never returns must not make the process immortal. */
    private static final long PATIENCE_SECONDS = 30;

    private final CountDownLatch commandEnded = new CountDownLatch(1);
    private volatile boolean requested;
    private volatile boolean workToSave;

    /** From now on, the process does not end on a signal before the command has. */
    void holdExit() {
        workToSave = true;
    }

    boolean isRequested() {
        return requested;
    }

    void commandEnded() {
        commandEnded.countDown();
    }

    /** Asks the command to stop, and waits for it if it has work to save. This is the shutdown hook. */
    void request() {
        requested = true;
        try {
            if (workToSave) {
                commandEnded.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
