package com.example.mes;

import fpco.api.Limits;
import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.unit.DataSize;

/** How much of the server the solves may take. */
@ConfigurationProperties("scheduling")
record Capacity(int maxRunning, int maxKept, Duration maxTimeLimit, DataSize maxProblemSize, int maxOperations) {

    Limits problemLimits() {
        return Limits.builder()
                .maxFileBytes(maxProblemSize.toBytes())
                .maxOperations(maxOperations)
                .build();
    }
}
