module com.example.planner {
    requires fpco.api;
    // jlink leaves out a service provider that no module requires.
    requires fpco.engine;
    requires fpco.io.json;
    requires fpco.io.text;
}
