package org.crimf.internal.attack.flow;

import java.util.Arrays;
import org.crimf.internal.attack.Threat;
import org.crimf.internal.operations.Backups;
import org.crimf.internal.operations.PricedFlow;

/**
 * Gains for networks with room to spare, where a probe overstates a loss: it moves a facility's
 * whole capacity, however little is used. Here only its customers move, to their {@link Backups}.
 *
 * <p>Each loss may use its weight's share of the room left, of each site's spare capacity, so
 * losses that fit together never overfill a site.
 */
final class BackupBound extends NodeBound {
  /** These gains are so much less work than probes that they pay at this many times the size. */
  private static final double HANDICAP = 1.5;

  /**
   * They get no handicap while the least probe packed is below this share of the mean. Branching on
   * the few large ones then soon lowers the probes' bound.
   */
  private static final double EVEN = 0.85;

  /** Nor do they unless this many times the loss is to spare: else they tighten too slowly. */
  private static final double AMPLE = 3;

  private final Backups backups;

  /** By limit: whether a candidate harms it. */
  private final boolean[] atRisk;

  /** By event: whether a candidate has left since its gain was found. */
  private final boolean[] stale;

  private PricedFlow flow;

  BackupBound(Threat threat, LossPath path) {
    super(threat, path);
    backups = path.backups().orElseThrow();
    atRisk = new boolean[threat.limits().count()];
    stale = new boolean[threat.events()];
    flow = path.intact();
  }

  /** Takes a node that was just evaluated, and tells whether to search it with this bound. */
  boolean takesOver(ProbeBound probes) {
    double rise = probes.evaluate() - probes.cost;
    double lost = 0;
    for (int rank = 0; rank < probes.knapsack.picked(); rank++) {
      lost += probes.size[probes.knapsack.pick(rank)];
    }
    if (!backups.haveRoom(path.limits(), lost)) {
      return false;
    }
    boolean even = probes.knapsack.marginalRate() * probes.room >= EVEN * rise;
    double handicap = even && backups.haveRoom(path.limits(), AMPLE * lost) ? HANDICAP : 1;
    double allowed = handicap * rise;
    setCandidates(probes.candidates());
    room = probes.room;
    readFlow();
    // A few gains usually settle it, so the others are found only if these are small enough.
    for (int rank = 0; rank < probes.knapsack.picked() && allowed >= 0; rank++) {
      allowed -= findGain(probes.knapsack.pick(rank));
    }
    if (allowed < 0) {
      return false;
    }
    findGains();
    return evaluate() - cost <= handicap * rise
        && knapsack.marginalRate() <= handicap * probes.knapsack.marginalRate();
  }

  @Override
  void start() {
    readFlow();
    findGains();
  }

  @Override
  boolean refine() {
    boolean refined = false;
    for (int rank = 0; rank < knapsack.picked() && pairFits(); rank++) {
      if (stale[knapsack.pick(rank)]) {
        findGain(knapsack.pick(rank));
        refined = true;
      }
    }
    return refined;
  }

  /** What is dropped is safe, so the others can count on its spare capacity. */
  @Override
  boolean dropHopeless(double bound, double threshold) {
    int before = count;
    count = 0;
    for (int at = 0; at < before; at++) {
      if (mayExceed(candidates[at], bound, threshold)) {
        candidates[count++] = candidates[at];
      } else {
        setAtRisk(candidates[at], false);
      }
    }
    if (count < before) {
      Arrays.fill(stale, true);
    }
    return count < before;
  }

  @Override
  double[] savedGains() {
    return new double[0];
  }

  @Override
  int takeWorstEvent() {
    int event = super.takeWorstEvent();
    setAtRisk(event, false);
    Arrays.fill(stale, true);
    return event;
  }

  private void readFlow() {
    flow = path.flow();
    cost = flow.cost();
    Arrays.fill(atRisk, false);
    for (int at = 0; at < count; at++) {
      setAtRisk(candidates[at], true);
    }
  }

  private void setAtRisk(int event, boolean risk) {
    for (int limit : path.harm(event).limits) {
      atRisk[limit] = risk;
    }
  }

  private void findGains() {
    for (int at = 0; at < count; at++) {
      findGain(candidates[at]);
    }
    path.countPass();
  }

  private double findGain(int event) {
    double weight = allowance.weight(event);
    int others = Math.min(count - 1, allowance.mostItems(room - weight));
    gain[event] =
        backups.rise(flow, path.harm(event), weight == 0 ? 0 : weight / room, atRisk, others);
    stale[event] = false;
    return gain[event];
  }
}
