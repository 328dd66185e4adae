package org.crimf.internal.operations.transport;

/**
 * The arcs across a cut that pay first as the prices on its two sides part, in that order, and only
 * as many as it takes to carry an amount. The customers of all but the last can move whole.
 */
final class Crossings {
  private static final int MOST = 32;

  /** Stopping early still raises the dual, and going too far may not, so rounding favours it. */
  private static final double SURELY_LESS = 1 - 1e-9;

  final int[] from = new int[MOST + 1];
  final int[] to = new int[MOST + 1];
  private final double[] reducedCost = new double[MOST + 1];
  private final double[] carried = new double[MOST + 1];
  private double wanted;

  int count;

  /** An arc whose reduced cost is not below this is of no use. */
  double limit;

  void clear(double amount) {
    wanted = SURELY_LESS * amount;
    count = 0;
    limit = Double.POSITIVE_INFINITY;
  }

  /** Takes an arc, and how much it can carry before the next is needed. */
  void offer(int sender, int site, double cost, double amount) {
    int at = 0;
    while (at < count && from[at] != sender) {
      at++;
    }
    if (cost >= (at < count ? reducedCost[at] : limit)) {
      return;
    }
    count = Math.max(count, at + 1);
    for (; at > 0 && reducedCost[at - 1] > cost; at--) {
      put(at, from[at - 1], to[at - 1], reducedCost[at - 1], carried[at - 1]);
    }
    put(at, sender, site, cost, amount);
    double sum = 0;
    for (at = 0; at < count; at++) {
      sum += carried[at];
      if (sum >= wanted || at == MOST - 1) {
        count = at + 1;
        limit = reducedCost[at];
      }
    }
  }

  private void put(int at, int sender, int site, double cost, double amount) {
    from[at] = sender;
    to[at] = site;
    reducedCost[at] = cost;
    carried[at] = amount;
  }
}
