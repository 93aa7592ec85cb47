package fpco.examples.cli;

/** What the process tells the script that started it. */
final class ExitCode {
    static final int OK = 0;
    static final int RULE_BROKEN = 1;
    static final int BAD_INPUT = 2;
    static final int INFEASIBLE = 3;
    static final int NO_ANSWER = 4;
    static final int FAILED = 5;
    static final int INTERRUPTED = 130;

    private ExitCode() {}
}
