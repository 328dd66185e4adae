package org.crimf.internal.attack;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.crimf.internal.encoding.Decoder;
import org.crimf.internal.encoding.Encoder;
import org.crimf.internal.encoding.Resumable;
import org.crimf.internal.numeric.Tolerance;
import org.crimf.internal.operations.FlowCache;
import org.crimf.internal.operations.Intact;
import org.crimf.internal.operations.PricedFlow;
import org.crimf.internal.work.Stop;
import org.crimf.internal.work.Tally;
import org.crimf.internal.work.Workers;
import org.jspecify.annotations.Nullable;

/**
 * All that is known about one threat: the attacks found, and the proofs begun. Every search among
 * plans against that threat shares it, from one thread at a time.
 */
public final class Adversary implements Resumable {
  /** How many of an attack's events in a row may fail to be bettered. */
  private static final int SWAPS = 3;

  private final PricedFlow intact;
  private final PricedFlow sketch;
  private final Threat threat;
  private final Oracle oracle;
  private final Pricer pricer;
  private final AttackHeuristic heuristic;
  private final Raids raids;
  private final AttackPool pool;
  private final Examiner examiner;
  private final Cut noAttack;
  private final Proofs proofs;

  private @Nullable Hunch hunch;
  private long otherWork;

  /**
   * How far apart the sketch's bounds last were. Guesses aim that much higher, to need no exact
   * price.
   */
  private double blur;

  public Adversary(Intact network, Threat threat, Oracle oracle, Workers workers, Stop stop) {
    intact = network.exact();
    sketch = network.sketch();
    this.threat = threat;
    this.oracle = oracle;
    pricer = new Pricer(network.sketch(), threat);
    heuristic = new AttackHeuristic(threat, pricer, stop);
    raids = new Raids(threat, pricer, stop);
    pool = new AttackPool(threat.picks());
    examiner = new Examiner(this, new Repertoire(intact, threat, workers, stop), raids);
    proofs = new Proofs(oracle);
    double[] most = new double[intact.limits().length];
    Arrays.setAll(most, threat.limits()::most);
    noAttack = Cut.floor(new FlowCache(intact).at(most).cost());
  }

  public Threat threat() {
    return threat;
  }

  /** Returns the cost with no loss and every option bought, which no plan is below. */
  public double leastCost() {
    return noAttack.cost();
  }

  /** Returns the cost with nothing served, which no loss exceeds. */
  public double mostCost() {
    return intact.problem().costOfServingNothing();
  }

  public Examiner examiner() {
    return examiner;
  }

  public Hunch hunch() {
    hunch = hunch == null ? new Hunch(threat, sketch) : hunch;
    return hunch;
  }

  /** Returns a running count of pivots, which is the same on any number of threads. */
  public long work() {
    return pricer.pivots() + examiner.work() + otherWork;
  }

  /** Returns the known attacks that work on a plan and cost at least {@code floor}. */
  public List<Cut> known(BitSet safe, double floor) {
    return noAttack.cost() >= floor ? List.of(noAttack) : pool.sparing(safe, floor);
  }

  public Cut worstKnown(BitSet safe) {
    Cut worst = Objects.requireNonNullElse(pool.worst(safe), noAttack);
    Proof proof = proofs.of(safe);
    boolean dropped =
        proof != null && proof.ranking().worst().cost() > Tolerance.above(worst.cost());
    return proof != null && dropped ? learn(proof.ranking().worst(), safe) : worst;
  }

  /**
   * Guesses how the attacker answers a protection.
   *
   * @param last the facility just made safe, or -1
   * @param enough a cost at which to stop looking for more
   */
  public void answer(BitSet safe, int last, double enough) {
    if (oracle.takesGuesses()) {
      Cut from = last < 0 ? null : pool.foiledBy(last, safe);
      keep(
          heuristic.repair(
              (from == null ? worstKnown(safe) : from).attack().events(), safe, enough + blur),
          safe,
          enough);
    }
  }

