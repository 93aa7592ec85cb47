package fpco.examples.experiment;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.inference.WilcoxonSignedRankTest;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;

/**
 * Wilcoxon's two-sided signed-rank test of paired differences, of which a negative one is a win.
 *
 * <p>Commons Math ranks a zero difference as a negative one and ignores tied ranks, and schedules have plenty of both.
 * So zeros are dropped here, as Wilcoxon did, and the library's exact test gets only small samples without ties. The
 * rest take the normal approximation, corrected for ties and for continuity.
 */
record SignedRankTest(int wins, int ties, int losses, boolean favoursWins, double p) {
    /** The exact test enumerates every pattern of signs. */
    private static final int MOST_FOR_EXACT_TEST = 20;

    static SignedRankTest of(double[] differences) {
        double[] nonZero =
                Arrays.stream(differences).filter(difference -> difference != 0).toArray();
        int ties = differences.length - nonZero.length;
        if (nonZero.length == 0) {
            return new SignedRankTest(0, ties, 0, false, 1);
        }
        double[] ranks = new NaturalRanking(TiesStrategy.AVERAGE)
                .rank(Arrays.stream(nonZero).map(Math::abs).toArray());
        double signedRankSum = IntStream.range(0, ranks.length)
                .mapToDouble(pair -> Math.copySign(ranks[pair], nonZero[pair]))
                .sum();
        boolean exact = ranks.length <= MOST_FOR_EXACT_TEST
                && Arrays.stream(ranks).distinct().count() == ranks.length;
        double p = exact
                ? new WilcoxonSignedRankTest().wilcoxonSignedRankTest(nonZero, new double[nonZero.length], true)
                : approximateP(signedRankSum, ranks);
        int wins = (int)
                Arrays.stream(nonZero).filter(difference -> difference < 0).count();
        return new SignedRankTest(wins, ties, nonZero.length - wins, signedRankSum < 0, Math.min(1, p));
    }

    /** With random signs, the sum has mean 0 and the squared ranks as its variance, whatever the ties. */
    private static double approximateP(double signedRankSum, double[] ranks) {
        double deviation =
                Math.sqrt(Arrays.stream(ranks).map(rank -> rank * rank).sum());
        return 2 * new NormalDistribution(0, deviation).cumulativeProbability(1 - Math.abs(signedRankSum));
    }

    int pairs() {
        return wins + ties + losses;
    }
}
