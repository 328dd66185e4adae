package org.crimf.internal.attack.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.crimf.internal.attack.Attack;
import org.crimf.internal.attack.Proof;
import org.crimf.internal.attack.Ranking;
import org.crimf.internal.attack.Threat;
import org.crimf.internal.encoding.Decoder;
import org.crimf.internal.encoding.Encoder;
import org.crimf.internal.work.Tally;

/**
 * An attack search in rounds, highest bounds first. A round's tasks all start from the same
 * threshold, and what they return is merged in order. So the upper bound falls as it goes, a poor
 * first guess wastes little, and nothing depends on how many threads there are.
 */
public final class FlowProof implements Proof {
  private static final long LEAST_EFFORT = 10_000;
  private static final long MOST_EFFORT = 40_000;
  private static final int LEAST_TASKS = 8;
  private static final int MOST_TASKS = 256;

  /** With more open subtrees than this, rounds take the lowest bounds, which soon close. */
  private static final int CROWDED = 20_000;

  /** A round stops this share of the way from the threshold up to the highest bound. */
  private static final double CAUTION = 0.6;

  /** Within this share of the threshold, it goes all the way. */
  private static final double NEAR = 0.02;

  private static final Comparator<Subtree> BY_BOUND = (a, b) -> Double.compare(a.bound, b.bound);

  private final TaskRunner runner;
  private final Threat threat;
  private final BitSet safe;
  private final Ranking ranking;

  /** In rising order of bound. */
  private final List<Subtree> open = new ArrayList<>();

  private final SketchRecord record;
  private boolean sketched;

  /** A bound from before the search left the sketch and started again. */
  private double earlierBound = Double.POSITIVE_INFINITY;

  private long work;

  public FlowProof(
      TaskRunner runner, Threat threat, BitSet safe, Ranking ranking, SketchRecord record) {
    this.record = record;
    sketched = record.pays();
    this.runner = runner;
    this.threat = threat;
    this.safe = safe;
    this.ranking = ranking;
    open.add(Subtree.root(threat, safe));
  }

  @Override
  public Ranking ranking() {
    return ranking;
  }

  @Override
  public void advance(Tally tally) {
    dropClosed();
    if (open.isEmpty()) {
      return;
    }
    // Rounds grow with the work done, so that an interrupted one wastes only a small share.
    int scale = runner.roundScale();
    long effort = Math.min(Math.max(work / (8 * MOST_TASKS), LEAST_EFFORT), MOST_EFFORT);
    long earned = work / ((scale == 1 ? 8 : 2) * effort);
    long wanted = Math.min(Math.max(earned, (long) LEAST_TASKS * scale), (long) MOST_TASKS * scale);
    int size = (int) Math.min(open.size(), wanted);
    boolean crowded = open.size() > CROWDED * scale;
    // A floor keeps tasks short, and a cluster pays for each round, however short.
    double floor = crowded || scale > 1 ? ranking.threshold() : floor();
    while (!crowded && size > 1 && open.get(open.size() - size).bound <= floor) {
      size--;
    }
    List<Subtree> taken =
        crowded ? open.subList(0, size) : open.subList(open.size() - size, open.size());
    List<SubtreeTask> tasks = new ArrayList<>();
    for (int at = size - 1; at >= 0; at--) {
      tasks.add(
          new SubtreeTask(
              taken.get(at), sketched, ranking.threshold(), floor, ranking.size(), effort));
    }
    List<SubtreeTask.Outcome> outcomes = runner.run(threat, safe, tasks);
    taken.clear();
    tally.attackProblems += work == 0 ? 1 : 0;
    for (SubtreeTask.Outcome outcome : outcomes) {
      for (Attack attack : outcome.found()) {
        ranking.offer(attack);
      }
      open.addAll(outcome.open());
      record.add(outcome);
      work += 1 + outcome.work();
      tally.attackNodes += outcome.nodes();
    }
    open.sort(BY_BOUND);
    dropClosed();
    if (sketched && !record.pays() && !open.isEmpty()) {
      sketched = false;
      earlierBound = highestBound();
      open.clear();
      open.add(Subtree.root(threat, safe));
    }
  }

  @Override
  public boolean isClosed() {
    return open.isEmpty() || highestBound() <= ranking.threshold();
  }

  @Override
  public double upperBound() {
    double worst = ranking.worst().cost();
    return isClosed() ? worst : Math.max(worst, Math.min(earlierBound, highestBound()));
  }

  @Override
  public long work() {
    return work;
  }

  @Override
  public void save(Encoder out) {
    out.count(work).flag(sketched).number(earlierBound).list(open, subtree -> subtree.write(out));
  }

  @Override
  public void restore(Decoder in) {
    work = in.count();
    sketched = in.flag();
    earlierBound = in.number();
    open.clear();
    open.addAll(in.list(() -> Subtree.read(in)));
  }

  private double floor() {
    double threshold = ranking.threshold();
    double gap = highestBound() - threshold;
    return threshold < 0 || gap <= NEAR * threshold ? threshold : threshold + CAUTION * gap;
  }

  private void dropClosed() {
    int closed = 0;
    while (closed < open.size() && open.get(closed).bound <= ranking.threshold()) {
      closed++;
    }
    open.subList(0, closed).clear();
  }

  private double highestBound() {
    return open.get(open.size() - 1).bound;
  }
}
