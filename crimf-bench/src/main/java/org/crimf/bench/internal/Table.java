package org.crimf.bench.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Prints the table of speed and memory targets as Markdown, a row at a time. */
public final class Table {
  private Table() {}

  /** Takes the checkout, the folder of reference instances, and the groups of rows to run. */
  public static void main(String[] args) {
    Programs programs = new Programs(Path.of(args[0]), Path.of(args[1]));
    Peers peers = new Peers(programs);
    Map<String, Runnable> groups = new LinkedHashMap<>();
    AgainstBaseline baseline = new AgainstBaseline(programs);
    groups.put("small", baseline::smallGrids);
    groups.put("large", baseline::largeGrids);
    groups.put("storms", () -> new Storms(programs, peers).all());
    groups.put("chains", () -> new WholeChains(programs, peers).all());
    groups.put("real", () -> new RealNetworks(programs, peers).all());
    groups.put("options", () -> new RealChoices(programs, peers).all());
    groups.put("risk", () -> new ByChance(programs, peers).all());
    groups.put("warm", () -> new Warm(programs).all());
    groups.put("paper", () -> new AgainstPaper(programs).all());
    groups.put("spare", () -> new SpareCapacity(programs).all());
    groups.put("grid", () -> new RoadGrid(programs).all());
    groups.put("scale", () -> new Scale(programs).all());
    groups.put("roads", () -> new RoadMatrix(programs).all());
    groups.put("clicks", () -> new Clicks(programs).all());
    groups.put("start", () -> AgainstRelease.of(programs).starts());
    groups.put("release", () -> AgainstRelease.of(programs).searches());
    List<String> chosen =
        args.length > 2 ? List.of(args).subList(2, args.length) : List.copyOf(groups.keySet());
    if (!groups.keySet().containsAll(chosen)) {
      System.err.println(
          "Error: The groups are " + groups.keySet() + " and kernels, not " + chosen + ".");
      System.exit(2);
    }
    System.out.printf(
        "%d cores, %s %s, Java %s%n%n",
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        System.getProperty("java.version"));
    System.out.println(
        "| Case | crimf | Against | Ratio | Target | Aim |\n|---|---|---|---|---|---|");
    chosen.forEach(name -> Objects.requireNonNull(groups.get(name)).run());
  }
}
