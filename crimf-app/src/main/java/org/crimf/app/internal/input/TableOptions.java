package org.crimf.app.internal.input;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crimf.internal.loading.Host;
import org.crimf.io.RoadCost;
import org.crimf.io.internal.read.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that say how to read tables, shared by instances and by {@code locate}. */
final class TableOptions {
  @Spec private CommandSpec command;

  @Option(
      names = "--costs",
      paramLabel = "FILE",
      description = "Cost per unit for each pair: a long or wide matrix, or an OSRM table reply.")
  private @Nullable Path costs;

  @Option(
      names = "--roads",
      paramLabel = "FILE",
      description = "An .osm.pbf extract, a layer of lines or an edge list, to measure costs over.")
  private @Nullable Path roads;

  @Option(
      names = "--road-cost",
      paramLabel = "minutes|km",
      description = "What a trip over a map costs. Default: minutes for .osm.pbf.")
  private @Nullable RoadCost roadCost;

  @Option(
      names = "--no-cache",
      description = "Neither reads nor saves matrices measured over a map.")
  private boolean noCache;

  @Option(
      names = "--crs",
      paramLabel = "[TABLE=]SYSTEM",
      description = "The coordinate system of x,y that name none, as in EPSG:32617. Repeatable.")
  private List<String> systems = new ArrayList<>();

  @Option(
      names = "--one-way",
      description = "Each road leads only from its first node to its second.")
  private boolean oneWay;

  @Option(
      names = "--column",
      paramLabel = "TABLE.FIELD=NAME",
      description =
          "Names a column, as in customers.demand=POP2000, or '#3' for the third. Repeatable.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description = "Keeps matching rows: facilities.STATE=MD, 'facilities.BEDS>0'. Repeatable.")
  private List<String> conditions = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "TABLE=NAME",
      description =
          "Names a workbook's sheet or a map file's layer, as in customers=Towns. Repeatable.")
  private List<String> sheets = new ArrayList<>();

  @Option(names = "--demand", paramLabel = "V", description = "The same demand for each customer.")
  private @Nullable Double demand;

  @Option(names = "--demand-scale", paramLabel = "F", description = "Multiplies each demand by F.")
  private @Nullable Double demandScale;

  @Option(
      names = "--cutoff",
      paramLabel = "D",
      description = "Serves no customer from farther than D, in the unit of the costs as read.")
  private @Nullable Double cutoff;

  @Option(
      names = "--penalty",
      paramLabel = "V",
      description =
          "Cost of each unit unserved. Default: the penalty column, else 1.5 x the largest cost.")
  private @Nullable Double penalty;

  @Option(
      names = "--utilization",
      paramLabel = "U",
      description = "Gives each of the p facilities a capacity of total demand / (U p).")
  private @Nullable Double utilization;

  @Option(
      names = "--missing-costs",
      paramLabel = "error|unreachable",
      description = "What a pair with no cost means. Default: error.")
  private Request.@Nullable MissingCosts missingCosts;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Code page of text that is not UTF-8 or UTF-16. Default: windows-1252.")
  private @Nullable Charset encoding;

  @Option(
      names = "--separator",
      paramLabel = "[TABLE=]MARK",
      description = "What parts the cells of a text table: a mark, tab or space. Repeatable.")
  private List<String> separators = new ArrayList<>();

  @Option(
      names = "--decimal-mark",
      paramLabel = "point|comma",
      description = "Settles numbers such as 1,234 where the file does not.")
  private Request.@Nullable DecimalMark decimalMark;

  @Option(
      names = "--no-study",
      description = "Ignores the flags saved in the folder's study.crimf.")
  private boolean noStudy;

  static Request withNoFlags(CommandSpec command) {
    Request request = new Request();
    request.roadCache = Host::cacheFolder;
    request.progress = new ReadingProgress(command);
    return request;
  }

  Request request() {
    Request request = withNoFlags(command);
    request.noStudy = noStudy;
    request.costs = costs;
    request.roads = roads;
    request.oneWay = oneWay;
    request.columns.addAll(columns);
    request.conditions.addAll(conditions);
    request.sheets.addAll(sheets);
    request.separators.addAll(separators);
    request.demand = demand;
    request.penalty = penalty;
    request.utilization = utilization;
    request.missingCosts = missingCosts;
    request.demandScale = demandScale;
    request.cutoff = cutoff;
    request.encoding = encoding;
    request.decimalMark = decimalMark;
    request.roadCost = roadCost;
    request.systems.addAll(systems);
    if (noCache) {
      request.roadCache = Optional::empty;
    }
    return request;
  }
}
