package org.crimf.io.internal.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.crimf.model.Costs;
import org.crimf.model.Facility;
import org.crimf.model.Lane;
import org.crimf.model.Network;

/** The lanes between facilities, and what follows from them. With no lanes, each is a source. */
public final class Chain {
  static final String NO_SOURCE =
      "The network has no source: a lane enters every facility, so none makes anything. A two-way lane enters both of its ends. Write a site that also makes as two facilities and a lane.";

  private final List<Facility> facilities;
  private final int[] depth;
  private final BitSet entered = new BitSet();
  private final List<List<Step>> steps = new ArrayList<>();

  private record Step(int facility, double cost) {}

  public Chain(List<Facility> facilities, List<Lane> lanes) {
    this.facilities = facilities;
    Map<String, Integer> positions = new HashMap<>();
    for (Facility facility : facilities) {
      positions.put(facility.id(), steps.size());
      steps.add(new ArrayList<>());
    }
    for (Lane lane : lanes) {
      int from = Objects.requireNonNull(positions.get(lane.from()));
      int to = Objects.requireNonNull(positions.get(lane.to()));
      join(from, to, lane.cost());
      if (lane.twoWay()) {
        join(to, from, lane.cost());
      }
    }
    depth = depths();
  }

  /** Returns the ids of the facilities that a lane leaves. */
  public static Set<String> senders(List<Lane> lanes) {
    Set<String> senders = new HashSet<>();
    for (Lane lane : lanes) {
      senders.add(lane.from());
      senders.add(lane.twoWay() ? lane.to() : lane.from());
    }
    return senders;
  }

  /** Returns the facilities that no lane enters. */
  public int[] sources() {
    return IntStream.range(0, facilities.size()).filter(j -> !entered.get(j)).toArray();
  }

  /** Returns the fewest lanes from a source to a facility, or -1 if no source reaches it. */
  int depth(int facility) {
    return depth[facility];
  }

  /** Returns the total capacity; with lanes, the lesser of the sources' and the serving sites'. */
  public static double capacity(Network network) {
    return new Chain(network.facilities(), network.lanes())
        .capacity(network::distance, network.customers().size());
  }

  double capacity(Costs costs, int customers) {
    double made = capacityOf(Arrays.stream(sources()));
    return entered.isEmpty()
        ? made
        : Math.min(
            made,
            capacityOf(
                IntStream.range(0, facilities.size())
                    .filter(j -> servesAnyone(j, costs, customers))));
  }

  /** Returns the least cost of getting a unit out of each facility, or infinity. */
  public double[] cheapestSupply() {
    return entered.isEmpty() ? handlingCosts() : supplyFrom(sources());
  }

  /** Returns what a unit out of each facility costs when only the worst source for it is left. */
  public double[] dearestSupply() {
    double[] dearest = handlingCosts();
    for (int source : sources()) {
      if (!steps.get(source).isEmpty()) {
        double[] supply = supplyFrom(source);
        Arrays.setAll(
            dearest,
            j -> supply[j] < Costs.UNREACHABLE ? Math.max(dearest[j], supply[j]) : dearest[j]);
      }
    }
    return dearest;
  }

  private double[] handlingCosts() {
    return facilities.stream().mapToDouble(Facility::handlingCost).toArray();
  }

  private double capacityOf(IntStream positions) {
    return positions.mapToDouble(j -> facilities.get(j).capacity()).sum();
  }

  static boolean servesAnyone(int facility, Costs costs, int customers) {
    return IntStream.range(0, customers)
        .anyMatch(i -> costs.between(i, facility) != Costs.UNREACHABLE);
  }

  private void join(int from, int to, double cost) {
    entered.set(to);
    steps.get(from).add(new Step(to, cost + facilities.get(to).handlingCost()));
  }

  private int[] depths() {
    int[] found = new int[facilities.size()];
    Arrays.setAll(found, j -> entered.get(j) ? -1 : 0);
    Deque<Integer> open = new ArrayDeque<>(Arrays.stream(sources()).boxed().toList());
    while (!open.isEmpty()) {
      int from = open.remove();
      for (Step step : steps.get(from)) {
        if (found[step.facility()] < 0) {
          found[step.facility()] = found[from] + 1;
          open.add(step.facility());
        }
      }
    }
    return found;
  }

  private double[] supplyFrom(int... sources) {
    double[] least = new double[facilities.size()];
    Arrays.fill(least, Costs.UNREACHABLE);
    PriorityQueue<Step> open = new PriorityQueue<>(Comparator.comparingDouble(Step::cost));
    for (int source : sources) {
      least[source] = facilities.get(source).handlingCost();
      open.add(new Step(source, least[source]));
    }
    for (Step at = open.poll(); at != null; at = open.poll()) {
      for (Step step :
          at.cost() > least[at.facility()] ? List.<Step>of() : steps.get(at.facility())) {
        double through = at.cost() + step.cost();
        if (through < least[step.facility()]) {
          least[step.facility()] = through;
          open.add(new Step(step.facility(), through));
        }
      }
    }
    return least;
  }
}
