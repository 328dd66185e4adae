package org.crimf.internal.operations.transport;

import java.util.Arrays;
import java.util.List;
import org.crimf.internal.operations.DualBound;
import org.crimf.internal.operations.PricedFlow;
import org.crimf.model.Network;
import org.jspecify.annotations.Nullable;

/**
 * An optimal solution of the transportation problem, with its prices, that can be carried to other
 * capacities. It never changes, so any thread may use it.
 *
 * <p>A capacity may be negative. The facility is then closed, and the shortfall is the demand of a
 * <em>phantom</em> customer, whose costs are the facility's {@linkplain Supply#detours detours}.
 * That keeps the cost convex in the capacities, and true where none is negative.
 */
public final class Flow implements PricedFlow {
  /** Work is counted in dual pivots. Each takes about as long as this many primal ones. */
  private static final int PRIMAL_PIVOTS = 4;

  private static final int CUSTOMERS_PER_PIVOT = 20;

  /** The primal method takes about as long as this many passes over the customers. */
  private static final int PRIMAL_PASSES = 30;

  /** With prices over this many times the mean cost of a unit, their rounding may show. */
  private static final double BLURRED = 200;

  /** How far prices move, in usual costs: from a neighbour's, and from a sketch's. */
  private static final double REACH = 1;

  private static final double SKETCH_REACH = 0.01;

  final Supply supply;
  final double[] capacity;

  /** As in the {@link Tree}. */
  final int[] parent;

  final double[] step;
  final Amounts net;
  final double[] price;

  private final double cost;
  private final long pivots;

  /** The highest price met since every arc was last checked. */
  private final double peak;

  private volatile @Nullable Loads loads;

  /** Finishes a tree, which the dual method may have solved already. */
  private Flow(
      Tree tree, double[] capacities, long earlierPivots, boolean solved, PrimalSimplex primal) {
    supply = tree.supply;
    capacity = capacities.clone();
    parent = tree.parent;
    step = tree.step;
    net = tree.net;
    long work = earlierPivots;
    double[] costs = solved ? costs(tree) : null;
    if (costs == null || isBlurred(tree, costs)) {
      primal.solve();
      costs = costs(tree);
      if (isBlurred(tree, costs)) {
        primal.polish();
        costs = costs(tree);
      }
      work += (primal.pivots + primal.scans / CUSTOMERS_PER_PIVOT) / PRIMAL_PIVOTS;
    }
    cost = costs[0] + costs[1];
    pivots = work;
    peak = tree.peak;
    price = tree.sitePrices();
  }

  /** Solves the problem with no loss. */
  public static Flow solve(Supply supply) {
    return solve(supply, supply.capacity, new double[supply.facilities() + 1], REACH);
  }

  /** Gives each customer to its cheapest site at some guessed prices, and evens out the loads. */
  private static Flow solve(Supply supply, double[] capacities, double[] guesses, double reach) {
    int root = supply.facilities();
    int[] parent = new int[supply.phantomNode(root)];
    double[] step = new double[parent.length];
    Arrays.fill(parent, 0, root, root);
    Arrays.fill(parent, root, parent.length, Tree.NONE);
    System.arraycopy(guesses, 0, step, 0, root);
    Margins margins = new Margins(supply, capacities, guesses, parent, step);
    Tree tree = new Tree(supply, capacities, parent, step);
    return new Flow(tree, capacities, 0, false, new PrimalSimplex(tree, reach, margins));
  }

  @Override
  public Flow movedTo(double[] limits) {
    int root = supply.facilities();
    int[] parents = parent.clone();
    double[] steps = step.clone();
    for (int j = 0; j < root; j++) {
      if (limits[j] < 0 && capacity[j] >= 0) {
        int phantom = supply.withPhantom(j);
        parents[phantom] = supply.near.cheaperSite(phantom, price, Double.POSITIVE_INFINITY);
        steps[phantom] = supply.row(phantom)[parents[phantom]];
      } else if (capacity[j] < 0 && limits[j] >= 0) {
        parents[supply.phantomNode(j)] = Tree.NONE;
      }
    }
    for (int j = 0; j < root; j++) {
      if (parents[j] != root && parents[parents[j]] == Tree.NONE) {
        parents[j] = root;
        steps[j] = price(j);
      }
    }
    Tree tree = new Tree(supply, limits, parents, steps);
    tree.peak = Math.max(tree.peak, peak);
    DualSimplex dual = new DualSimplex(tree);
    boolean solved = dual.solve(PRIMAL_PASSES * supply.near.arcsInPass(tree));
    return new Flow(
        tree, limits, pivots + dual.pivots, solved, new PrimalSimplex(tree, REACH, null));
  }

