package fpco.spi;

/** The times of a decoded chromosome. The engine implements this, and it may gain methods. */
public interface Evaluation {

    /** {@return the value of the problem's objective, with no penalty} */
    long objective();

    /** {@return the latest end} */
    long makespan();

    /**
     * {@return when an operation starts}
     *
     * @param operation the operation's index
     */
    long start(int operation);

    /**
     * {@return when an operation ends}
     *
     * @param operation the operation's index
     */
    long end(int operation);

    /** {@return the indexes of the operations that decide the objective} */
    int[] criticalOperations();
}
