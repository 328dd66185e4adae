package org.crimf.io.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crimf.io.internal.table.Account;
import org.crimf.model.Costs;
import org.crimf.model.Customer;
import org.crimf.model.Network;

/** Looks over a whole network for what is valid, but probably not meant. */
final class Audit {
  private final Network network;

  private final Chain chain;
  private final Set<String> warnings;

  private Audit(Network network, Account account) {
    warnings = account.warnings;
    this.network = network;
    chain = new Chain(network.facilities(), network.lanes());
  }

  static void check(Network network, Account account) {
    Audit audit = new Audit(network, account);
    if (!network.lanes().isEmpty()) {
      audit.checkLanes();
    }
    audit.checkTotals();
    audit.checkCosts();
    new CoordinateAudit(account).check(network);
  }

  private void checkLanes() {
    if (chain.sources().length == 0) {
      warnings.add(Chain.NO_SOURCE);
      return;
    }
    Set<String> senders = Chain.senders(network.lanes());
    IntPredicate sends = j -> senders.contains(network.facilities().get(j).id());
    IntPredicate serves = j -> Chain.servesAnyone(j, network::distance, network.customers().size());
    warnOfFacilities(
        j -> chain.depth(j) < 0,
        "No source reaches %s, so nothing passes there. Add a lane from a site that is supplied.");
    warnOfFacilities(
        j -> chain.depth(j) == 0 && !sends.test(j) && serves.test(j),
        "No lane from a source reaches %s. Such a site is taken for a source itself, and makes all that it sends. If it is a depot, add its lane.");
    warnOfFacilities(
        j -> !sends.test(j) && !serves.test(j),
        "No lane leaves %s, and no customer is served from there.");
  }

  private void warnOfFacilities(IntPredicate affected, String warning) {
    List<String> ids =
        IntStream.range(0, network.facilities().size())
            .filter(affected)
            .mapToObj(
                j -> label(network.facilities().get(j).id(), network.facilities().get(j).name()))
            .toList();
    if (!ids.isEmpty()) {
      warnings.add(warning.replace("%s", Account.list(ids)));
    }
  }

  private void checkTotals() {
    double demand = network.totalDemand();
    double capacity = chain.capacity(network::distance, network.customers().size());
    if (demand == 0) {
      warnings.add("Total demand is 0, so every plan costs nothing.");
    } else if (capacity < demand * (1 - 1e-9)) {
      warnings.add(
          (network.lanes().isEmpty()
                  ? "Total capacity, "
                  : "The capacity of the sources or of the sites that serve customers, ")
              + Account.number(capacity)
              + ", is below total demand, "
              + Account.number(demand)
              + ", so demand goes short with no loss. Check that both are in one unit.");
    }
    List<Customer> customers = network.customers();
    for (Customer customer : List.of(customers.get(0), customers.get(customers.size() - 1))) {
      if (customers.size() > 4
          && demand > 0
          && Math.abs(2 * customer.demand() - demand) <= 1e-9 * demand) {
        warnings.add(
            "The demand of "
                + Account.quote(label(customer.id(), customer.name()))
                + " equals that of all other customers. If the row is a sum, remove it.");
      }
    }
  }

  private void checkCosts() {
    List<String> unreached = new ArrayList<>();
    List<String> cheapToFail = new ArrayList<>();
    double[] supply = chain.cheapestSupply();
    for (int i = 0; i < network.customers().size(); i++) {
      Customer customer = network.customers().get(i);
      int reachable = 0;
      int affordable = 0;
      for (int j = 0; j < supply.length; j++) {
        double cost = network.deliveryCost(i, j) + supply[j];
        reachable += cost < Costs.UNREACHABLE ? 1 : 0;
        affordable += cost <= customer.penalty() ? 1 : 0;
      }
      if (reachable == 0) {
        unreached.add(label(customer.id(), customer.name()));
      } else if (affordable < reachable && customer.demand() > 0) {
        cheapToFail.add(label(customer.id(), customer.name()));
      }
    }
    warn(
        unreached,
        network.lanes().isEmpty() ? "No facility reaches" : "No source reaches",
        "That demand always goes unserved.");
    warn(
        cheapToFail,
        "The penalty is below a cost for",
        "Demand goes unserved sooner than travel that far.");
  }

  private void warn(List<String> customers, String finding, String meaning) {
    if (!customers.isEmpty()) {
      warnings.add(
          finding
              + " "
              + Account.count(customers.size(), "customer")
              + ": "
              + Account.list(customers, 3)
              + ". "
              + meaning);
    }
  }

  /** Names may repeat, and the id is what finds the row. */
  static String label(String id, String name) {
    return name.equals(id) ? id : name + " (" + id + ")";
  }
}
