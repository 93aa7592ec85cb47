package fpco.engine.bounds;

import fpco.engine.timing.Timing;
import fpco.spi.Chromosome;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** A proved bound on the objective, which work can raise. For one thread at a time. */
public final class LowerBound {
    private final long value;

    /** Computes the bounds that need no search, in near-linear time. */
    public LowerBound(Timing timing) {
        value = SimpleBounds.of(new Routes(timing));
    }

    /** No schedule has a smaller objective. */
    public long value() {
        return value;
    }

    /** Whether more work cannot help. */
    public boolean isExhausted() {
        return true;
    }

    /** Works on the bound. */
    public void improve(long upperBound, long effort, BooleanSupplier stop) {}

    /** A feasible chromosome that is worth a local search, if one has turned up since the last call. */
    public Optional<Chromosome> takeSuggestion() {
        return Optional.empty();
    }
}