  /** Returns the prices, with none that a closed facility could be chosen at. */
  static double[] ofOpenSites(double[] prices, double[] capacities) {
    double[] open = new double[prices.length];
    for (int j = 0; j < capacities.length; j++) {
      open[j] = capacities[j] > 0 ? prices[j] : Double.POSITIVE_INFINITY;
    }
    return open;
  }

  /** Returns the cost of what is served, and then of what is not. */
  private double[] costs(Tree tree) {
    double[] costs = new double[2];
    double unit = supply.quantities.unit;
    for (int customer : tree.customers) {
      costs[parent[customer] == tree.root ? 1 : 0] += unit * net.size(customer) * step[customer];
    }
    for (int j = 0; j < tree.root; j++) {
      costs[0] -= unit * net.size(j) * step[j];
      if (-capacity[j] > supply.quantities.most) {
        costs[1] += (-capacity[j] - supply.quantities.most) * supply.ceiling(j);
      }
    }
    return costs;
  }

  /**
   * Users see the true customers' trips, so those must be right even where penalties dwarf them.
   */
  private boolean isBlurred(Tree tree, double[] costs) {
    boolean shown = isExact() && tree.customers.length == supply.withDemand;
    return tree.peak * supply.totalDemand() > BLURRED * (costs[0] + (shown ? 0 : costs[1]));
  }

  /** Amounts are exact, and prices are found afresh, so no rounding is carried along. */
  @Override
  public boolean isBlurred() {
    return false;
  }

  @Override
  public boolean isExact() {
    return supply.ungrouped() == supply;
  }

  /** Grouped prices are a close start. */
  @Override
  public Flow exact() {
    return isExact() ? this : solve(supply.ungrouped(), capacity, price, SKETCH_REACH);
  }

  public Supply supply() {
    return supply;
  }

  @Override
  public Supply problem() {
    return supply;
  }

  @Override
  public double limit(int index) {
    return capacity[index];
  }

  @Override
  public double[] limits() {
    return capacity;
  }

  @Override
  public DualBound dual() {
    return new TransportDual(this);
  }

  @Override
  public Certified certify(Network network) {
    return new Certified(Certificate.check(network, this), List.of());
  }

  @Override
  public long bytes() {
    return 48L * parent.length;
  }

  @Override
  public double cost() {
    return cost;
  }

  @Override
  public double unmetDemand() {
    Loads loads = loads();
    double unmet = 0;
    for (int at = loads.start(capacity.length); at < loads.start(capacity.length + 1); at++) {
      unmet += loads.amount(at);
    }
    return unmet;
  }

  public double[] capacities() {
    return capacity.clone();
  }

  @Override
  public long pivots() {
    return pivots;
  }

  @Override
  public long workOfOnePass() {
    return supply.customers() / CUSTOMERS_PER_PIVOT;
  }

  @Override
  public double price(int facility) {
    return price[facility];
  }

  /**
   * Returns the least that losing a facility costs: its customers each go to their next best site.
   */
  @Override
  public double worth(int facility) {
    return loads().worth(facility);
  }

  /** Visits each positive amount. The facility is {@link Supply#facilities()} for "unserved". */
  public void forEachAssignment(Assignment visitor) {
    Loads loads = loads();
    for (int site = 0; site < price.length; site++) {
      for (int at = loads.start(site); at < loads.start(site + 1); at++) {
        visitor.accept(loads.customer(at), site, loads.amount(at));
      }
    }
  }

  /** Receives an amount that a customer gets from a facility. */
  @FunctionalInterface
  public interface Assignment {
    void accept(int customer, int facility, double amount);
  }

  Loads loads() {
    Loads known = loads;
    if (known == null) {
      known = new Loads(this);
      loads = known;
    }
    return known;
  }
}
