package org.crimf.internal.attack.flow;

import java.util.Arrays;
import org.crimf.internal.attack.Threat;
import org.crimf.internal.subsets.Allowance;
import org.crimf.internal.subsets.Knapsack;

/**
 * For one node of the search, a bound on how much its candidate events can add to the cost. Each
 * has a <em>gain</em>, and any that fit together add at most the sum of theirs. So the bound is the
 * best packing of gains. Gains of different kinds cannot be mixed.
 */
abstract sealed class NodeBound permits ProbeBound, BackupBound {
  final Allowance allowance;
  final LossPath path;
  final Knapsack knapsack;

  /** By event. */
  final double[] gain;

  final double[] size;

  final int[] candidates;
  int count;
  double room;
  double cost;

  NodeBound(Threat threat, LossPath path) {
    allowance = threat.allowance();
    this.path = path;
    knapsack = new Knapsack(allowance, threat.events());
    gain = new double[threat.events()];
    size = new double[threat.events()];
    candidates = new int[threat.events()];
  }

  /** Finds the node's cost, and a first gain for each candidate. */
  abstract void start();

  /** Tightens a gain of the last packing, and tells whether there was one to tighten. */
  abstract boolean refine();

  /**
   * Drops the candidates that are in no attack above a threshold, if that tightens the others'
   * gains, and tells whether it did. Takes the last packing's bound.
   */
  boolean dropHopeless(double bound, double threshold) {
    return false;
  }

  /** Returns the gains that a later task needs to go on from here. */
  abstract double[] savedGains();

  final void setCandidates(int[] events) {
    count = events.length;
    System.arraycopy(events, 0, candidates, 0, count);
  }

  final int[] candidates() {
    return Arrays.copyOf(candidates, count);
  }

  final Subtree suspend(double bound) {
    return new Subtree(path.events(), candidates(), savedGains(), bound);
  }

  /** Drops the candidates that no longer fit, and if asked, those with nothing left to harm. */
  final void enter(boolean dropHarmless) {
    room = path.room();
    int kept = 0;
    for (int at = 0; at < count; at++) {
      int event = candidates[at];
      size[event] = path.size(event);
      if (allowance.weight(event) <= room && (size[event] > 0 || !dropHarmless)) {
        candidates[kept++] = event;
      }
    }
    count = kept;
  }

  /**
   * Drops the candidates that an event just searched can stand in for: it takes as much of
   * everything, and weighs no more.
   */
  final void dropDominatedBy(int event) {
    int kept = 0;
    for (int at = 0; at < count; at++) {
      int other = candidates[at];
      if (size[other] > size[event]
          || allowance.weight(other) < allowance.weight(event)
          || !path.isWithin(other, event)) {
        candidates[kept++] = other;
      }
    }
    count = kept;
  }

  final boolean allFit() {
    double all = 0;
    for (int at = 0; at < count; at++) {
      all += allowance.weight(candidates[at]);
    }
    return all <= room;
  }

  /** Tells whether two more events may fit. If not, pricing one is less work than bounding it. */
  final boolean pairFits() {
    return 2 * allowance.lightest() <= room;
  }

  /** Returns a cost that no attack below this node exceeds. */
  final double evaluate() {
    return cost + knapsack.pack(candidates, count, gain, room);
  }

  /** Removes and returns the event that adds most to the last packing. */
  int takeWorstEvent() {
    int event = knapsack.pick(0);
    for (int rank = 1; rank < knapsack.picked(); rank++) {
      event = gain[knapsack.pick(rank)] > gain[event] ? knapsack.pick(rank) : event;
    }
    int at = 0;
    while (candidates[at] != event) {
      at++;
    }
    System.arraycopy(candidates, at + 1, candidates, at, --count - at);
    return event;
  }

  /**
   * Gives a child the candidates that can, with a taken event, cost more than the threshold, and
   * returns the bound on such attacks.
   */
  final double narrow(int event, double threshold, NodeBound child) {
    double bound =
        cost + gain[event] + knapsack.pack(candidates, count, gain, room - allowance.weight(event));
    child.count = 0;
    for (int at = 0; at < count; at++) {
      if (mayExceed(candidates[at], bound, threshold)) {
        child.candidates[child.count++] = candidates[at];
      }
    }
    return bound;
  }

  /** Tells whether the last packing's bound stays above the threshold if it must hold an event. */
  final boolean mayExceed(int event, double bound, double threshold) {
    // The margin covers rounding, when a vast gain is taken out again.
    return bound * (1 + 1e-14) - knapsack.penaltyForForcing(event, gain[event]) > threshold;
  }
}
