/** Job shop files and CSV routing tables in; dispatch lists, Gantt charts and reports out. */
module fpco.io.text {
    requires transitive fpco.api;
    requires org.apache.commons.csv;
    requires static org.jspecify;

    exports fpco.io.text;
}
