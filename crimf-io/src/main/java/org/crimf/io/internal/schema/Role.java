package org.crimf.io.internal.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The tables of an instance. */
public enum Role {
  CUSTOMERS("customer", "customers customer clients demand demands demandpoints"),
  FACILITIES("facility", "facilities facility sites depots warehouses candidates"),
  COSTS("cost", "costs cost distances costmatrix distancematrix odmatrix traveltimes"),
  ROADS("road", "roads edges"),
  HAZARDS("hazard", "hazards hazard"),
  LANES("lane", "lanes"),
  OPTIONS("option", "options");

  private static final List<String> EXTENSIONS =
      List.of("csv", "tsv", "xlsx", "geojson", "json", "txt");
  private static final List<String> MAP_EXTENSIONS = List.of("gpkg", "shp", "zip", "osm.pbf");

  private final String singular;
  private final String sheetNames;

  Role(String singular, String sheetNames) {
    this.singular = singular;
    this.sheetNames = " " + sheetNames + " ";
  }

  public String singular() {
    return singular;
  }

  /** Returns the names that make a file of a folder this table, the plainest format first. */
  public List<String> fileNames() {
    List<String> names = new ArrayList<>(EXTENSIONS);
    names.addAll(MAP_EXTENSIONS);
    names.replaceAll((this + ".")::concat);
    return names;
  }

  /** Tells whether a file of this name takes crimf-gis to read. */
  public static boolean isMapFile(String name) {
    return endsWithAny(name, MAP_EXTENSIONS);
  }

  /** Returns those of these names that are among its file names, in any case. */
  public List<String> filesAmong(List<String> names) {
    List<String> found = new ArrayList<>();
    for (String own : fileNames()) {
      for (String name : names) {
        if (name.equalsIgnoreCase(own)) {
          found.add(name);
        }
      }
    }
    return found;
  }

  public static boolean couldBeTable(String fileName) {
    return !fileName.toLowerCase(Locale.ROOT).startsWith("readme")
        && endsWithAny(fileName, EXTENSIONS);
  }

  private static boolean endsWithAny(String name, List<String> extensions) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (String extension : extensions) {
      if (lower.endsWith("." + extension)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a sheet of this name usually holds this table. */
  public boolean isSheet(String name) {
    return sheetNames.contains(" " + Headings.key(name) + " ");
  }

  /** Returns the name that flags and files use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
