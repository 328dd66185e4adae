package org.crimf.internal.operations.transport;

import java.util.Arrays;

/**
 * Mends a tree whose prices are right and whose amounts are not, by dual pivots on the steepest
 * edge. Each takes a long step: customers who change sides on the way move whole, with no pivot of
 * their own. So it takes few, but each looks at every arc across a cut, and it suits small changes.
 */
final class DualSimplex {
  /** A backward arc takes about this many pivots to mend. */
  private static final int PIVOTS_FOR_EACH = 3;

  private final Tree tree;
  private final Supply supply;
  private final int root;

  /** By site: whether demand may move to it across the cut. */
  private final boolean[] receives;

  private final int[] receivers;
  private final double[] receiverPrices;
  private int receiverCount;
  private final int[] senders;
  private final double[] delivered;

  private int steepest;
  private double slope;
  private int backward;
  private final Crossings crossings = new Crossings();
  private long scanned;
  int pivots;

  DualSimplex(Tree tree) {
    this.tree = tree;
    supply = tree.supply;
    root = tree.root;
    receives = new boolean[root + 1];
    receivers = new int[root + 1];
    receiverPrices = new double[root + 1];
    senders = new int[tree.customers.length + 1];
    delivered = new double[senders.length];
  }

  /** Tells whether it reached the optimum. It gives up once that looks like more arcs than this. */
  boolean solve(long mostArcs) {
    for (int leaving = steepest(); leaving != Tree.NONE; leaving = steepest()) {
      boolean overfull = !tree.net.isNegative(leaving);
      int count = cut(leaving, overfull);
      scanned += (long) (count + 4) * receiverCount + senders.length;
      if (scanned + scanned / (pivots + 1) * backward * PIVOTS_FOR_EACH > mostArcs) {
        return false;
      }
      crossings.clear(tree.net.size(leaving));
      findCrossings(count, overfull);
      pivot(leaving, overfull);
    }
    return true;
  }

  private void pivot(int leaving, boolean overfull) {
    int last = crossings.count - 1;
    for (int at = 0; at < last; at++) {
      tree.moveLeaf(crossings.from[at], crossings.to[at]);
    }
    int from = crossings.from[last];
    int to = crossings.to[last];
    double cost = from == root ? 0 : supply.row(from)[to];
    int apex = tree.apex(from, to);
    if (overfull) {
      tree.pivot(from, to, cost, apex, leaving);
    } else {
      tree.pivot(to, from, -cost, apex, leaving);
    }
    pivots++;
  }

  /** Returns the node whose arc is most wrong for the size of its subtree. */
  private int steepest() {
    steepest = Tree.NONE;
    slope = -1;
    backward = 0;
    for (int j = 0; j < root; j++) {
      int parent = tree.parent[j];
      if (tree.isInfeasible(j) || tree.isPropped(j)) {
        consider(j);
      }
      // Only a customer with facilities below it can be overfed.
      if (parent != root && tree.isInfeasible(parent)) {
        consider(parent);
      }
    }
    return steepest;
  }

  private void consider(int node) {
    backward += node < root || node != steepest ? 1 : 0;
    double wrong = tree.net.size(node);
    if (wrong * wrong > slope * tree.facilitiesBelow[node]) {
      slope = wrong * wrong / tree.facilitiesBelow[node];
      steepest = node;
    }
  }

  /** Lists the sites on the side that has room, and returns how many customers the other has. */
  private int cut(int leaving, boolean overfull) {
    Arrays.fill(receives, overfull);
    for (int at = tree.list(leaving) - 1; at >= 0; at--) {
      if (tree.listed[at] < root) {
        receives[tree.listed[at]] = !overfull;
      }
    }
    // The root comes first, to win ties: going short takes no capacity.
    int sites = 0;
    for (int site = root; site >= 0; site--) {
      receivers[sites] = site;
      receiverPrices[sites] = tree.price[site];
      sites += receives[site] ? 1 : 0;
    }
    receiverCount = sites;
    int count = 0;
    for (int customer : tree.customers) {
      senders[count] = customer;
      count += receives[tree.parent[customer]] == (customer == leaving) ? 1 : 0;
    }
    return count;
  }

  private void findCrossings(int count, boolean overfull) {
    for (int at = 0; at < receiverCount && !overfull; at++) {
      offer(root, receivers[at], receiverPrices[at]);
    }
    for (int at = 0; at < count; at++) {
      delivered[at] = tree.delivered(senders[at]);
    }
    // The longer loop goes inside.
    if (count > 2 * receiverCount) {
      for (int at = 0; at < receiverCount; at++) {
        scanSenders(count, receivers[at]);
      }
    } else {
      for (int at = 0; at < count; at++) {
        scanReceivers(at);
      }
    }
  }

  private void scanSenders(int count, int site) {
    double price = tree.price[site];
    double limit = crossings.limit - price;
    for (int at = 0; at < count; at++) {
      double[] costs = supply.row(senders[at]);
      if (costs[site] - delivered[at] < limit && (costs[site] < costs[root] || site == root)) {
        offer(senders[at], site, costs[site] + price - delivered[at]);
        limit = crossings.limit - price;
      }
    }
  }

  private void scanReceivers(int sender) {
    double[] costs = supply.row(senders[sender]);
    double limit = crossings.limit + delivered[sender];
    int best = Tree.NONE;
    for (int at = 0; at < receiverCount; at++) {
      int site = receivers[at];
      if (costs[site] + receiverPrices[at] < limit && (costs[site] < costs[root] || site == root)) {
        best = site;
        limit = costs[site] + receiverPrices[at];
      }
    }
    if (best != Tree.NONE) {
      offer(senders[sender], best, limit - delivered[sender]);
    }
  }

  private void offer(int sender, int site, double reducedCost) {
    // A customer with facilities below it cannot move without them, so the step ends there.
    boolean whole = sender != root && tree.isLeaf(sender);
    crossings.offer(
        sender, site, reducedCost, whole ? tree.net.size(sender) : Double.POSITIVE_INFINITY);
  }
}
