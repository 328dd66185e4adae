package org.crimf.io.internal.read;

import java.util.List;
import org.crimf.io.internal.table.Account;
import org.crimf.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Refuses values out of range, and flags that contradict each other. */
final class FlagChecks {
  private FlagChecks() {}

  static void checkValues(Request request) {
    Units.labels(request, new Account());
    requireAmount("--demand", request.demand);
    requireAmount("--penalty", request.penalty);
    requireAmount("--hazard-radius", request.hazardRadius);
    requireAmount("--cutoff", request.cutoff);
    requireAmount("--rate", request.rate);
    requirePositive("--horizon", request.horizon, "a number of periods above 0");
    requirePositive("--demand-scale", request.demandScale, "a factor above 0, such as 0.002");
    if (request.utilization != null) {
      PaperRules.checkShare("--utilization", request.utilization);
    }
    if (request.occupancy != null) {
      PaperRules.checkShare("--occupancy", request.occupancy);
    }
  }

  static void checkTogether(Request request) {
    List<RequestFlag> given = RequestFlag.givenBesideInstance(request);
    for (RequestFlag flag : given) {
      for (RequestFlag other : given) {
        if (flag.contradicts(other)) {
          throw new InvalidInputException(
              flag.name() + " and " + other.name() + " are both given. Use one or the other.");
        }
      }
      if (!flag.hasEffectAmong(given)) {
        throw new InvalidInputException(
            flag.name() + " has no effect alone. Give " + flag.flag().needs()[0] + " too.");
      }
    }
  }

  private static void requireAmount(String flag, @Nullable Double value) {
    if (value != null && !(value >= 0 && value <= 1e100)) {
      throw new InvalidInputException(flag + " is " + value + ". Use a number from 0 to 1e100.");
    }
  }

  private static void requirePositive(String flag, @Nullable Double value, String wanted) {
    if (value != null && !(value > 0)) {
      throw new InvalidInputException(
          flag + " is " + Account.number(value) + ". Use " + wanted + ".");
    }
    requireAmount(flag, value);
  }
}
