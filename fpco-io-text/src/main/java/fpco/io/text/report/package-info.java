/**
 * The HTML report and the SVG chart. {@code Timeline} works out once what there is to show; {@code SvgChart} draws it,
 * and {@code ReportPage} hands it to the scripts that are this package's resources. Not exported.
 */
@NullMarked
package fpco.io.text.report;

import org.jspecify.annotations.NullMarked;
