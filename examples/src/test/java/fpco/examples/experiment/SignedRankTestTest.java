package fpco.examples.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SignedRankTestTest {
    @Test
    void sixDistinctWinsHaveTheExactProbability() {
        SignedRankTest test = SignedRankTest.of(new double[] {-1, -2, -3, -4, -5, -6});

        assertThat(test).isEqualTo(new SignedRankTest(6, 0, 0, true, 2.0 / 64));
    }

    @Test
    void zeroDifferencesAreNoEvidence() {
        assertThat(SignedRankTest.of(new double[40])).isEqualTo(new SignedRankTest(0, 40, 0, false, 1));
        assertThat(SignedRankTest.of(Arrays.copyOf(new double[] {1, 2, 3}, 40)).p())
                .isEqualTo(2.0 / 8);
    }

    @Test
    void aPerfectBalanceHasProbabilityOne() {
        assertThat(SignedRankTest.of(new double[] {1, 2, -3}).p()).isEqualTo(1);
        assertThat(SignedRankTest.of(new double[] {1, -1}).p()).isEqualTo(1);
    }

    /** W+ = 10.5 against a mean of 52.5; the variance is 14 * 15 * 29 / 24 less (6^3 - 6 + 8^3 - 8) / 48. */
    @Test
    void tiedRanksNarrowTheNormalApproximation() {
        double[] differences = {1, 1, 1, -1, -1, -1, -2, -2, -2, -2, -2, -2, -2, -2};

        assertThat(SignedRankTest.of(differences).p()).isCloseTo(0.007251, within(1e-6));
    }
}
