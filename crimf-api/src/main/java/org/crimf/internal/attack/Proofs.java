package org.crimf.internal.attack;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crimf.internal.encoding.Decoder;
import org.crimf.internal.encoding.Encoder;
import org.crimf.internal.encoding.Resumable;
import org.crimf.internal.subsets.Bits;
import org.jspecify.annotations.Nullable;

/**
 * The proofs of worst attacks that were begun against one threat. When full, it drops the oldest.
 */
final class Proofs implements Resumable {
  private static final int MOST = 1024;
  private static final int MOST_OPEN = 8;

  private final Oracle oracle;

  /** Oldest first. */
  private final Map<BitSet, Proof> byPlan = new LinkedHashMap<>();

  Proofs(Oracle oracle) {
    this.oracle = oracle;
  }

  @Nullable Proof of(BitSet plan) {
    return byPlan.get(plan);
  }

  boolean isClosed(BitSet plan) {
    Proof proof = byPlan.get(plan);
    return proof != null && proof.isClosed();
  }

  Proof open(BitSet plan) {
    List<BitSet> unfinished = byPlan.keySet().stream().filter(other -> !isClosed(other)).toList();
    if (unfinished.size() >= MOST_OPEN) {
      byPlan.remove(unfinished.get(0));
    } else if (byPlan.size() >= MOST) {
      byPlan.remove(byPlan.keySet().iterator().next());
    }
    BitSet key = (BitSet) plan.clone();
    Proof proof = oracle.open(key, new Ranking(1));
    byPlan.put(key, proof);
    return proof;
  }

  /** Returns a cost that no attack on a plan exceeds; perhaps infinite. */
  double upperBound(BitSet plan) {
    double bound = Double.POSITIVE_INFINITY;
    for (Map.Entry<BitSet, Proof> other : byPlan.entrySet()) {
      // More picks never cost more.
      if (Bits.isSubset(other.getKey(), plan)) {
        bound = Math.min(bound, other.getValue().upperBound());
      }
    }
    return bound;
  }

  @Override
  public void save(Encoder out) {
    out.list(
        byPlan.entrySet(),
        entry -> {
          out.bits(entry.getKey());
          entry.getValue().ranking().worst().write(out);
          entry.getValue().save(out);
        });
  }

  @Override
  public void restore(Decoder in) {
    for (int left = in.integer(); left > 0; left--) {
      Proof proof = open(in.bits());
      proof.ranking().offer(Attack.read(in));
      proof.restore(in);
    }
  }
}
