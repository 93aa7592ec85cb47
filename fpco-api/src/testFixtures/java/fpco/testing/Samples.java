package fpco.testing;

import fpco.api.Problem;

/** Problems whose answers are known. */
public final class Samples {
    private Samples() {}

    /** The example of Liu et al. (2024), Table 1. Its optimal makespan is 53. */
    public static Problem table1() {
        return Problem.builder()
                .name("liu-2024-table-1")
                .machines("M1", "M2", "M3", "M4")
                .fixtures("F1", "F2", "F3", "F4", "F5")
                .product(
                        "P1",
                        p -> p.operation("O1", o -> o.on("M1", 12).on("M2", 10).heldBy("F1", "F2"))
                                .operation("O2", o -> o.on("M1", 5).on("M2", 5).heldBy("F1", "F2"))
                                .operation("O3", o -> o.on("M3", 8).on("M4", 8).heldBy("F3"))
                                .operation(
                                        "O4", o -> o.on("M3", 10).on("M4", 11).heldBy("F3")))
                .product(
                        "P2",
                        p -> p.operation("O1", o -> o.on("M1", 15).on("M2", 15).heldBy("F1", "F2"))
                                .operation("O2", o -> o.on("M3", 8).on("M4", 9).heldBy("F3"))
                                .operation(
                                        "O3", o -> o.on("M3", 12).on("M4", 10).heldBy("F3")))
                .product(
                        "P3",
                        p -> p.operation("O1", o -> o.on("M1", 6).on("M3", 6).heldBy("F4"))
                                .operation("O2", o -> o.on("M1", 8).on("M3", 8).heldBy("F4"))
                                .operation("O3", o -> o.on("M2", 10).on("M4", 9).heldBy("F5")))
                .build();
    }
}
