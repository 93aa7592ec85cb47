package fpco.engine.mip;

/**
 * An operation on one of its machines. Its X variables are consecutive, one for each fixture that may
 * hold it there, or a single one if it needs none.
 */
final class Placement {
    final int operation;
    final int machine;
    final long time;

    /** Never empty; just {@link fpco.engine.model.Model#NONE} for an operation that needs no fixture. */
    final int[] fixtures;

    final int firstColumn;

    Placement(int operation, int machine, long time, int[] fixtures, int firstColumn) {
        this.operation = operation;
        this.machine = machine;
        this.time = time;
        this.fixtures = fixtures;
        this.firstColumn = firstColumn;
    }
}
