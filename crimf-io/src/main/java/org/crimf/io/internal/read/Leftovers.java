package org.crimf.io.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.crimf.io.internal.schema.Headings;
import org.crimf.io.internal.schema.Role;
import org.crimf.io.internal.table.Account;
import org.jspecify.annotations.Nullable;

/** The columns, sheets and files of an instance that were not read. */
final class Leftovers {
  private static final List<String> TELLTALES = List.of("cost", "distance", "matrix", "road");

  private Leftovers() {}

  /** Costs under another name would give way to coordinates unnoticed. */
  static void warnOfLikelyTables(
      Path instance, List<String> unread, Predicate<Role> isWanted, Account account) {
    for (String name : unread) {
      String lower = name.toLowerCase(Locale.ROOT);
      boolean costs =
          isWanted.test(Role.COSTS)
              && isWanted.test(Role.ROADS)
              && TELLTALES.stream().anyMatch(lower::contains);
      if (costs || (isWanted.test(Role.HAZARDS) && lower.contains("hazard"))) {
        account.warnings.add(
            Account.quote(name)
                + " in "
                + instance
                + " was not read. To use it, name it costs, roads or hazards, or give it with a flag.");
      } else if (isWanted.test(Role.LANES)
          && Headings.words(name).stream().anyMatch(word -> word.matches("lanes?"))) {
        account.warnings.add(
            Account.quote(name)
                + " in "
                + instance
                + " was not read. To use it, name it lanes, or give it with --lanes.");
      }
    }
  }

  /** Takes the names in the instance's folder, if it is one, and the files that were read. */
  static List<String> list(
      Account account,
      Collection<Sheets> books,
      @Nullable Path folder,
      List<String> names,
      Collection<Path> read) {
    Map<String, Collection<String>> unused = new LinkedHashMap<>();
    account.unusedColumns.forEach((label, headings) -> unused.put("Columns of " + label, headings));
    books.forEach(sheets -> unused.put(sheets.heading(), sheets.unread()));
    if (folder != null) {
      List<Path> taken = read.stream().map(Leftovers::whole).toList();
      unused.put(
          "Files of " + folder,
          names.stream()
              .filter(
                  name -> Role.couldBeTable(name) && !taken.contains(whole(folder.resolve(name))))
              .toList());
    }
    List<String> sentences = new ArrayList<>();
    for (Map.Entry<String, Collection<String>> entry : unused.entrySet()) {
      if (!entry.getValue().isEmpty()) {
        sentences.add(
            entry.getKey() + ": " + Account.list(entry.getValue(), Integer.MAX_VALUE) + ".");
      }
    }
    return sentences;
  }

  private static Path whole(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
