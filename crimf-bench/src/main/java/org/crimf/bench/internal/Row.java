package org.crimf.bench.internal;

import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** Formats the table's rows. */
final class Row {
  private Row() {}

  static void print(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  /** Prints how many times faster crimf is. */
  static void speedUp(
      String name, double seconds, String against, double theirSeconds, String target, String aim) {
    print(
        name,
        time(seconds),
        against + " " + time(theirSeconds),
        times(theirSeconds / seconds),
        target,
        aim);
  }

  /** Prints how many times as long a case takes as another. */
  static void slowDown(
      String name, double seconds, String against, double theirSeconds, String target) {
    print(
        name,
        time(seconds),
        against + " " + time(theirSeconds),
        times(seconds / theirSeconds) + " as long",
        target,
        "");
  }

  static String time(double seconds) {
    return seconds < 0.1 ? figure(1000 * seconds) + " ms" : figure(seconds) + " s";
  }

  static String times(double ratio) {
    return figure(ratio) + "x";
  }

  static double median(int repeats, DoubleSupplier measure) {
    return median(DoubleStream.generate(measure).limit(repeats).toArray());
  }

  static double median(double[] values) {
    return DoubleStream.of(values).sorted().toArray()[values.length / 2];
  }

  /** A fast wrong answer must not make the table. */
  static void requireEqual(double cost, double expected, String what) {
    if (!(Math.abs(cost - expected) <= 1e-7 * expected)) {
      throw new IllegalStateException(what + " costs " + cost + ", not " + expected);
    }
  }

  private static String figure(double value) {
    return String.format(
        Locale.ROOT, value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f", value);
  }
}
