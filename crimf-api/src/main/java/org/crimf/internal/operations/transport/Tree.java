package org.crimf.internal.operations.transport;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A basis of the transportation problem, which pivots change. Its nodes are the facilities, the
 * root ("unserved"), the customers, and a phantom for each facility, in that order.
 *
 * <p>Demand flows from customers to facilities or the root, and from the root to spare capacity.
 * Each node holds the arc to its parent: the {@link #net} demand of its subtree, which flows up if
 * positive, and the {@link #step} in price along it. Most customers are leaves. They are in no list
 * of children and keep no price, so a pivot's work does not grow with their number.
 */
final class Tree {
  static final int NONE = -1;

  final Supply supply;
  final int root;
  final int[] parent;
  final double[] step;
  final Amounts net;

  /** Kept for the facilities, the root, and customers with children. */
  final double[] price;

  /** By node: how many facilities its subtree holds. */
  final int[] facilitiesBelow;

  /** The nodes of the customers and phantoms that have demand. */
  final int[] customers;

  /** The nodes that {@link #list} found, parents first. */
  final int[] listed;

  /** What rounding took from each price, while that is kept. */
  double @Nullable [] priceRest;

  /** No price has been further from zero since this was last reset. */
  double peak;

  private final int[] firstChild;
  private final int[] nextSibling;
  private final int[] previousSibling;
  private final int[] visited;
  private int visit;

  /** Takes a parent for each facility and for each customer with demand, and keeps the arrays. */
  Tree(Supply supply, double[] capacities, int[] parent, double[] step) {
    this.supply = supply;
    this.parent = parent;
    this.step = step;
    root = supply.facilities();
    net = supply.quantities.at(capacities, supply.phantomNode(0));
    price = new double[parent.length];
    facilitiesBelow = new int[parent.length];
    listed = new int[2 * root + 2];
    firstChild = new int[parent.length];
    nextSibling = new int[parent.length];
    previousSibling = new int[parent.length];
    visited = new int[parent.length];
    Arrays.fill(firstChild, NONE);
    for (int j = 0; j < root; j++) {
      attach(j, parent[j]);
      facilitiesBelow[j] = 1;
    }
    customers = addLeaves();
    for (int at = reprice(root) - 1; at > 0; at--) {
      net.add(parent[listed[at]], net, listed[at]);
      facilitiesBelow[parent[listed[at]]] += facilitiesBelow[listed[at]];
    }
  }

  private int[] addLeaves() {
    int[] present = new int[parent.length - root];
    int count = 0;
    for (int node = root + 1; node < parent.length; node++) {
      if (parent[node] != NONE) {
        present[count++] = node;
        if (firstChild[node] == NONE) {
          net.add(parent[node], net, node);
        }
      }
    }
    return Arrays.copyOf(present, count);
  }

  /** Returns the prices of the facilities and the root. */
  double[] sitePrices() {
    double[] prices = Arrays.copyOf(price, root + 1);
    for (int j = 0; j < root; j++) {
      prices[j] = Math.max(0, prices[j] + (priceRest == null ? 0 : priceRest[j]));
    }
    return prices;
  }

  /** Returns what a unit costs a customer, delivered. */
  double delivered(int customer) {
    return price[parent[customer]] + step[customer];
  }

  /** Tells whether a node's arc runs backwards: to an overfull facility, or an overfed customer. */
  boolean isInfeasible(int node) {
    return net.isNegative(node) == node > root;
  }

  /** Tells whether a facility hangs from the root at a price that no real arc gives it. */
  boolean isPropped(int facility) {
    return parent[facility] == root && step[facility] != 0;
  }

  /** Puts a subtree, without its leaf customers, in {@link #listed}, and returns its size. */
  int list(int top) {
    int count = 0;
    listed[count++] = top;
    for (int at = 0; at < count; at++) {
      for (int child = firstChild[listed[at]]; child != NONE; child = nextSibling[child]) {
        listed[count++] = child;
      }
    }
    return count;
  }

  /** Finds a subtree's prices from its parent's, and lists it. */
  int reprice(int top) {
    int count = list(top);
    double highest = peak;
    for (int at = top == root ? 1 : 0; at < count; at++) {
      int node = listed[at];
      double sum = price[parent[node]] + step[node];
      price[node] = sum;
      highest = Math.abs(sum) > highest ? Math.abs(sum) : highest;
    }
    peak = highest;
    if (priceRest != null) {
      findRests(priceRest, top == root ? 1 : 0, count);
    }
    return count;
  }

  private void findRests(double[] rest, int first, int end) {
    for (int at = first; at < end; at++) {
      int node = listed[at];
      rest[node] = rest[parent[node]] + lostInSum(price[parent[node]], step[node]);
    }
  }

  /** Returns what rounding takes from the sum of two numbers. */
  static double lostInSum(double one, double other) {
    double sum = one + other;
    double added = sum - one;
    return (one - (sum - added)) + (other - added);
  }

  /** Hangs a subtree from the root at this price. The caller reprices it. */
  void prop(int top, double at) {
    for (int node = parent[top]; node != root; node = parent[node]) {
      net.subtract(node, net, top);
      facilitiesBelow[node] -= facilitiesBelow[top];
    }
    detach(top);
    attach(top, root);
    step[top] = at;
  }

  boolean isLeaf(int customer) {
    return firstChild[customer] == NONE;
  }

  /** Gives all of a leaf customer's demand to another site. */
  void moveLeaf(int customer, int site) {
    int apex = apex(parent[customer], site);
    for (int node = parent[customer]; node != apex; node = parent[node]) {
      net.subtract(node, net, customer);
    }
    for (int node = site; node != apex; node = parent[node]) {
      net.add(node, net, customer);
    }
    parent[customer] = site;
    step[customer] = supply.row(customer)[site];
  }

  /** Returns the lowest node above, or at, both of two nodes. */
  int apex(int one, int other) {
    visit++;
    for (int node = one, next = other; ; ) {
      if (node != NONE) {
        if (visited[node] == visit) {
          return node;
        }
        visited[node] = visit;
        node = parent[node];
      }
      int swapped = node;
      node = next;
      next = swapped;
    }
  }

  /**
   * Brings in an arc, and takes out that of {@code leaving}, whose subtree then hangs by it.
   *
   * @param inside the new arc's end in that subtree
   * @param rise the price at {@code inside}, less that at {@code outside}
   */
  void pivot(int inside, int outside, double rise, int apex, int leaving) {
    // The root has no arc, so its place holds the subtree's net demand.
    net.set(root, net, leaving);
    int moved = facilitiesBelow[leaving];
    for (int node = parent[leaving]; node != apex; node = parent[node]) {
      net.subtract(node, net, root);
      facilitiesBelow[node] -= moved;
    }
    for (int node = outside; node != apex; node = parent[node]) {
      net.add(node, net, root);
      facilitiesBelow[node] += moved;
    }
    int length = 0;
    for (int node = inside; node != leaving; node = parent[node]) {
      listed[length++] = node;
    }
    detach(leaving);
    for (int node = leaving; length > 0; node = listed[length]) {
      int child = listed[--length];
      detach(child);
      attach(node, child);
      net.set(node, net, root);
      net.subtract(node, net, child);
      facilitiesBelow[node] = moved - facilitiesBelow[child];
      step[node] = -step[child];
    }
    attach(inside, outside);
    net.set(inside, net, root);
    facilitiesBelow[inside] = moved;
    step[inside] = rise;
    reprice(outside > root && nextSibling[inside] == NONE ? outside : inside);
  }

  private void attach(int node, int to) {
    parent[node] = to;
    if (node < root || firstChild[node] != NONE) {
      if (to > root && firstChild[to] == NONE && parent[to] != NONE) {
        link(to);
      }
      link(node);
    }
  }

  private void detach(int node) {
    int from = parent[node];
    if (node < root || firstChild[node] != NONE) {
      unlink(node);
      if (from > root && firstChild[from] == NONE && parent[from] != NONE) {
        unlink(from);
      }
    }
    parent[node] = NONE;
  }

  private void link(int node) {
    int next = firstChild[parent[node]];
    nextSibling[node] = next;
    previousSibling[node] = NONE;
    if (next != NONE) {
      previousSibling[next] = node;
    }
    firstChild[parent[node]] = node;
  }

  private void unlink(int node) {
    int previous = previousSibling[node];
    int next = nextSibling[node];
    if (previous == NONE) {
      firstChild[parent[node]] = next;
    } else {
      nextSibling[previous] = next;
    }
    if (next != NONE) {
      previousSibling[next] = previous;
    }
  }
}
