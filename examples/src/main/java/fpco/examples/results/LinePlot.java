package fpco.examples.results;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A plot of a few functions, as SVG. A function is drawn where it is not NaN. */
public final class LinePlot {
    private record Point(double x, double y) {}

    private record Line(String name, List<Point> points) {}

    private static final int WIDTH = 760;
    private static final int LEFT = 72;
    private static final int RIGHT = WIDTH - 28;
    private static final int TOP = 44;
    private static final int BOTTOM = 364;
    private static final int LEGEND = BOTTOM + 64;
    private static final int LEGEND_ROW = 20;
    private static final int SAMPLES = 330;
    // The palette of Okabe and Ito (2008) suits colour-blind readers, and the dashes suit a grey print.
    private static final List<String> COLOURS = List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#000");
    private static final List<String> DASHES = List.of("none", "8 4", "2 3", "10 3 2 3", "5 5");

    private final String title;
    private final Axis xAxis;
    private final String yLabel;
    private final List<Line> lines = new ArrayList<>();

    public LinePlot(String title, Axis xAxis, String yLabel) {
        this.title = title;
        this.xAxis = xAxis;
        this.yLabel = yLabel;
    }

    /** Adds a function, up to {@code lastX}. */
    public void add(String name, DoubleUnaryOperator function, double lastX) {
        List<Point> points = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(sample -> Math.min(lastX, xAxis.valueAt((double) sample / SAMPLES)))
                .distinct()
                .mapToObj(x -> new Point(x, function.applyAsDouble(x)))
                .filter(point -> Double.isFinite(point.y()))
                .toList();
        lines.add(new Line(points.isEmpty() ? name + " (nothing to show)" : name, points));
    }

    public String toSvg() {
        DoubleSummaryStatistics values = lines.stream()
                .flatMap(line -> line.points().stream())
                .mapToDouble(Point::y)
                .summaryStatistics();
        Axis yAxis = values.getCount() == 0
                ? Axis.linear(yLabel, 0, 1)
                : Axis.linear(yLabel, values.getMin(), values.getMax());
        int height = LEGEND + LEGEND_ROW * lines.size();
        StringBuilder svg = new StringBuilder(String.format(Locale.ROOT, """
                <svg xmlns="http://www.w3.org/2000/svg" role="img" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
                font-family="sans-serif" font-size="12" fill="#222">
                <title>%3$s</title>
                <rect width="100%%" height="100%%" fill="#fff"/>
                <text x="%4$d" y="26" font-size="15" font-weight="bold">%3$s</text>
                """, WIDTH, height, escaped(title), LEFT));
        drawAxes(svg, yAxis);
        for (int index = 0; index < lines.size(); index++) {
            drawLine(svg, yAxis, index);
        }
        return svg.append("</svg>\n").toString();
    }

    private void drawAxes(StringBuilder svg, Axis yAxis) {
        for (double tick : xAxis.ticks()) {
            svg.append(gridLine("M" + at(across(tick), TOP) + "V" + BOTTOM))
                    .append(text(across(tick), BOTTOM + 18, "middle", Figures.plain(tick)));
        }
        for (double tick : yAxis.ticks()) {
            svg.append(gridLine("M" + at(LEFT, down(yAxis, tick)) + "H" + RIGHT))
                    .append(text(LEFT - 8, down(yAxis, tick) + 4, "end", Figures.plain(tick)));
        }
        svg.append(text((LEFT + RIGHT) / 2.0, BOTTOM + 38, "middle", xAxis.label()))
                .append("<g transform=\"rotate(-90)\">")
                .append(text(-(TOP + BOTTOM) / 2.0, 18, "middle", yAxis.label()))
                .append("</g>\n");
    }

    private void drawLine(StringBuilder svg, Axis yAxis, int index) {
        Line line = lines.get(index);
        String colour = COLOURS.get(index % COLOURS.size());
        int legendY = LEGEND + LEGEND_ROW * index;
        StringBuilder path = new StringBuilder("M" + at(LEFT, legendY - 4) + "h36");
        List<Point> points = line.points();
        for (int i = 0; i < points.size(); i++) {
            boolean onAFlat = i > 0
                    && i + 1 < points.size()
                    && points.get(i - 1).y() == points.get(i).y()
                    && points.get(i + 1).y() == points.get(i).y();
            if (!onAFlat) {
                path.append(i == 0 ? "M" : "L")
                        .append(at(
                                across(points.get(i).x()),
                                down(yAxis, points.get(i).y())));
            }
        }
        svg.append("<path d=\"" + path + "\" fill=\"none\" stroke=\"" + colour
                + "\" stroke-width=\"2\" stroke-dasharray=\"" + DASHES.get(index % DASHES.size()) + "\"/>\n");
        if (!points.isEmpty()) {
            Point last = points.get(points.size() - 1);
            svg.append("<circle r=\"3.5\" fill=\"" + colour + "\" transform=\"translate("
                    + at(across(last.x()), down(yAxis, last.y())) + ")\"/>\n");
        }
        svg.append(text(LEFT + 44, legendY, "start", line.name()));
    }

    private double across(double x) {
        return LEFT + xAxis.shareOf(x) * (RIGHT - LEFT);
    }

    private static double down(Axis yAxis, double y) {
        return BOTTOM - yAxis.shareOf(y) * (BOTTOM - TOP);
    }

    private static String at(double x, double y) {
        return Figures.fixed(x, 1) + "," + Figures.fixed(y, 1);
    }

    private static String gridLine(String path) {
        return "<path d=\"" + path + "\" stroke=\"#ddd\"/>\n";
    }

    private static String text(double x, double y, String anchor, String text) {
        return "<text x=\"" + Figures.fixed(x, 1) + "\" y=\"" + Figures.fixed(y, 1) + "\" text-anchor=\"" + anchor
                + "\">" + escaped(text) + "</text>\n";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("\\p{Cntrl}", " ");
    }
}
