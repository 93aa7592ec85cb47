package fpco.engine.search;

import fpco.api.StopReason;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Tells every thread of a solve when time is up, or the caller has cancelled or interrupted it. */
final class StopSignal implements BooleanSupplier {
    private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE / 2);

    private volatile boolean cancelled;
    private volatile @Nullable Thread owner;
    private volatile long began;
    private volatile long allowed = LONGEST.toNanos();

    /** Starts the clock, and watches the calling thread for an interrupt. */
    void begin(@Nullable Duration limit) {
        began = System.nanoTime();
        owner = Thread.currentThread();
        if (limit != null && limit.compareTo(LONGEST) < 0) {
            allowed = limit.toNanos();
        }
    }

    void end() {
        owner = null;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isOwnedByCurrentThread() {
        return owner == Thread.currentThread();
    }

    /** Ends the search earlier by the time that handing over the result will take. */
    void reserve(long nanos) {
        long limit = allowed;
        allowed = limit - nanos;
    }

    void cancel() {
        cancelled = true;
    }

    boolean isCancelled() {
        Thread watched = owner;
        if (!cancelled && watched != null && watched.isInterrupted()) {
            cancelled = true;
        }
        return cancelled;
    }

    @Override
    public boolean getAsBoolean() {
        return isCancelled() || System.nanoTime() - began >= allowed;
    }

    /** Why the signal has fired. */
    StopReason reason() {
        return isCancelled() ? StopReason.CANCELLED : StopReason.TIME;
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }
}
