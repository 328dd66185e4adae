package org.crimf.io.internal.read;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.crimf.io.RoadCost;
import org.crimf.io.internal.schema.Columns;
import org.crimf.io.internal.schema.IdleFields;
import org.crimf.io.internal.schema.Role;
import org.crimf.io.internal.table.MapFormats;
import org.crimf.model.Hazard;
import org.crimf.model.Targets;
import org.jspecify.annotations.Nullable;

/** What to read, as the user gave it. {@link org.crimf.io.InstanceReader} explains each field. */
public final class Request implements Cloneable {
  @Flag("--instance")
  public @Nullable Path instance;

  @Flag("--customers")
  public @Nullable Path customers;

  @Flag("--facilities")
  public @Nullable Path facilities;

  @Flag(
      value = "--costs",
      excludes = {"--roads", "--one-way", "--road-cost"})
  public @Nullable Path costs;

  @Flag("--roads")
  public @Nullable Path roads;

  @Flag("--one-way")
  public boolean oneWay;

  @Flag("--road-cost")
  public @Nullable RoadCost roadCost;

  @Flag("--missing-costs")
  public @Nullable MissingCosts missingCosts;

  @Flag("--lanes")
  public @Nullable Path lanes;

  @Flag(value = "--no-lanes", excludes = "--lanes")
  public boolean noLanes;

  @Flag(
      value = "--hazards",
      excludes = {"--hazard-radius", "--hazard-areas"})
  public @Nullable Path hazards;

  @Flag("--hazard-areas")
  public @Nullable Path hazardAreas;

  @Flag(value = "--hazard-losses", needs = "--hazard-areas")
  public @Nullable Path hazardLosses;

  @Flag(
      value = "--no-hazards",
      excludes = {"--hazards", "--hazard-radius", "--hazard-areas"})
  public boolean noHazards;

  @Flag("--hazard-radius")
  public @Nullable Double hazardRadius;

  @Flag(
      value = "--hazard-falloff",
      needs = {"--hazard-radius", "--hazard-areas"})
  public Hazard.@Nullable Falloff hazardFalloff;

  @Flag("--options")
  public @Nullable Path options;

  @Flag(value = "--no-options", excludes = "--options")
  public boolean noOptions;

  @Flag("--targets")
  public @Nullable Targets targets;

  @Flag("--horizon")
  public @Nullable Double horizon;

  @Flag("--demand")
  public @Nullable Double demand;

  @Flag("--demand-scale")
  public @Nullable Double demandScale;

  @Flag(
      value = "--occupancy",
      excludes = {"--demand-scale", "--utilization"})
  public @Nullable Double occupancy;

  @Flag("--utilization")
  public @Nullable Double utilization;

  @Flag(value = "--penalty", excludes = "--serve-all")
  public @Nullable Double penalty;

  @Flag("--serve-all")
  public boolean serveAll;

  @Flag("--cutoff")
  public @Nullable Double cutoff;

  @Flag("--rate")
  public @Nullable Double rate;

  @Flag("--title")
  public @Nullable String title;

  @Flag("--unit")
  public List<String> units = new ArrayList<>();

  @Flag("--encoding")
  public @Nullable Charset encoding;

  @Flag("--separator")
  public List<String> separators = new ArrayList<>();

  @Flag("--decimal-mark")
  public @Nullable DecimalMark decimalMark;

  @Flag("--column")
  public List<String> columns = new ArrayList<>();

  @Flag("--where")
  public List<String> conditions = new ArrayList<>();

  @Flag("--sheet")
  public List<String> sheets = new ArrayList<>();

  @Flag("--crs")
  public List<String> systems = new ArrayList<>();

  /** The folder that keeps matrices measured over a map, if any does. */
  public Supplier<Optional<Path>> roadCache = Optional::empty;

  /** Hears how long work is going. Each line replaces the one before. */
  public Consumer<String> progress = line -> {};

  /** Whether to ignore the flags that are saved in the instance's folder. */
  public boolean noStudy;

  /** The saved flags that {@link StudyFile#applyTo} added, if it added any. */
  StudyFile.@Nullable Applied study;

  /** Whether the question uses probabilities, so that a bad one is an error. */
  public boolean usesProbabilities;

  /** Hears of each table as it is opened. */
  public Consumer<Columns> onOpen = table -> {};

  /** What a pair with no cost means. */
  public enum MissingCosts {
    ERROR,
    UNREACHABLE
  }

  /** What stands between a number's whole part and its fraction. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /**
   * Lists each file that a load reads, and each that it would find in the instance's folder,
   * whether or not it is there yet.
   */
  public List<Path> files() {
    Set<Path> files = new LinkedHashSet<>();
    for (RequestFlag flag : RequestFlag.givenIn(this)) {
      for (Object value : flag.values(this)) {
        if (value instanceof Path file && !Files.isDirectory(file)) {
          files.addAll(MapFormats.parts(file));
        }
      }
    }
    if (study != null) {
      files.add(study.file());
    }
    if (instance != null) {
      String[] listed = instance.toFile().list();
      if (listed != null) {
        files.add(instance.resolve(StudyFile.FILE));
        for (Role role : Role.values()) {
          role.fileNames().stream().map(instance::resolve).forEach(files::add);
          role.filesAmong(List.of(listed)).stream().map(instance::resolve).forEach(files::add);
        }
      }
    }
    return List.copyOf(files);
  }

  public Request copy() {
    try {
      Request copy = (Request) super.clone();
      copy.units = new ArrayList<>(units);
      copy.columns = new ArrayList<>(columns);
      copy.conditions = new ArrayList<>(conditions);
      copy.systems = new ArrayList<>(systems);
      copy.sheets = new ArrayList<>(sheets);
      copy.separators = new ArrayList<>(separators);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns the name of the folder or the main file. */
  String name() {
    Path main = mainPath();
    Path name = main == null ? null : main.toAbsolutePath().normalize().getFileName();
    return name == null ? "instance" : name.toString();
  }

  @Nullable Path mainPath() {
    return instance != null ? instance : customers != null ? customers : costs;
  }

  IdleFields idleFields() {
    return new IdleFields(horizon == null, !usesProbabilities);
  }
}
