package org.crimf.internal.attack;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.crimf.internal.master.Row;
import org.crimf.internal.numeric.Tolerance;
import org.crimf.internal.subsets.Bits;

/** Turns what an {@link Adversary} knows, or can soon guess, into cuts for a master. */
public final class Examiner {
  /** Known attacks are priced this many at once, on any number of threads, up to a limit. */
  private static final int BATCH = 2;

  private static final int MOST_REPRICED = 16;

  private final Adversary adversary;
  private final Repertoire repertoire;
  private final Raids raids;

  Examiner(Adversary adversary, Repertoire repertoire, Raids raids) {
    this.adversary = adversary;
    this.repertoire = repertoire;
    this.raids = raids;
  }

  /**
   * Gives the {@link Tangent}s, under a plan, of the attacks that are likely to be its worst.
   * Unless one of those costs enough, it guesses at others too.
   */
  public void examine(BitSet plan, double enough, Consumer<Row> tangents) {
    Cut worst = adversary.worstKnown(plan);
    List<BitSet> attacks = repertoire.likeliest(plan);
    BitSet first = Bits.of(worst.attack().events());
    if (!attacks.contains(first) || worst.cost() >= enough || adversary.isProven(plan)) {
      attacks.remove(first);
      attacks.add(0, first);
    }
    int count = Math.min(MOST_REPRICED, attacks.size());
    for (int from = 0; from < count && (from == 0 || worst.cost() < enough); from += BATCH) {
      price(attacks.subList(from, Math.min(count, from + BATCH)), plan, tangents);
      worst = adversary.worstKnown(plan);
    }
    if (worst.cost() < enough && !adversary.isProven(plan) && adversary.takesGuesses()) {
      price(guesses(plan, enough), plan, tangents);
    }
  }

  /** Gives the {@link Substitution} cuts of the prices that were last found. */
  public void substitute(BitSet given, int q, Consumer<Row> cuts) {
    for (PriceList list : raids.takeNews()) {
      Substitution.cuts(adversary.threat(), list, given, q).forEach(cuts);
    }
  }

  /** Gives the tangents that earlier searches found. */
  public void recall(Consumer<Row> tangents) {
    repertoire.forEachTangent(tangents);
  }

  long work() {
    return repertoire.work();
  }

  /** Returns attacks that are worth a tangent, by each heuristic in turn until one costs enough. */
  private List<BitSet> guesses(BitSet plan, double enough) {
    Set<BitSet> guesses = new LinkedHashSet<>();
    double known = Tolerance.above(adversary.worstKnown(plan).cost());
    for (Attack raid : adversary.raid(plan, enough)) {
      guesses.add(Bits.of(raid.events()));
    }
    if (adversary.worstKnown(plan).cost() < enough) {
      adversary.answer(plan, -1, enough);
      adversary.improve(plan, enough);
    }
    Cut worst = adversary.worstKnown(plan);
    if (worst.cost() > known) {
      guesses.add(Bits.of(worst.attack().events()));
    }
    return List.copyOf(guesses);
  }

  private void price(List<BitSet> attacks, BitSet plan, Consumer<Row> tangents) {
    List<Repertoire.Priced> results = repertoire.price(attacks, plan);
    for (Repertoire.Priced priced : results) {
      adversary.add(priced.cut());
      tangents.accept(priced.tangent());
    }
    if (!results.isEmpty()) {
      raids.remember(new PriceList(results.get(0).flow()));
    }
  }
}
