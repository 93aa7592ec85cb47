package fpco.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ChromosomeTest {

    @Test
    void aChromosomeSharesNoArrayWithItsCaller() {
        int[] genes = {0, 1};
        Chromosome chromosome = Chromosome.of(genes, genes, genes);
        Chromosome copy = chromosome.withSequence(genes).withMachines(genes).withFixtures(genes);
        genes[0] = 9;
        chromosome.sequence()[0] = 9;
        chromosome.machines()[0] = 9;
        chromosome.fixtures()[0] = 9;

        assertThat(List.of(chromosome.unitAt(0), chromosome.machineOf(0), chromosome.fixtureOf(0)))
                .containsOnly(0);
        assertThat(copy)
                .isEqualTo(chromosome)
                .hasSameHashCodeAs(chromosome)
                .isNotEqualTo(chromosome.withFixtures(genes));
    }

    @Test
    void theMakespanBreaksTiesBetweenIndividuals() {
        Chromosome genes = Chromosome.of(new int[0], new int[0], new int[0]);

        assertThat(List.of(Individual.of(genes, 1, 9), Individual.of(genes, 2, 3), Individual.of(genes, 2, 4)))
                .isSortedAccordingTo(Individual.bestFirst());
        assertThat(Individual.bestFirst().compare(Individual.of(genes, 2, 3), Individual.of(genes, 2, 4)))
                .isNegative();
    }

    @Test
    void aNeighbourhoodThatWasNeverTriedHasNoSuccess() {
        Knowledge knowledge = Knowledge.of(1, List.of("tried", "new"), new long[] {1, 0}, new long[] {3, 0});

        assertThat(List.of(knowledge.successRate(0), knowledge.successRate(1))).containsExactly(0.25, 0.0);
    }
}