  /**
   * Looks harder for an attack that costs enough, by replacing the weakest events of the worst
   * known.
   */
  public void improve(BitSet safe, double enough) {
    if (!oracle.takesGuesses()) {
      return;
    }
    Cut best = worstKnown(safe);
    for (int rank = 0;
        rank < Math.min(SWAPS, best.attack().events().length) && best.cost() < enough;
        rank++) {
      Attack guess = heuristic.replace(best, rank, safe, enough + blur);
      if (guess.cost() > Tolerance.above(best.cost())) {
        Cut cut = keep(guess, safe, enough);
        if (cut.cost() > Tolerance.above(best.cost())) {
          best = cut;
          rank = -1;
        }
      }
    }
  }

  /** Guesses at attacks on whole districts, and returns them. */
  List<Attack> raid(BitSet safe, double enough) {
    if (!oracle.takesGuesses() || mostEvents() < 2) {
      return List.of();
    }
    List<Attack> attacks = raids.on(safe, enough);
    attacks.forEach(attack -> keep(attack, safe, enough));
    return attacks;
  }

  boolean takesGuesses() {
    return oracle.takesGuesses();
  }

  void add(Cut cut) {
    pool.add(cut);
  }

  private Cut keep(Attack guess, BitSet safe, double enough) {
    Cut cut = Cut.of(threat, pricer.price(guess.events(), safe), safe, pricer.flow(), 0);
    blur = pricer.flow().isExact() ? 0 : guess.cost() - cut.cost();
    if (cut.cost() < enough && guess.cost() >= enough) {
      cut = exactly(guess, safe);
    }
    pool.add(cut);
    return cut;
  }

  /** Takes one more step towards proving a plan's worst attack. */
  public void advance(BitSet safe, Tally tally) {
    Attack known = worstKnown(safe).attack();
    Proof proof = proofs.of(safe);
    if (proof == null) {
      // Most plans are refuted by some attack, and past two events a raid finds it before a proof.
      if (mostEvents() > 2) {
        raid(safe, Double.POSITIVE_INFINITY);
        if (worstKnown(safe).cost() > Tolerance.above(known.cost())) {
          return;
        }
      }
      proof = proofs.open(safe);
    }
    if (known.cost() > proof.ranking().threshold()) {
      Cut exact = exactly(known, safe);
      pool.add(exact);
      proof.ranking().offer(exact.attack());
      if (exact.cost() > Tolerance.above(known.cost())) {
        return; // The caller may no longer want this plan.
      }
    }
    long before = proof.work();
    proof.advance(tally);
    otherWork += proof.work() - before;
    if (proof.ranking().worst().cost() > Tolerance.above(known.cost())) {
      learn(proof.ranking().worst(), safe);
    }
  }

  public boolean isProven(BitSet safe) {
    return proofs.isClosed(safe);
  }

  /** Returns a cost that no attack on the plan exceeds. */
  public double upperBound(BitSet safe) {
    return isProven(safe) ? worstKnown(safe).cost() : Math.min(mostCost(), proofs.upperBound(safe));
  }

  @Override
  public void save(Encoder out) {
    pool.save(out);
    proofs.save(out);
  }

  @Override
  public void restore(Decoder in) {
    pool.restore(in);
    proofs.restore(in);
  }

  private int mostEvents() {
    return threat.allowance().mostItems(threat.allowance().total());
  }

  /** Takes an attack with its true cost. */
  private Cut learn(Attack attack, BitSet safe) {
    Cut cut =
        Cut.of(threat, pricer.price(attack.events(), safe), safe, pricer.flow(), attack.cost());
    raids.remember(new PriceList(pricer.flow()));
    pool.add(cut);
    return cut;
  }

  private Cut exactly(Attack attack, BitSet safe) {
    Attack priced = pricer.price(attack.events(), safe);
    PricedFlow exact = pricer.flow().exact();
    otherWork += exact == pricer.flow() ? 0 : exact.workFromScratch();
    return Cut.of(threat, priced, safe, exact, 0);
  }
}
