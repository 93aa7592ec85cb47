module com.example.operator {
    requires fpco.api;

    provides fpco.spi.Initializer with
            com.example.operator.UnitByUnit;
}
