package com.example.mes;

import fpco.api.Solver;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/** The scheduling service of an MES. */
@SpringBootApplication
@EnableConfigurationProperties(Capacity.class)
public class SchedulingService {

    public static void main(String[] args) {
        SpringApplication.run(SchedulingService.class, args);
    }

    /** A solver is stateless and thread-safe, so one serves every request. */
    @Bean
    Solver solver() {
        return Solver.create();
    }
}
