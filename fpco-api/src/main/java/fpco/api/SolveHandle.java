package fpco.api;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A solve that runs in the background. Any thread may use it. */
public interface SolveHandle {

    /** {@return the best schedule so far; empty until there is one} */
    Optional<Schedule> bestSoFar();

    /**
     * {@return the result to come} It completes exceptionally if an operator or a listener fails.
     */
    CompletableFuture<SolveResult> result();

    /**
     * Stops the solve, and waits until it has ended.
     *
     * @return the result, with the best schedule so far
     */
    SolveResult stop();
}
