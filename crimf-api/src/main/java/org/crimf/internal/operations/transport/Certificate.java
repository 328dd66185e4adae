package org.crimf.internal.operations.transport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crimf.model.Customer;
import org.crimf.model.Network;
import org.crimf.result.Operations;

/**
 * Checks a flow against the network's own data: that it is feasible, and that its prices leave no
 * gap to the dual. That proves it optimal, however it was found. Amounts must balance exactly, and
 * the gap is summed term by term, so a large penalty can hide no error.
 */
public final class Certificate {
  private static final double RELATIVE = 1e-9;

  /** Rounding in a price or an amount, as a share of it. */
  private static final double ROUNDING = 1e-13;

  private final Network network;
  private final Flow flow;
  private final double[] prices;
  private final double[] delivered;
  private final double[] served;
  private final double[] load;
  private final double[] unmet;
  private final List<Entry> entries = new ArrayList<>();
  private double primal;
  private double gap;

  private record Entry(int customer, int facility, double amount) {}

  private Certificate(Network network, Flow flow) {
    this.network = network;
    this.flow = flow;
    prices = new double[network.facilities().size()];
    Arrays.setAll(prices, flow::price);
    load = new double[prices.length];
    served = new double[network.customers().size()];
    unmet = new double[served.length];
    delivered = new double[served.length];
  }

  /**
   * Returns the flow in the network's terms.
   *
   * @throws IllegalStateException if it is not feasible and optimal
   */
  public static Operations check(Network network, Flow flow) {
    return new Certificate(network, flow).check();
  }

  private Operations check() {
    Map<String, Double> customerPrices = new LinkedHashMap<>(2 * served.length);
    for (int i = 0; i < served.length; i++) {
      Customer customer = network.customers().get(i);
      delivered[i] = customerPrice(i, customer.penalty());
      customerPrices.put(customer.id(), delivered[i]);
    }
    flow.forEachAssignment(this::record);
    requireBalance();
    List<Operations.Shortfall> shortfalls = new ArrayList<>();
    double revenue = 0;
    double speck = flow.supply.quantities.speck;
    for (int i = 0; i < served.length; i++) {
      Customer customer = network.customers().get(i);
      revenue += customer.demand() * delivered[i];
      double error = Math.abs(served[i] + unmet[i] - customer.demand());
      require(error <= ROUNDING * customer.demand() + 2 * speck, "a demand is not met");
      if (unmet[i] > 0) {
        shortfalls.add(new Operations.Shortfall(customer, unmet[i]));
      }
    }
    Map<String, Double> facilityPrices = new LinkedHashMap<>();
    for (int j = 0; j < prices.length; j++) {
      facilityPrices.put(network.facilities().get(j).id(), prices[j]);
      require(load[j] <= (1 + RELATIVE) * flow.limit(j) + speck, "a capacity is exceeded");
      gap += prices[j] * flow.loads().spare[j];
    }
    require(
        gap <= RELATIVE * primal + ROUNDING * revenue,
        "its cost " + primal + " is not its dual value " + (primal - gap));
    return new Operations(primal, shipments(), shortfalls, customerPrices, facilityPrices);
  }

  /** Every demand is met or unserved, and every capacity is used or spare, to the last bit. */
  private void requireBalance() {
    int root = prices.length;
    Amounts left = flow.supply.quantities.at(flow.capacity, flow.supply.phantomNode(0));
    for (int node = 0; node < flow.parent.length; node++) {
      if (flow.parent[node] != Tree.NONE) {
        require(flow.net.isNegative(node) == node < root, "an amount is not positive");
        left.subtract(node, flow.net, node);
        left.add(flow.parent[node], flow.net, node);
      }
    }
    for (int node = 0; node < flow.parent.length; node++) {
      require(node == root || left.isZero(node), "its amounts do not balance");
    }
  }

  private void record(int customer, int facility, double amount) {
    double penalty = network.customers().get(customer).penalty();
    double cost = facility == prices.length ? penalty : network.cost(customer, facility);
    if (facility == prices.length) {
      unmet[customer] += amount;
    } else {
      served[customer] += amount;
      load[facility] += amount;
      entries.add(new Entry(customer, facility, amount));
    }
    primal += amount * cost;
    gap +=
        amount * (cost + (facility == prices.length ? 0 : prices[facility]) - delivered[customer]);
  }

  private double customerPrice(int customer, double penalty) {
    double least = penalty;
    for (int j = 0; j < prices.length; j++) {
      double delivered = network.cost(customer, j) + prices[j];
      if (delivered < least) {
        least = delivered;
      }
    }
    return least;
  }

  private List<Operations.Shipment> shipments() {
    // Entries come by facility, and the sort is stable.
    entries.sort((a, b) -> Integer.compare(a.customer(), b.customer()));
    List<Operations.Shipment> shipments = new ArrayList<>(entries.size());
    for (Entry entry : entries) {
      Customer customer = network.customers().get(entry.customer());
      if (entry.amount() > ROUNDING * customer.demand()) {
        shipments.add(
            new Operations.Shipment(
                customer,
                network.facilities().get(entry.facility()),
                entry.amount(),
                network.cost(entry.customer(), entry.facility()),
                network.distance(entry.customer(), entry.facility())));
      }
    }
    return shipments;
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalStateException("The flow failed its check: " + fault);
    }
  }
}
