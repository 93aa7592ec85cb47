/** Problems and schedules as JSON. */
module fpco.io.json {
    requires transitive fpco.api;
    requires com.fasterxml.jackson.core;
    requires static org.jspecify;

    exports fpco.io.json;
}
