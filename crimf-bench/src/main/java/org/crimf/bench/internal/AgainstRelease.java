package org.crimf.bench.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** This checkout against the release. They run in turn, so that a busy host slows both alike. */
record AgainstRelease(Programs programs, Programs release) {
  private static final String RELEASE = "866e7d8";
  private static final String GRID = "-q 0..5 -r 1..5";
  private static final int STARTS = 61;

  /** Checks out the release, and has its launcher build it. */
  static AgainstRelease of(Programs programs) {
    Path folder = programs.checkout().resolve("crimf-bench/target/release-" + RELEASE);
    if (!Files.isDirectory(folder.resolve(".git"))) {
      List<String> clone =
          List.of("git", "clone", programs.checkout().toString(), folder.toString());
      Programs.run(Map.of(), clone, "--no-checkout").proven();
    }
    Programs.run(Map.of(), List.of("git", "-C", folder.toString()), "checkout " + RELEASE).proven();
    Programs release = new Programs(folder, programs.reference());
    Programs.run(Map.of(), List.of(release.launcher()), "--version").proven();
    return new AgainstRelease(programs, release);
  }

  /** Times short runs on the release's own CSV files, from start to exit. */
  void starts() {
    start("check", "us-cities", "--format text");
    for (String format : List.of("json", "text")) {
      start("solve", "tiny", "-q 1 -r 1 --format " + format);
      start("solve", "us-cities", "-q 1 -r 1 --format " + format);
    }
  }

  /** Times the searches on networks of one tier, each in a new JVM. */
  void searches() {
    for (String name : List.of("sb150-p20", "sb150-p25", "sb150-p30", "sjc402-p40")) {
      search("sweep", programs.instance(name), GRID, 15);
    }
    search("sweep", programs.instance("us1000-p100"), GRID, 7);
    search("sweep", programs.instance("sb5368-p50"), GRID, 7);
    search("solve", programs.instance("sb150-p30"), "-q 2 -r 2", 31);
    search("solve", programs.instance("sb150-p30"), "-q 5 -r 5", 15);
    search("solve", programs.instance("sb150-p30"), "-q 10 -r 10", 1);
    search("solve", programs.instance("us1000-p100"), "-q 10 -r 7", 1);
    for (String utilization : SpareCapacity.UTILIZATIONS) {
      search("solve", SpareCapacity.network(programs, utilization), "-q 5 -r 5", 9);
    }
    search("solve", programs.generate(5_000, 200), "-q 2 -r 2", 7);
    search("solve", programs.generate(50_000, 200), "-q 2 -r 2", 3);
  }

  private void start(String command, String example, String flags) {
    String folder = release.checkout().resolve("examples").resolve(example).toString();
    compare(
        command + " " + example + " " + flags + ", start to exit",
        build -> Programs.run(Map.of(), List.of(build.launcher(), command, folder), flags).proven(),
        Programs.Run::wallSeconds,
        STARTS);
  }

  private void search(String command, Path instance, String flags, int pairs) {
    String name = command + " " + instance.getFileName() + " " + flags;
    Function<Programs, Programs.Run> run = build -> build.crimf(command, instance, flags).proven();
    List<Double> expected = costs(run.apply(release));
    compare(
        name,
        run,
        done -> {
          List<Double> costs = costs(done);
          for (int at = 0; at < expected.size(); at++) {
            Row.requireEqual(costs.get(at), expected.get(at), name);
          }
          return done.seconds();
        },
        pairs);
  }

  private static List<Double> costs(Programs.Run run) {
    JsonNode cells = run.json().path("cells");
    return cells.isEmpty()
        ? List.of(run.cost())
        : cells.valueStream().map(cell -> cell.required("cost").asDouble()).toList();
  }

  private void compare(
      String name,
      Function<Programs, Programs.Run> run,
      ToDoubleFunction<Programs.Run> seconds,
      int pairs) {
    double[] ours = new double[pairs];
    double[] theirs = new double[pairs];
    for (int at = 0; at < pairs; at++) {
      if (at % 2 == 0) {
        ours[at] = seconds.applyAsDouble(run.apply(programs));
      }
      theirs[at] = seconds.applyAsDouble(run.apply(release));
      if (at % 2 == 1) {
        ours[at] = seconds.applyAsDouble(run.apply(programs));
      }
    }
    double[] ratios = IntStream.range(0, pairs).mapToDouble(at -> ours[at] / theirs[at]).toArray();
    Row.print(
        name,
        Row.time(Row.median(ours)),
        "the release " + Row.time(Row.median(theirs)),
        Row.times(Row.median(ratios)) + " as long",
        "1x",
        "");
  }
}
