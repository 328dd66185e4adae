package org.crimf.app.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crimf.io.internal.read.Request;
import org.crimf.model.Hazard;
import org.crimf.model.Targets;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** An instance, and the flags that name its tables and say how to read them. */
public final class InstanceOptions extends InstanceArgument {
  @Option(
      names = "--customers",
      paramLabel = "FILE",
      description = "The customers: CSV, TSV, .xlsx, GeoJSON, shapefile or GeoPackage.")
  private @Nullable Path customers;

  @Option(
      names = "--facilities",
      paramLabel = "FILE",
      description = "The facilities: CSV, TSV, .xlsx, GeoJSON, shapefile or GeoPackage.")
  private @Nullable Path facilities;

  @Mixin private TableOptions tables;

  @Option(
      names = "--hazards",
      paramLabel = "FILE",
      description = "Rows of hazard, facility, loss. Then r counts hazards, not facilities.")
  private @Nullable Path hazards;

  @Option(
      names = "--hazard-areas",
      paramLabel = "FILE",
      description = "Hazards from polygons, or from points and tracks with a radius in km.")
  private @Nullable Path hazardAreas;

  @Option(
      names = "--hazard-losses",
      paramLabel = "FILE",
      description = "Rows of strength, loss: what each strength in --hazard-areas takes.")
  private @Nullable Path hazardLosses;

  @Option(names = "--no-hazards", description = "Ignores the instance's own hazards.")
  private boolean noHazards;

  @Option(
      names = "--hazard-radius",
      paramLabel = "KM",
      description =
          "Makes one hazard around each facility that reaches this far; or the radius of --hazard-areas.")
  private @Nullable Double hazardRadius;

  @Option(
      names = "--hazard-falloff",
      paramLabel = "none|linear",
      description = "How a hazard weakens towards its radius. Default: none.")
  private Hazard.@Nullable Falloff hazardFalloff;

  @Option(
      names = "--lanes",
      paramLabel = "FILE",
      description = "Rows of from, to, cost: the links between facilities.")
  private @Nullable Path lanes;

  @Option(names = "--no-lanes", description = "Ignores the instance's own lanes and tiers.")
  private boolean noLanes;

  @Option(
      names = "--targets",
      paramLabel = "facilities|lanes|all",
      description = "What may be lost and protected. Default: facilities.")
  private @Nullable Targets targets;

  @Option(
      names = "--horizon",
      paramLabel = "T",
      description = "Runs for T periods after the loss, with recovery times and stock.")
  private @Nullable Double horizon;

  @Option(
      names = "--options",
      paramLabel = "FILE",
      description = "Rows of option, cost, facility and effects. Then plans buy options.")
  private @Nullable Path options;

  @Option(names = "--no-options", description = "Ignores the instance's own options.")
  private boolean noOptions;

  @Option(
      names = "--occupancy",
      paramLabel = "U",
      description = "Scales demand to U x the total capacity.")
  private @Nullable Double occupancy;

  @Option(
      names = "--rate",
      paramLabel = "R",
      description = "A unit costs R x its distance, plus handling. Default: 1.")
  private @Nullable Double rate;

  @Option(
      names = "--serve-all",
      description = "Serves everyone who can be reached, then spares cost. It needs no penalty.")
  private boolean serveAll;

  @Option(
      names = "--unit",
      paramLabel = "KIND=WORD",
      description =
          "As in demand=patients; also distance, cost, period, capacity, facility. Repeatable.")
  private List<String> units = new ArrayList<>();

  @Option(names = "--title", paramLabel = "TEXT", description = "What reports call the study.")
  private @Nullable String title;

  @Override
  Request typedFlags() {
    Request request = tables.request();
    request.customers = customers;
    request.facilities = facilities;
    request.hazards = hazards;
    request.hazardAreas = hazardAreas;
    request.hazardLosses = hazardLosses;
    request.noHazards = noHazards;
    request.hazardRadius = hazardRadius;
    request.hazardFalloff = hazardFalloff;
    request.lanes = lanes;
    request.noLanes = noLanes;
    request.targets = targets;
    request.horizon = horizon;
    request.options = options;
    request.noOptions = noOptions;
    request.occupancy = occupancy;
    request.rate = rate;
    request.serveAll = serveAll;
    request.units.addAll(units);
    request.title = title;
    return request;
  }
}
