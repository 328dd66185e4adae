package org.crimf.io.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.crimf.io.internal.costs.CostMatrix;
import org.crimf.io.internal.costs.RoadTable;
import org.crimf.io.internal.geo.FeatureSource;
import org.crimf.io.internal.geo.Georeference;
import org.crimf.io.internal.geo.Gis;
import org.crimf.io.internal.geo.MapRoads;
import org.crimf.io.internal.places.Place;
import org.crimf.io.internal.places.Places;
import org.crimf.io.internal.schema.Columns;
import org.crimf.io.internal.schema.Field;
import org.crimf.io.internal.schema.Role;
import org.crimf.io.internal.table.Account;
import org.crimf.io.internal.table.InputFile;
import org.crimf.io.internal.table.NumberText;
import org.crimf.model.Costs;
import org.crimf.model.InvalidInputException;
import org.crimf.model.Location;
import org.jspecify.annotations.Nullable;

/** An instance's roads: a list of edges that places join by name, or a map that they stand on. */
final class Roads {
  private final Request request;
  private final Inputs inputs;
  private final Account account;
  private final boolean mapped;
  private @Nullable Columns table;
  private @Nullable MapRoads map;

  Roads(Request request, Inputs inputs, List<Places> places, Account account) {
    this.request = request;
    this.inputs = inputs;
    this.account = account;
    boolean extract = inputs.file(Role.ROADS).kind() == InputFile.Kind.OPENSTREETMAP;
    table = extract ? null : inputs.open(Role.ROADS);
    mapped = table == null || (hasLines() && !joinsByName(table, places));
    if (extract && request.oneWay) {
      throw new InvalidInputException(
          "--one-way has no effect on OpenStreetMap's roads, which have their own directions. Leave it out.");
    }
    if (!mapped && request.roadCost != null) {
      throw new InvalidInputException(
          "--road-cost has no effect on a list of edges, which has its own lengths. Leave it out.");
    }
  }

  boolean areMapped() {
    return mapped;
  }

  /** Opens a map, once the customers and the facilities are in one system. */
  void lieUnder(List<Places> places) {
    String label = inputs.file(Role.ROADS).label();
    Georeference georeference = inputs.georeference();
    List<Location> everyPlace = new ArrayList<>();
    for (Places side : places) {
      for (Place place : side.kept()) {
        if (place.location() == null) {
          throw new InvalidInputException(
              "Places join the roads of "
                  + label
                  + " by their coordinates, and "
                  + Account.quote(place.id())
                  + " in "
                  + side.label()
                  + " has none. Give it lat,lon.");
        }
        everyPlace.add(place.location());
      }
    }
    MapRoads.Settings settings =
        new MapRoads.Settings(
            request.roadCost,
            request.oneWay,
            request.roadCache.get().orElse(null),
            everyPlace,
            request.progress);
    Gis gis = Gis.require("Measuring over " + label);
    if (table == null) {
      places.forEach(georeference::requireGlobe);
      map = gis.openStreetMap(inputs.file(Role.ROADS).path(), settings, account);
    } else {
      map = gis.lines(georeference.over(places.get(1), table), settings, account);
    }
  }

  Costs between(Places customers, Places facilities, Supplier<CostMatrix> matrix) {
    if (map != null) {
      return map.between(customers, facilities);
    }
    Columns edges = table == null ? inputs.open(Role.ROADS) : table;
    table = null;
    return new RoadTable(edges, request.oneWay).read(matrix.get());
  }

  private boolean hasLines() {
    FeatureSource layer = inputs.georeference().layer(Role.ROADS);
    return layer != null && layer.hasExtents();
  }

  /** Many layers number their nodes, and a place's number matches one only by chance. */
  private static boolean joinsByName(Columns roads, List<Places> places) {
    if (roads.named(Field.FROM) != null) {
      return true;
    }
    List<Integer> ends = new ArrayList<>(roads.fits(Field.FROM));
    if (ends.isEmpty() || !ends.addAll(roads.fits(Field.TO))) {
      return false;
    }
    if (places.stream()
        .flatMap(side -> side.kept().stream())
        .anyMatch(place -> place.location() == null || !place.node().equals(place.id()))) {
      return true;
    }
    String site = places.get(1).get(0).id();
    boolean[] found = {false};
    if (Double.isNaN(NumberText.plain(site))) {
      roads
          .table()
          .scan(
              row -> {
                found[0] = ends.stream().anyMatch(end -> row.cell(end).equals(site));
                return !found[0];
              });
    }
    return found[0];
  }
}
