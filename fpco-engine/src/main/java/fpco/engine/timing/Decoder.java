package fpco.engine.timing;

import fpco.engine.model.Model;
import fpco.spi.Chromosome;

/** Turns well-formed chromosomes into times. It does not look at where fixtures are mounted. For one thread. */
public final class Decoder {
    private final Timing timing;
    private final Model model;
    private final IdleGaps[] gaps;
    private final int[] nextOperation;

    public Decoder(Timing timing) {
        this.timing = timing;
        model = timing.model;
        gaps = new IdleGaps[model.machineCount];
        for (int machine = 0; machine < gaps.length; machine++) {
            gaps[machine] = new IdleGaps(timing, machine);
        }
        nextOperation = new int[model.unitCount];
    }

    /** Starts each operation in turn as early as it can, in an earlier idle gap if one holds it. */
    public Timetable decode(Chromosome chromosome) {
        return decode(chromosome, true);
    }

    /** Starts each operation as early as it can without changing the order on any machine. */
    public Timetable decodeInOrder(Chromosome chromosome) {
        return decode(chromosome, false);
    }

    private Timetable decode(Chromosome chromosome, boolean fillGaps) {
        for (IdleGaps idle : gaps) {
            idle.clear();
        }
        System.arraycopy(model.firstOperation, 0, nextOperation, 0, model.unitCount);
        long[] start = new long[model.operationCount];
        long[] end = new long[model.operationCount];
        for (int position = 0; position < start.length; position++) {
            int unit = chromosome.unitAt(position);
            int operation = nextOperation[unit]++;
            int machine = chromosome.machineOf(operation);
            long ready = operation == model.firstOperation[unit] ? model.unitReady[unit] : end[operation - 1];
            long work = model.time(model.stepOf[operation], machine);
            gaps[machine].book(operation, chromosome.fixtureOf(operation), work, ready, fillGaps, start, end);
        }
        return new Timetable(timing, chromosome, start, end);
    }
}
