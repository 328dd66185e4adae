package org.crimf.io.internal.schema;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crimf.io.internal.table.Account;
import org.crimf.io.internal.table.InputTable;
import org.crimf.io.internal.table.Row;

/** The rows in which spreadsheets and pivot tables put their sums. */
public final class Totals {
  private static final Set<String> WORDS =
      Set.of(
          "total",
          "totals",
          "grandtotal",
          "subtotal",
          "sum",
          "totaal",
          "totale",
          "summe",
          "gesamt");
  private static final Set<String> OTHERS =
      Set.of(
          "totalresult",
          "totalgeneral",
          "totalgénéral",
          "gesamtergebnis",
          "ergebnis",
          "eindtotaal",
          "suma",
          "somme");
  private static final Set<String> MARGINS = Set.of("all", "average", "mean");
  private static final int LONGEST = 80;

  private final InputTable table;
  private final Account account;
  private long skipped;

  Totals(InputTable table, Account account) {
    this.table = table;
    this.account = account;
  }

  /** Tells whether a cell says "Total" and nothing else. */
  public static boolean isPlainLabel(String cell) {
    return cell.length() <= LONGEST && WORDS.contains(Headings.key(cell));
  }

  /** Also takes a subtotal's label, such as "North Total". */
  public static boolean isLikelyLabel(String cell) {
    return isLikelyLabel(wordsOf(cell));
  }

  private static boolean isLikelyLabel(List<String> words) {
    return !words.isEmpty()
        && (WORDS.contains(words.get(words.size() - 1)) || OTHERS.contains(String.join("", words)));
  }

  /** Also takes "Total North" and "All", which could well be names, so callers need more proof. */
  public static boolean isLabel(String cell) {
    List<String> words = wordsOf(cell);
    return !words.isEmpty()
        && (WORDS.contains(words.get(0))
            || MARGINS.contains(String.join("", words))
            || isLikelyLabel(words));
  }

  private static List<String> wordsOf(String cell) {
    return cell.length() <= LONGEST ? Headings.words(cell) : List.of();
  }

  /**
   * Takes a row and an id in it that is blank or names nothing. It skips the row if that is a sum.
   */
  public boolean skips(Row row, String unknownId) {
    Optional<String> label =
        (unknownId.isEmpty() ? row.cells().stream() : Stream.of(unknownId))
            .filter(Totals::isLabel)
            .findFirst();
    label.ifPresent(text -> skipSum(row, text));
    return label.isPresent();
  }

  public void skipSum(Row row, String label) {
    skip(
        row, "total", Account.quote(label) + " was taken for a sum, and skipped with any like it.");
  }

  /** Warns of the first row of each kind. */
  public void skip(Row row, String kind, String reason) {
    skipped++;
    account.warnOnce(kind + " " + table.label(), table.locate(row) + ": " + reason);
  }

  long skipped() {
    return skipped;
  }
}
