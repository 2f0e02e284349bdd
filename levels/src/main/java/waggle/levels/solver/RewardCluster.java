package waggle.levels.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import waggle.levels.model.Level;
import waggle.levels.model.Point;
import waggle.levels.model.Reward;

/** One reward or, on a board with many rewards, several neighbours that the search treats as one. */
record RewardCluster(List<Member> members) {
    // An endless flower counts as this many points, which is about a second of hovering.
    private static final double ENDLESS_WORTH = 60;
    // This penalty for unlike rewards is larger than any distance on a board.
    private static final double UNLIKE_GAP = 1e6;

    /** A reward, by its index in the level, with the finite worth that the search gives it. */
    record Member(int object, Reward reward, Point position, double worth) {
        boolean isEndless() {
            return Double.isInfinite(reward.worth());
        }
    }

    /** Every reward that has points. */
    static List<Member> rewardsOf(Level level) {
        List<Member> rewards = new ArrayList<>();
        for (int i = 0; i < level.objects().size(); i++) {
            if (level.objects().get(i) instanceof Reward reward && reward.worth() > 0) {
                double worth = Double.isInfinite(reward.worth()) ? ENDLESS_WORTH : reward.worth();
                rewards.add(new Member(i, reward, reward.centre(), worth));
            }
        }
        return rewards;
    }

    /**
     * Clusters the rewards by farthest-point traversal: each new cluster forms round the reward that is furthest from
     * all the clusters so far. Rewards that are not alike share a cluster only if there are too few clusters to
     * separate them.
     */
    static List<RewardCluster> of(List<Member> rewards, int most, BiPredicate<Reward, Reward> alike) {
        double[] gaps = new double[rewards.size()];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        int[] nearest = new int[rewards.size()];
        List<RewardCluster> clusters = new ArrayList<>();
        int furthest = 0;
        while (clusters.size() < Math.min(most, rewards.size()) && gaps[furthest] > 0) {
            Member centre = rewards.get(furthest);
            for (int i = 0; i < gaps.length; i++) {
                Member other = rewards.get(i);
                double gap = centre.position.distanceTo(other.position)
                        + (alike.test(centre.reward, other.reward) ? 0 : UNLIKE_GAP);
                if (gap < gaps[i]) {
                    gaps[i] = gap;
                    nearest[i] = clusters.size();
                }
            }
            for (int i = 0; i < gaps.length; i++) {
                furthest = gaps[i] > gaps[furthest] ? i : furthest;
            }
            clusters.add(new RewardCluster(new ArrayList<>()));
        }
        for (int i = 0; i < gaps.length; i++) {
            clusters.get(nearest[i]).members.add(rewards.get(i));
        }
        return clusters;
    }

    List<Point> positions() {
        return members.stream().map(Member::position).toList();
    }

    double worth() {
        return members.stream().mapToDouble(Member::worth).sum();
    }
}
