package org.crimf.report.internal.questions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.crimf.io.internal.write.Values;
import org.crimf.model.Asset;
import org.crimf.report.internal.document.Cell;
import org.crimf.report.internal.document.Document;
import org.crimf.report.internal.document.Grid;
import org.crimf.report.internal.study.AssetState;
import org.crimf.report.internal.study.ShownLoss;
import org.crimf.report.internal.study.Study;
import org.crimf.report.internal.study.Words;
import org.crimf.report.internal.text.Text;
import org.crimf.result.Operations;

/** What one loss does to each customer, facility and lane. Its title ends their captions. */
public record LossTables(Study study, ShownLoss shown) {
  private static final int SHORTFALLS_SHOWN = 5;
  private static final int ASSETS_SHOWN = 8;
  private static final int ASSETS_SHOWN_IN_FULL = 30;

  /** Adds who goes short, and as details how each facility and lane fares. */
  public void addTo(Document document) {
    shortfalls(document);
    document.detail(page -> assets(page, ASSETS_SHOWN));
  }

  /** Adds all that and the flows to the summary, for a question that is about them. */
  void addInFull(Document document) {
    shortfalls(document);
    assets(document, ASSETS_SHOWN_IN_FULL);
    Words words = study.words();
    Grid grid =
        new Grid(
            "Flows",
            "Customer",
            "From",
            study.units().ofDemand("Amount"),
            study.units().ofDistance("Trip"));
    grid.addFirst(
        shown.loss().operations().shipments(),
        flow ->
            List.of(
                Cell.text(Text.plain(flow.customer().name())),
                Cell.text(words.name(flow.facility())),
                Cell.brief(flow.amount()),
                Cell.brief(flow.distance())));
    document.add(grid.closed());
  }

  private void shortfalls(Document document) {
    List<Operations.Shortfall> all = new ArrayList<>(shown.loss().operations().shortfalls());
    if (all.isEmpty()) {
      return;
    }
    all.sort((a, b) -> Double.compare(b.amount(), a.amount()));
    Grid grid =
        new Grid(
            "Who goes short " + shown.title(),
            "Customer",
            study.units().ofDemand("Unserved"),
            "Of its demand");
    grid.addFirst(
        all,
        gap ->
            List.of(
                Cell.text(Text.plain(gap.customer().name())),
                Cell.brief(gap.amount()),
                Cell.share(Text.part(gap.amount(), gap.customer().demand() * study.periods()))));
    document.add(grid.foldAfter(SHORTFALLS_SHOWN));
  }

  private void assets(Document document, int fold) {
    document.add(
        assets(Text.capital(study.units().facilityWord()), study.network().facilities())
            .foldAfter(fold));
    if (!study.network().lanes().isEmpty()) {
      document.add(assets("Lanes", study.network().lanes()).foldAfter(fold));
    }
    document.note(
        "The price is what one more unit of capacity would save.",
        study.network().horizon().isEmpty()
            ? ""
            : "Loads are means for one period, and include what is sent from stock.");
  }

  /** The protected come first, then the harmed, and the largest of each first. */
  private Grid assets(String kind, List<? extends Asset> assets) {
    Words words = study.words();
    Map<String, Double> stock = shown.loss().operations().stockUsed();
    Grid grid =
        new Grid(
            kind + " " + shown.title(),
            "Name",
            "Status",
            "Capacity",
            "Normal load",
            "Load",
            "Stock used",
            "Price");
    List<AssetState> states = new ArrayList<>(AssetState.of(study, shown, assets));
    states.sort(
        Comparator.comparing(AssetState::standing)
            .thenComparingDouble(s -> -s.capacity())
            .thenComparingDouble(s -> -s.load()));
    double noise = 1e-9 * Text.part(shown.loss().cost(), study.totalDemand());
    for (AssetState state : states) {
      Double used = stock.get(state.asset().id());
      grid.add(
          Cell.text(words.name(state.asset())),
          Cell.text(status(state)).markedIf(state.standing() == AssetState.Standing.PROTECTED),
          Double.isFinite(state.capacity()) ? Cell.brief(state.capacity()) : Cell.number(""),
          Cell.brief(state.normalLoad() / study.periods()),
          Cell.brief(state.load() / study.periods()),
          used == null ? Cell.number("") : Cell.brief(used),
          Cell.brief(state.price() > noise ? state.price() : 0));
    }
    return grid;
  }

  private String status(AssetState state) {
    double recovery = state.asset().recovery().orElse(Double.POSITIVE_INFINITY);
    boolean recovers = state.lostShare() > 0 && recovery < study.network().horizon().orElse(0);
    return (state.standing() == AssetState.Standing.DAMAGED
            ? "Loses " + Text.share(state.lostShare())
            : Text.capital(Values.text(state.standing()).replace('_', ' ')))
        + (recovers ? " for " + study.units().periods(recovery) : "")
        + (study.unprotectable().contains(state.asset()) ? "; cannot be protected" : "");
  }
}
