package org.crimf.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.crimf.io.internal.read.Loader;
import org.crimf.io.internal.read.Request;
import org.crimf.io.internal.read.StudyFile;
import org.crimf.model.Hazard;
import org.crimf.model.InvalidInputException;
import org.crimf.model.Targets;

/**
 * Which files make an instance, and how to read them. It is immutable: each method returns a
 * changed copy. Each method is the command-line flag of the same name, which messages refer to.
 */
public final class InstanceReader {
  private final Request request;

  InstanceReader(Request request) {
    this.request = request;
  }

  /**
   * Reads a folder, a workbook, a study or a research file. A table named on its own takes
   * precedence.
   */
  public InstanceReader instance(Path path) {
    return with(copy -> copy.instance = path);
  }

  public InstanceReader customers(Path file) {
    return with(copy -> copy.customers = file);
  }

  public InstanceReader facilities(Path file) {
    return with(copy -> copy.facilities = file);
  }

  public InstanceReader costs(Path file) {
    return with(copy -> copy.costs = file);
  }

  /** Takes as costs the ways over a list of edges, a layer of lines or an .osm.pbf extract. */
  public InstanceReader roads(Path file) {
    return with(copy -> copy.roads = file);
  }

  /** Lets each road be travelled only from its first node to its second, starting at a facility. */
  public InstanceReader oneWay() {
    return with(copy -> copy.oneWay = true);
  }

  public InstanceReader roadCost(RoadCost cost) {
    return with(copy -> copy.roadCost = cost);
  }

  /** Keeps each matrix that is measured over a map in this folder, for the next time. */
  public InstanceReader roadCache(Path folder) {
    return with(copy -> copy.roadCache = () -> Optional.ofNullable(folder));
  }

  /** Names a coordinate system, as in {@code EPSG:32617} or {@code customers=EPSG:32617}. */
  public InstanceReader crs(String choice) {
    return with(copy -> copy.systems.add(choice));
  }

  /**
   * Makes hazards from polygons, points and tracks. {@link #hazardRadius} is then their default.
   */
  public InstanceReader hazardAreas(Path file) {
    return with(copy -> copy.hazardAreas = file);
  }

  /** Takes rows of strength and loss, for {@link #hazardAreas}. */
  public InstanceReader hazardLosses(Path file) {
    return with(copy -> copy.hazardLosses = file);
  }

  public InstanceReader hazards(Path file) {
    return with(copy -> copy.hazards = file);
  }

  /** Ignores the instance's own hazards. */
  public InstanceReader noHazards() {
    return with(copy -> copy.noHazards = true);
  }

  /** Makes one hazard around each facility, as {@link Hazard#around} does. */
  public InstanceReader hazardRadius(double radius, Hazard.Falloff falloff) {
    return with(
        copy -> {
          copy.hazardRadius = radius;
          copy.hazardFalloff = falloff;
        });
  }

  public InstanceReader lanes(Path file) {
    return with(copy -> copy.lanes = file);
  }

  /** Ignores the instance's own lanes and tiers. */
  public InstanceReader noLanes() {
    return with(copy -> copy.noLanes = true);
  }

  public InstanceReader options(Path file) {
    return with(copy -> copy.options = file);
  }

  /** Ignores the instance's own options. */
  public InstanceReader noOptions() {
    return with(copy -> copy.noOptions = true);
  }

  /** Sets what may be lost and protected. */
  public InstanceReader targets(Targets targets) {
    return with(copy -> copy.targets = targets);
  }

  /** Runs the network for this many periods, with its recovery times and stock. */
  public InstanceReader horizon(double periods) {
    return with(copy -> copy.horizon = periods);
  }

  /** Refuses a bad probability, as {@code crimf risk} does, where it would only draw a warning. */
  public InstanceReader forRisk() {
    return with(copy -> copy.usesProbabilities = true);
  }

  /** Names a column, as in {@code customers.demand=POP2000}. */
  public InstanceReader column(String choice) {
    return with(copy -> copy.columns.add(choice));
  }

  /** Keeps only the rows that pass, as in {@code facilities.STATE=MD}. */
  public InstanceReader where(String condition) {
    return with(copy -> copy.conditions.add(condition));
  }

  /** Names a workbook's sheet, as in {@code customers=Towns}. */
  public InstanceReader sheet(String choice) {
    return with(copy -> copy.sheets.add(choice));
  }

  /** Gives every customer this demand, in place of any demand column. */
  public InstanceReader demand(double demand) {
    return with(copy -> copy.demand = demand);
  }

  /** Gives every customer this penalty, in place of any penalty column. */
  public InstanceReader penalty(double penalty) {
    return with(copy -> copy.penalty = penalty);
  }

  /** Gives each of the p facilities total demand / (utilization p), in place of any column. */
  public InstanceReader utilization(double utilization) {
    return with(copy -> copy.utilization = utilization);
  }

  public InstanceReader demandScale(double factor) {
    return with(copy -> copy.demandScale = factor);
  }

  /** Scales demand to this share of the total capacity. */
  public InstanceReader occupancy(double share) {
    return with(copy -> copy.occupancy = share);
  }

  /** Serves everyone who can be reached, then spares cost, in place of any penalty. */
  public InstanceReader serveAll() {
    return with(copy -> copy.serveAll = true);
  }

  /** Serves no customer from farther than this, in the unit of the costs as read. */
  public InstanceReader cutoff(double distance) {
    return with(copy -> copy.cutoff = distance);
  }

  /** Makes a unit cost this many times the customer's distance, plus handling. */
  public InstanceReader rate(double rate) {
    return with(copy -> copy.rate = rate);
  }

  /** Names a unit for people, as in {@code demand=patients}. See {@link Labels}. */
  public InstanceReader unit(String choice) {
    return with(copy -> copy.units.add(choice));
  }

  public InstanceReader title(String title) {
    return with(copy -> copy.title = title);
  }

  /** Takes a pair with no cost as unreachable, where it would be an error. */
  public InstanceReader missingCostsUnreachable() {
    return with(copy -> copy.missingCosts = Request.MissingCosts.UNREACHABLE);
  }

  /** Decodes text files that are neither UTF-8 nor UTF-16 with this code page. */
  public InstanceReader encoding(Charset encoding) {
    return with(copy -> copy.encoding = encoding);
  }

  /**
   * Gives what parts the cells of text tables, as in {@code ~}, or of one, as in {@code costs=tab}.
   */
  public InstanceReader separator(String choice) {
    return with(copy -> copy.separators.add(choice));
  }

  /** Settles whether {@code 1,234} is above a thousand ({@code '.'}) or below two ({@code ','}). */
  public InstanceReader decimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InvalidInputException("The decimal mark is '" + mark + "'. Use '.' or ','.");
    }
    return with(
        copy ->
            copy.decimalMark = mark == '.' ? Request.DecimalMark.POINT : Request.DecimalMark.COMMA);
  }

  /** Ignores the flags that are saved in the instance's folder. */
  public InstanceReader noStudy() {
    return with(copy -> copy.noStudy = true);
  }

  public Instance read() {
    return Loader.load(StudyFile.applyTo(request));
  }

  private InstanceReader with(Consumer<Request> change) {
    Request copy = request.copy();
    change.accept(copy);
    return new InstanceReader(copy);
  }
}
