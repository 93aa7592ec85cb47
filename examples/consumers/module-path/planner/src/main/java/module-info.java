module com.example.planner {
    requires fpco.api;
    requires fpco.io.json;
}
