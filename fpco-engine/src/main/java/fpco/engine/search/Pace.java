package fpco.engine.search;

/** Where one lane is in the run, for the built-in operators that suit their effort to it. */
final class Pace {
    /** The local search's occasions. */
    enum Stage {
        NEWCOMER,
        CHILD,
        NEIGHBOUR
    }

    long generation;
    long lowerBound;
    Stage stage = Stage.NEWCOMER;
}
