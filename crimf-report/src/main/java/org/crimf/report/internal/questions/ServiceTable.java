package org.crimf.report.internal.questions;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crimf.report.internal.document.Cell;
import org.crimf.report.internal.document.Chart;
import org.crimf.report.internal.document.Document;
import org.crimf.report.internal.document.Grid;
import org.crimf.report.internal.study.ShownLoss;
import org.crimf.report.internal.study.Study;
import org.crimf.report.internal.study.Units;
import org.crimf.report.internal.text.Text;
import org.crimf.result.Loss;
import org.crimf.result.Operations;
import org.crimf.result.Service;

/** What customers feel in a few states of the network, side by side. */
public final class ServiceTable {
  /** The nearer of the distances chosen holds this share of normal trips. */
  private static final double MOST_TRIPS = 0.9;

  /** Of all demand: a smaller shortfall is not the main news. */
  private static final double FELT = 0.01;

  private static final double LARGE_SUM = 1e4;
  private static final int LEAST_STEPS = 12;

  private final Study study;
  private final Units units;
  private final List<ShownLoss> cases;
  private final List<Double> distances;

  /** Takes the cases to set beside normal operations. */
  public ServiceTable(Study study, List<ShownLoss> losses) {
    this.study = study;
    units = study.units();
    cases = Stream.concat(Stream.of(ShownLoss.normal(study)), losses.stream()).toList();
    distances = study.within().isEmpty() ? roundDistances() : study.within();
  }

  /** Returns normal operations, and then the losses. */
  public List<ShownLoss> cases() {
    return cases;
  }

  /** Adds the table and, over a horizon, how service falls and returns. */
  public void addTo(Document document) {
    document.add(grid());
    if (cases.stream().anyMatch(each -> each.loss().phases().size() > 1)) {
      new Recovery(study, cases).addTo(document);
    }
  }

  /** Adds a chart of the share of demand that is served within each distance, if any travels. */
  public void addChart(Document document) {
    double longest = longest();
    if (longest == 0) {
      return;
    }
    double step = roundBelow(longest / LEAST_STEPS);
    List<Chart.Series> series = new ArrayList<>();
    for (ShownLoss each : cases) {
      List<Chart.Point> points =
          IntStream.rangeClosed(0, (int) Math.ceil(longest / step))
              .mapToObj(at -> new Chart.Point(at * step, 100 * within(each.loss(), at * step)))
              .toList();
      series.add(Chart.Series.of(series.size(), each.title(), points));
    }
    document.add(
        new Chart(
            "How far demand travels",
            Chart.Kind.LINES,
            Chart.Axis.linear(units.ofDistance("Served within")),
            Chart.Axis.percent("% of demand"),
            series));
  }

  /** Adds a large figure for each case: the unserved share if that rises, or the mean trip. */
  public void keyFigures(Document document) {
    boolean shortage = cases.stream().anyMatch(each -> shortfallLeads(study, each.loss()));
    for (ShownLoss each : cases) {
      Service service = each.loss().service();
      String unserved = Text.share(1 - service.servedShare());
      String trip = units.distance(service.meanDistance());
      if (longest() == 0) {
        document.keyFigure(each.title(), unserved, "unserved");
      } else if (shortage) {
        document.keyFigure(each.title(), unserved, "unserved; mean trip " + trip);
      } else {
        document.keyFigure(each.title(), trip, "mean trip; " + unserved + " unserved");
      }
    }
  }

  public Grid grid() {
    Grid grid =
        new Grid(
            "Service"
                + (study.network().horizon().isEmpty()
                    ? ""
                    : " over " + units.periods(study.periods())),
            Stream.concat(Stream.of(""), cases.stream().map(ShownLoss::title)).toList());
    row(grid, units.ofDemand("Unserved"), loss -> Cell.brief(loss.unmetDemand()));
    if (longest() > 0) {
      row(grid, units.ofDistance("Mean trip"), loss -> Cell.brief(loss.service().meanDistance()));
      row(
          grid,
          units.ofDistance("Longest trip"),
          loss -> Cell.brief(loss.service().longestDistance()));
    }
    for (double distance : distances) {
      row(
          grid,
          "Served within " + units.distance(distance),
          loss -> Cell.share(within(loss, distance)));
    }
    row(grid, units.ofCost("Cost"), loss -> cost(study.cost(loss)));
    if (!study.network().serviceFirst()
        && cases.stream().anyMatch(each -> each.loss().unmetDemand() > 0)) {
      row(grid, "Penalties in that", loss -> cost(Study.penalties(loss)));
    }
    return grid;
  }

  /** Returns the farthest of the table's distances, if it would mean something in a sentence. */
  OptionalDouble far() {
    if (study.within().isEmpty() && study.instance().labels().distance().isEmpty()) {
      return OptionalDouble.empty();
    }
    return distances.stream().mapToDouble(Double::doubleValue).max();
  }

  /** Tells whether the main news of a loss is who goes short, and not how far the rest travel. */
  static boolean shortfallLeads(Study study, Loss loss) {
    Loss normal = study.normal().get();
    return loss.unmetDemand() - normal.unmetDemand() > FELT * study.totalDemand()
        || (study.servesLess(loss, normal)
            && loss.service().meanDistance() <= normal.service().meanDistance());
  }

  /** Returns the demand that is served from farther than a distance. */
  static double beyond(Loss loss, double distance) {
    DoubleSummaryStatistics beyond = new DoubleSummaryStatistics();
    for (Operations.Shipment shipment : loss.operations().shipments()) {
      if (shipment.distance() > distance) {
        beyond.accept(shipment.amount());
      }
    }
    return beyond.getSum();
  }

  /** Leaves out the cents of large sums, so that the table fits a phone. */
  private Cell cost(double value) {
    return study.cost(cases.get(0).loss()) < LARGE_SUM
        ? Cell.cost(value)
        : Cell.number(Text.decimal(value, 0));
  }

  private double within(Loss loss, double distance) {
    return loss.service().servedShare() - Text.part(beyond(loss, distance), study.totalDemand());
  }

  private double longest() {
    return cases.stream()
        .mapToDouble(each -> each.loss().service().longestDistance())
        .max()
        .orElse(0);
  }

  private void row(Grid grid, String heading, Function<Loss, Cell> figure) {
    grid.add(
        Stream.concat(
                Stream.of(Cell.text(heading)), cases.stream().map(ShownLoss::loss).map(figure))
            .toList());
  }

  /** Returns a distance that most normal trips are within, and one that marks the long trips. */
  private List<Double> roundDistances() {
    Loss normal = cases.get(0).loss();
    double longest = longest();
    if (longest == 0) {
      return List.of();
    }
    double few = (1 - MOST_TRIPS) * (study.totalDemand() - normal.unmetDemand());
    double far = roundBelow(longest / 2);
    double near = roundBelow(longest);
    while (near > longest / 100 && beyond(normal, roundBelow(0.99 * near)) <= few) {
      near = roundBelow(0.99 * near);
    }
    return far > near ? List.of(near, far) : List.of(near);
  }

  /** Returns the largest of 1, 2, 5, 10, 20 and so on that is no larger. */
  private static double roundBelow(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
  }
}
