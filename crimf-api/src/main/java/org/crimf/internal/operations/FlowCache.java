package org.crimf.internal.operations;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.IntToDoubleFunction;

/** Solves for any limits, starting from the nearest of the flows that it solved last. */
public final class FlowCache {
  private static final int MOST_FLOWS = 32;
  private static final long MOST_BYTES = 8 << 20;

  /** Rounding builds up along a chain of flows, so one is not carried further than this. */
  private static final long MOST_PIVOTS = 200_000;

  /** Moving a loss is some work even between twins: this share of making it anew. */
  private static final double LEAST_MOVE = 0.1;

  private final PricedFlow intact;
  private final OperatingProblem problem;

  /** Newest last. */
  private final Deque<PricedFlow> flows = new ArrayDeque<>();

  private final int mostFlows;
  private final int[] gainers;
  private final double[] gains;
  private final int[] losers;
  private int gainerCount;
  private long pivots;
  private int solved;

  /** Takes the flow with no loss. */
  public FlowCache(PricedFlow intact) {
    this.intact = intact;
    problem = intact.problem();
    mostFlows = (int) Math.max(2, Math.min(MOST_FLOWS, MOST_BYTES / intact.bytes()));
    gainers = new int[intact.limits().length];
    losers = new int[gainers.length];
    gains = new double[gainers.length];
  }

  /** Returns the optimal flow at these limits. */
  public PricedFlow at(double[] limits) {
    PricedFlow start = nearest(limits);
    start = start.pivots() < MOST_PIVOTS ? start : intact;
    start = problem.swapsCheaply() ? start : withSharedLosses(start, limits);
    PricedFlow flow = carry(start, limits);
    if (start != intact && flow.isBlurred()) {
      flow = carry(intact, limits);
    }
    if (flow != start) {
      if (!problem.swapsCheaply() && flows.size() == mostFlows && start == flows.getFirst()) {
        // It is still of use, as a node's flow is for all its children.
        keep(start);
      }
      keep(flow);
    }
    return flow;
  }

  /** Returns a cache for another thread, which starts with these flows. */
  public FlowCache fork() {
    FlowCache fork = new FlowCache(intact);
    fork.flows.addAll(flows);
    return fork;
  }

  /** Takes in the flows that a fork has solved. */
  public void join(FlowCache fork) {
    int old = fork.flows.size() - fork.solved;
    for (PricedFlow flow : fork.flows) {
      if (old-- <= 0) {
        keep(flow);
      }
    }
  }

  /** Returns the work so far. */
  public long pivots() {
    return pivots;
  }

  /** Takes in a flow to start from. */
  public void keep(PricedFlow flow) {
    if (flows.size() == mostFlows) {
      flows.removeFirst();
    }
    flows.addLast(flow);
    solved = Math.min(solved + 1, mostFlows);
  }

  /**
   * Undoes the losses that these limits do not share. The next few are likely to share the rest.
   */
  private PricedFlow withSharedLosses(PricedFlow start, double[] limits) {
    double[] higher = new double[limits.length];
    for (int j = 0; j < higher.length; j++) {
      higher[j] = Math.max(start.limit(j), limits[j]);
    }
    PricedFlow flow = Arrays.equals(higher, intact.limits()) ? intact : carry(start, higher);
    if (flow != start && flow != intact) {
      keep(flow);
    }
    return flow;
  }

  private PricedFlow carry(PricedFlow start, double[] limits) {
    if (Arrays.equals(start.limits(), limits)) {
      return start;
    }
    PricedFlow flow = start.movedTo(limits);
    pivots += 1 + flow.pivots() - start.pivots();
    return flow;
  }

  private PricedFlow nearest(double[] limits) {
    if (flows.isEmpty()) {
      return intact;
    }
    double reach = reach(flows.getLast());
    PricedFlow nearest = intact;
    double least = distance(intact.limits(), limits, reach, Double.POSITIVE_INFINITY);
    for (Iterator<PricedFlow> newestFirst = flows.descendingIterator();
        least > 0 && newestFirst.hasNext(); ) {
      PricedFlow flow = newestFirst.next();
      double distance = distance(flow.limits(), limits, reach, least);
      if (distance < least) {
        least = distance;
        nearest = flow;
      }
    }
    return nearest;
  }

  /** Guesses how far a loss spreads, in units of cost: the range of the open limits' prices. */
  private static double reach(PricedFlow flow) {
    double low = Double.POSITIVE_INFINITY;
    double high = 0;
    double[] limits = flow.limits();
    for (int j = 0; j < limits.length; j++) {
      if (limits[j] > 0) {
        double price = flow.price(j);
        low = price < low ? price : low;
        high = price > high ? price : high;
      }
    }
    return high > low ? high - low : Double.MIN_NORMAL;
  }

  /**
   * Guesses the work of going between limits, as an amount lost anew. Each further loss is matched
   * with the nearest gains, and is cheap as far as they are within reach.
   */
  private double distance(double[] from, double[] to, double reach, double enough) {
    int losses = 0;
    double gained = 0;
    double lost = 0;
    gainerCount = 0;
    for (int j = 0; j < to.length; j++) {
      double change = to[j] - from[j];
      if (change > 0) {
        gainers[gainerCount] = j;
        gains[gainerCount++] = change;
        gained += change;
      } else if (change < 0) {
        losers[losses++] = j;
        lost -= change;
      }
    }
    double distance = Math.abs(gained - lost) + LEAST_MOVE * (gained < lost ? gained : lost);
    for (int at = 0; at < losses && gainerCount > 0 && distance < enough; at++) {
      int j = losers[at];
      distance += match(from[j] - to[j], problem.detoursFrom(j), reach);
    }
    return distance;
  }

  /** Uses up the nearest gains on a loss, and returns the work of going that far. */
  private double match(double loss, IntToDoubleFunction detours, double reach) {
    double work = 0;
    for (double left = loss; left > 0 && gainerCount > 0; ) {
      int best = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int at = 0; at < gainerCount; at++) {
        double detour = detours.applyAsDouble(gainers[at]);
        if (detour < least) {
          least = detour;
          best = at;
        }
      }
      double matched = left < gains[best] ? left : gains[best];
      work += matched * (least < 2 * reach ? least / reach : 2);
      left -= matched;
      gains[best] -= matched;
      if (gains[best] <= 0) {
        gainers[best] = gainers[--gainerCount];
        gains[best] = gains[gainerCount];
      }
    }
    return work;
  }
}
