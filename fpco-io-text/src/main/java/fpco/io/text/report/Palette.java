package fpco.io.text.report;

import java.util.List;

/** The bars' colours: those that Okabe and Ito chose to stay apart under colour blindness. */
final class Palette {
    /** A fill, and the ink that is legible on it. */
    record Colour(String fill, String ink) {}

    private static final String DARK = "#000";

    static final List<Colour> COLOURS = List.of(
            new Colour("#0072b2", "#fff"),
            new Colour("#e69f00", DARK),
            new Colour("#009e73", DARK),
            new Colour("#56b4e9", DARK),
            new Colour("#cc79a7", DARK),
            new Colour("#f0e442", DARK),
            new Colour("#d55e00", DARK));

    private Palette() {}

    static Colour of(Order order) {
        return COLOURS.get(order.index() % COLOURS.size());
    }

    /** The classes that the report's scripts give to bars, swatches and labels. */
    static String css() {
        StringBuilder css = new StringBuilder();
        for (int index = 0; index < COLOURS.size(); index++) {
            Colour colour = COLOURS.get(index);
            css.append(".c" + index + " { fill: " + colour.fill() + "; background: " + colour.fill() + "; }\n");
            css.append(".on-c" + index + " { fill: " + colour.ink() + "; }\n");
        }
        return css.toString();
    }
}
