package fpco.examples.benchmark;

/** The report of a measurement, in Markdown, and whether a run crashed or gave an invalid schedule. */
public record Findings(String report, boolean anyRunFailed) {}
