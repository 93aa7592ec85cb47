package fpco.api;

/** What the solver minimises. */
public enum Objective {
    /** The latest end of an operation, counted from time 0. */
    MAKESPAN,

    /** The sum over units of weight times lateness. The makespan breaks ties. */
    TARDINESS
}
