package org.crimf.bench.internal;

import java.nio.file.Path;
import java.util.List;

/** Solve times on one generated network as its capacity grows, against the paper's utilization. */
record SpareCapacity(Programs programs) {
  /** The paper's comes first. */
  static final List<String> UTILIZATIONS = List.of("0.9", "0.8", "0.7", "0.6", "0.5", "0.2");

  static Path network(Programs programs, String utilization) {
    return programs.generate("-n 300 -p 60 --seed 3 --utilization " + utilization);
  }

  void all() {
    double tight = seconds(UTILIZATIONS.get(0));
    for (String utilization : UTILIZATIONS.subList(1, UTILIZATIONS.size())) {
      Row.slowDown(
          "300 x 60, q = r = 5, utilization " + utilization,
          seconds(utilization),
          "at 0.9,",
          tight,
          "");
    }
  }

  private double seconds(String utilization) {
    Path instance = network(programs, utilization);
    return Row.median(5, () -> programs.crimf("solve", instance, "-q 5 -r 5").proven().seconds());
  }
}
