package fpco.io.text.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a chart can show besides plain operations. A legend lists those that occur. */
enum Symbol {
    CHANGEOVER("Changeover"),
    BREAK("Break"),
    MAINTENANCE("Maintenance"),
    PREVIOUS("Earlier work"),
    INSTANT("Takes no time"),
    LATE("Ends past due"),
    BOTTLENECK("Bottleneck");

    private final String label;

    Symbol(String label) {
        this.label = label;
    }

    static List<Symbol> in(Timeline timeline) {
        return Arrays.stream(values())
                .filter(symbol -> timeline.lanes().stream().anyMatch(lane -> symbol.occurs(timeline, lane)))
                .toList();
    }

    String label() {
        return label;
    }

    String className() {
        return name().toLowerCase(Locale.ROOT);
    }

    private boolean occurs(Timeline timeline, Lane lane) {
        return switch (this) {
            case CHANGEOVER -> !lane.changeovers().isEmpty();
            case BREAK -> !lane.breaks().isEmpty();
            case MAINTENANCE -> !lane.maintenance().isEmpty();
            case PREVIOUS -> lane.previous().isPresent();
            case INSTANT -> lane.bars().stream().anyMatch(Lane.Bar::isInstant);
            case LATE -> lane.bars().stream().anyMatch(bar -> timeline.endsLate(bar.operation()));
            case BOTTLENECK -> timeline.bottlenecks().contains(lane.machine());
        };
    }
}
