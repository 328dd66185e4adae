package org.crimf.internal.fortify;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.crimf.internal.master.Row;
import org.crimf.internal.master.Term;
import org.crimf.internal.numeric.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * A plan's value, from its worst cost in each scenario. It never falls as one of those costs rises,
 * which is all that the searches rely on.
 */
public final class Objective {
  /** Null when the value is the largest excess over the offsets, and not a weighted sum. */
  private final double @Nullable [] weights;

  private final double[] offsets;
  private final double largestOffset;
  private final double[] caps;

  private final @Nullable SumCap sumCap;

  /** Rules out the plans whose value by another, weighted objective is above a level. */
  record SumCap(Objective sum, double level) {}

  private Objective(
      double @Nullable [] weights, double[] offsets, double[] caps, @Nullable SumCap sumCap) {
    this.sumCap = sumCap;
    this.weights = weights;
    this.offsets = offsets;
    largestOffset = Arrays.stream(offsets).max().orElse(0);
    this.caps = caps;
  }

  /** The paper's objective, for one scenario. */
  public static Objective worstCase() {
    return largestExcess(new double[1]);
  }

  public static Objective largestExcess(double[] offsets) {
    return new Objective(null, offsets, uncapped(offsets.length), null);
  }

  public static Objective weighted(double[] weights) {
    return new Objective(weights, new double[weights.length], uncapped(weights.length), null);
  }

  /** Rules out the plans that cost more than this in a scenario, beyond a tie. */
  public Objective capped(int scenario, double cost) {
    double[] tighter = caps.clone();
    tighter[scenario] = Math.min(caps[scenario], Tolerance.above(cost));
    return new Objective(weights, offsets, tighter, sumCap);
  }

  /** Returns the mean cost, for the plans that tie by this objective with one of these costs. */
  public Objective meanAmongTies(double[] costs) {
    double[] equally = new double[costs.length];
    Arrays.fill(equally, 1.0 / costs.length);
    double value = value(costs);
    if (isSum()) {
      SumCap tied = new SumCap(this, Tolerance.above(value));
      return new Objective(equally, offsets, caps, tied);
    }
    double[] tighter = new double[costs.length];
    Arrays.setAll(tighter, s -> Math.min(caps[s], offsets[s] + value + noise(value)));
    return new Objective(equally, new double[costs.length], tighter, null);
  }

  public double value(double[] costs) {
    if (sumCap != null && sumCap.sum.value(costs) > sumCap.level) {
      return Double.POSITIVE_INFINITY;
    }
    double value = weights == null ? Double.NEGATIVE_INFINITY : 0;
    for (int s = 0; s < costs.length; s++) {
      if (costs[s] > caps[s]) {
        return Double.POSITIVE_INFINITY;
      }
      value =
          weights == null ? Math.max(value, costs[s] - offsets[s]) : value + weights[s] * costs[s];
    }
    return value;
  }

  /**
   * Returns the master's terms, given the range of the costs: one for each, or the largest excess.
   */
  List<Term> terms(double[] least, double[] most) {
    if (weights == null) {
      Objective free = largestExcess(offsets);
      return List.of(new Term(free.value(least), free.value(most), 1));
    }
    return IntStream.range(0, least.length)
        .mapToObj(s -> new Term(least[s], most[s], weight(s)))
        .toList();
  }

  /** Turns tangents to a scenario's cost into cuts, on terms that start at some column. */
  Consumer<Row> asCuts(int scenario, int firstTerm, Consumer<Row> cuts) {
    return tangent -> {
      cuts.accept(tangent.plus(firstTerm + (isSum() ? scenario : 0), 1).raised(-offsets[scenario]));
      if (Double.isFinite(caps[scenario])) {
        cuts.accept(tangent.raised(-caps[scenario]));
      }
    };
  }

  /** Gives the rows that hold among the terms, which start at some column. */
  void constrainTerms(int firstTerm, Consumer<Row> rows) {
    if (sumCap != null) {
      double[] sum = new double[firstTerm + caps.length];
      Arrays.setAll(sum, at -> at < firstTerm ? 0 : sumCap.sum.weight(at - firstTerm));
      rows.accept(Row.atMost(sum, sumCap.level));
    }
  }

  @Nullable SumCap sumCap() {
    return sumCap;
  }

  boolean isSum() {
    return weights != null;
  }

  double weight(int scenario) {
    return weights == null ? 1 : weights[scenario];
  }

  /** Returns the cost in one scenario that puts the value at a level, whatever the other costs. */
  double decisive(int scenario, double level) {
    return Math.min(
        Math.nextUp(caps[scenario]),
        weights == null ? level + offsets[scenario] : Double.POSITIVE_INFINITY);
  }

  /** Returns the cost in one scenario that, with the other costs, puts the value at a level. */
  double enough(int scenario, double[] costs, double level) {
    double enough = decisive(scenario, level);
    if (weights != null && Double.isFinite(level)) {
      double shortfall = level - value(costs);
      enough =
          Math.min(
              enough,
              shortfall <= 0 ? costs[scenario] : costs[scenario] + shortfall / weights[scenario]);
    }
    return enough;
  }

  /** Returns the difference between values near this one that is only rounding. */
  double noise(double value) {
    double scale = Double.isFinite(value) ? Math.abs(value) : 0;
    return Tolerance.NOISE * (scale + largestOffset);
  }

  private static double[] uncapped(int scenarios) {
    double[] caps = new double[scenarios];
    Arrays.fill(caps, Double.POSITIVE_INFINITY);
    return caps;
  }
}
