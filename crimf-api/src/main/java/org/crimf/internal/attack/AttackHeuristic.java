package org.crimf.internal.attack;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.crimf.internal.operations.Harm;
import org.crimf.internal.operations.OperatingProblem;
import org.crimf.internal.subsets.Bits;
import org.crimf.internal.work.Stop;

/** Finds a bad attack quickly, with no proof that it is the worst. */
final class AttackHeuristic {
  /** How many of the most promising events are priced for each gap in an attack. */
  private static final int TRIES = 2;

  private final Threat threat;
  private final Pricer pricer;
  private final Stop stop;

  AttackHeuristic(Threat threat, Pricer pricer, Stop stop) {
    this.threat = threat;
    this.pricer = pricer;
    this.stop = stop;
  }

  /**
   * Adapts an attack to a new plan: drops the events that no longer harm, and fills the room.
   *
   * @param enough a cost at which to stop looking for more
   */
  Attack repair(int[] events, BitSet safe, double enough) {
    int[] kept = new int[events.length];
    int count = 0;
    int foiled = -1;
    for (int event : events) {
      if (threat.harms(event, safe)) {
        kept[count++] = event;
      } else {
        foiled = event;
      }
    }
    kept = Arrays.copyOf(kept, count);
    if (count == events.length - 1 && Double.isFinite(enough)) {
      for (int neighbour : neighbours(foiled, kept, safe)) {
        Attack moved = pricer.price(with(kept, neighbour), safe);
        if (moved.cost() >= enough) {
          return moved;
        }
      }
    }
    return fill(kept, safe, -1, enough);
  }

  /** Tries another event in place of the weakest, or the next weakest, and so on by rank. */
  Attack replace(Cut cut, int rank, BitSet safe, double enough) {
    int[] events = cut.attack().events();
    int position = weakest(cut, rank);
    int[] rest = Arrays.copyOf(events, events.length - 1);
    System.arraycopy(events, position + 1, rest, position, rest.length - position);
    return fill(rest, safe, events[position], enough);
  }

  private Attack fill(int[] events, BitSet safe, int barred, double enough) {
    Attack attack = pricer.price(events, safe);
    while (attack.cost() < enough
        && threat.allowance().leftAfter(attack.events()) >= threat.allowance().lightest()) {
      stop.check();
      Attack best = null;
      double bestRate = Double.NEGATIVE_INFINITY;
      for (int event : mostPromising(attack, safe, barred)) {
        Attack tried = pricer.price(with(attack.events(), event), safe);
        if (tried.cost() >= enough) {
          return tried;
        }
        double rate = rate(tried.cost() - attack.cost(), event);
        if (rate > bestRate) {
          best = tried;
          bestRate = rate;
        }
      }
      if (best == null) {
        break;
      }
      attack = best;
    }
    return attack;
  }

  private int[] mostPromising(Attack attack, BitSet safe, int barred) {
    pricer.price(attack.events(), safe);
    return bestToAdd(
        attack.events(),
        safe,
        event -> event == barred ? Double.NaN : rate(leastRise(event, safe), event));
  }

  /**
   * Returns the losses of one asset that are nearest to a foiled one. Moving a loss next door takes
   * few pivots, and often hurts enough.
   */
  private int[] neighbours(int foiled, int[] kept, BitSet safe) {
    OperatingProblem problem = pricer.flow().problem();
    if (!problem.swapsCheaply() || threat.assets(foiled).length != 1) {
      return new int[0];
    }
    IntToDoubleFunction detours = problem.detoursFrom(firstLimit(foiled));
    return bestToAdd(
        kept,
        safe,
        event ->
            threat.assets(event).length == 1
                ? -detours.applyAsDouble(firstLimit(event))
                : Double.NaN);
  }

  private int firstLimit(int event) {
    return threat.limits().of(threat.assets(event)[0])[0];
  }

  /** Returns the few events with the highest scores that could join these. NaN rules one out. */
  private int[] bestToAdd(int[] events, BitSet safe, IntToDoubleFunction scoring) {
    double room = threat.allowance().leftAfter(events);
    BitSet taken = Bits.of(events);
    int[] best = new int[TRIES + 1];
    double[] scores = new double[TRIES + 1];
    int count = 0;
    for (int event = 0; event < threat.events(); event++) {
      boolean fits =
          !taken.get(event)
              && threat.allowance().weight(event) <= room
              && threat.harms(event, safe);
      double score = fits ? scoring.applyAsDouble(event) : Double.NaN;
      if (!Double.isNaN(score)) {
        int at = count;
        for (; at > 0 && score > scores[at - 1]; at--) {
          scores[at] = scores[at - 1];
          best[at] = best[at - 1];
        }
        scores[at] = score;
        best[at] = event;
        count = Math.min(count + 1, TRIES);
      }
    }
    return Arrays.copyOf(best, count);
  }

  private static int[] with(int[] events, int event) {
    int[] longer = Arrays.copyOf(events, events.length + 1);
    longer[events.length] = event;
    return longer;
  }

  private int weakest(Cut cut, int rank) {
    int[] events = cut.attack().events();
    double[] rates = new double[events.length];
    for (int at = 0; at < events.length; at++) {
      double relief = 0;
      for (int j : threat.assets(events[at])) {
        relief += cut.relief(threat.picks().shieldOf(j));
      }
      rates[at] = Math.min(rate(relief, events[at]), Double.MAX_VALUE);
    }
    int position = 0;
    for (int round = 0; round <= rank; round++) {
      for (int at = 0; at < events.length; at++) {
        position = rates[at] < rates[position] ? at : position;
      }
      rates[position] = Double.POSITIVE_INFINITY;
    }
    return position;
  }

  private double leastRise(int event, BitSet safe) {
    Harm harm = pricer.exposure(safe).harm(event);
    double rise = 0;
    for (int at = 0; at < harm.limits.length; at++) {
      rise += harm.shares[at] * pricer.flow().worth(harm.limits[at]);
    }
    return rise;
  }

  private double rate(double rise, int event) {
    double weight = threat.allowance().weight(event);
    return weight == 0 ? Double.POSITIVE_INFINITY : rise / weight;
  }
}
