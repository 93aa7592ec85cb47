package fpco.engine.bounds;

/** A constraint that tightens bounds on a {@link Trail} and gives its reasons. */
abstract class Propagator {
    static final int CHEAP = 0;
    static final int DEAR = 1;
    static final int DEAREST = 2;

    /** Cheaper propagators reach their fixed point before a dearer one runs. */
    final int cost;

    boolean isQueued;

    Propagator(int cost) {
        this.cost = cost;
    }

    /** False if the constraint cannot hold; the premises of that are then on the trail. */
    abstract boolean propagate(Trail trail);
}
