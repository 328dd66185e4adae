package org.crimf.report.internal.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crimf.model.Asset;
import org.crimf.model.Lane;
import org.crimf.model.Option;
import org.crimf.result.Choice;
import org.crimf.result.Operations;

/**
 * How one facility or lane fares in a loss.
 *
 * @param capacity for one period, with what options add, and before the loss
 * @param lostShare the share of that which is lost
 * @param load what it sends or carries in all periods
 * @param normalLoad the same with no loss and no plan
 * @param price what one more unit of capacity would save
 */
public record AssetState(
    Asset asset,
    Standing standing,
    double capacity,
    double lostShare,
    double load,
    double normalLoad,
    double price) {
  /** What has become of it. */
  public enum Standing {
    PROTECTED,
    ALREADY_PROTECTED,
    /** An option acts on it, and it is unharmed. */
    IMPROVED,
    LOST,
    DAMAGED,
    OPEN
  }

  /** Returns the state of each of these assets, in their order. */
  public static List<AssetState> of(Study study, ShownLoss shown, List<? extends Asset> assets) {
    Operations now = shown.loss().operations();
    Map<String, Double> shares = Study.lostShares(shown.loss());
    Map<String, DoubleSummaryStatistics> loads = loads(now);
    Map<String, DoubleSummaryStatistics> normalLoads = loads(study.normal().get().operations());
    Map<String, Double> extra = new HashMap<>();
    Map<String, Standing> standings = new HashMap<>();
    for (Choice choice : List.of(study.given(), shown.choice())) {
      for (Option option : choice.options()) {
        for (Option.Effect effect : option.effects()) {
          extra.merge(effect.asset(), effect.extraCapacity(), Double::sum);
          standings.put(effect.asset(), Standing.IMPROVED);
        }
      }
    }
    study.given().assets().forEach(each -> standings.put(each.id(), Standing.ALREADY_PROTECTED));
    shown.choice().assets().forEach(each -> standings.put(each.id(), Standing.PROTECTED));
    shares.forEach((id, share) -> standings.put(id, share < 1 ? Standing.DAMAGED : Standing.LOST));
    List<AssetState> states = new ArrayList<>();
    for (Asset asset : assets) {
      String id = asset.id();
      states.add(
          new AssetState(
              asset,
              standings.getOrDefault(id, Standing.OPEN),
              asset.capacity() + extra.getOrDefault(id, 0.0),
              shares.getOrDefault(id, 0.0),
              sumOf(asset, loads).getSum(),
              sumOf(asset, normalLoads).getSum(),
              (asset instanceof Lane ? now.lanePrices() : now.facilityPrices())
                  .getOrDefault(id, 0.0)));
    }
    return states;
  }

  public double capacityLeft() {
    return lostShare == 1 ? 0 : capacity * (1 - lostShare);
  }

  private static Map<String, DoubleSummaryStatistics> loads(Operations operations) {
    Map<String, DoubleSummaryStatistics> sums = new HashMap<>();
    for (Operations.Shipment shipment : operations.shipments()) {
      sumOf(shipment.facility(), sums).accept(shipment.amount());
    }
    for (Operations.Transfer transfer : operations.transfers()) {
      sumOf(transfer.from(), sums).accept(transfer.amount());
      sumOf(transfer.lane(), sums).accept(transfer.amount());
    }
    return sums;
  }

  /** It sums with compensation, so that many small flows give a round total. */
  private static DoubleSummaryStatistics sumOf(
      Asset asset, Map<String, DoubleSummaryStatistics> sums) {
    return sums.computeIfAbsent(asset.id(), id -> new DoubleSummaryStatistics());
  }
}
