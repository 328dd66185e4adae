package org.crimf.io.internal.read;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.crimf.io.internal.table.Account;

/**
 * The units that headings name, as in "Demand (kg)" or "travel_minutes". None is ever converted.
 */
final class HeadingUnits {
  /** Each kind's units. A unit's first spelling is the one that people are shown. */
  private static final List<String> GOODS =
      List.of(
          "kg kgs kilograms kilos",
          "tonnes t tonne tons ton mt",
          "lb lbs pounds",
          "g grams",
          "pallets pallet",
          "cases case cartons",
          "trucks truckloads",
          "teu containers",
          "litres l liters",
          "m3",
          "gallons gal",
          "mgd",
          "kw",
          "mw",
          "gw",
          "kwh",
          "mwh",
          "gwh");

  private static final List<String> PERIODS =
      List.of(
          "hour hourly h hr",
          "day daily d",
          "week weekly wk",
          "month monthly mo",
          "year yearly annual yr pa");
  private static final List<String> SCALES =
      List.of("thousands thousand 000 000s 1000 1000s k", "millions million mn");
  private static final List<String> DISTANCES =
      List.of(
          "km kilometres kilometers",
          "metres m meters",
          "miles mi",
          "feet ft",
          "minutes min mins",
          "seconds s sec secs",
          "hours h hr hrs");

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^a-z0-9]+");

  private HeadingUnits() {}

  /** Returns the unit of distance or time that a heading names, or "". */
  static String distance(String heading) {
    return heading.toLowerCase(Locale.ROOT).matches(".*(/|per).*") ? "" : unit(heading, DISTANCES);
  }

  /** Warns where two columns that must share a unit name different ones. */
  static void compare(Account account) {
    for (String other : List.of("facilities.capacity", "lanes.capacity")) {
      compare(account, "customers.demand", other, List.of(GOODS, PERIODS, SCALES));
    }
    compare(account, "costs.cost", "lanes.cost", List.of(DISTANCES));
    compare(account, "roads.length", "lanes.cost", List.of(DISTANCES));
  }

  private static void compare(
      Account account, String field, String otherField, List<List<String>> kinds) {
    String one = account.headings.get(field);
    String other = account.headings.get(otherField);
    if (one == null || other == null) {
      return;
    }
    for (List<String> kind : kinds) {
      String first = unit(one, kind);
      String second = unit(other, kind);
      if (!first.equals(second)
          && (kind.equals(SCALES) || !(first.isEmpty() || second.isEmpty()))) {
        account.warnings.add(
            "The headings "
                + Account.quote(one)
                + " ("
                + field
                + ") and "
                + Account.quote(other)
                + " ("
                + otherField
                + ") name different units, and crimf converts none. Bring them into one"
                + (field.endsWith("demand") ? ", as with --demand-scale." : "."));
      }
    }
  }

  private static String unit(String heading, List<String> kind) {
    String plain = heading.toLowerCase(Locale.ROOT).replace("³", "3").replace(",", "");
    List<String> words = List.of(BETWEEN_WORDS.split(plain, -1));
    for (String spellings : kind) {
      List<String> known = List.of(spellings.split(" ", -1));
      if (!Collections.disjoint(words, known)) {
        return known.get(0);
      }
    }
    return "";
  }
}
