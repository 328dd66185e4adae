package org.crimf.app.internal.input;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.crimf.app.internal.cli.ExitCodes;
import org.crimf.app.internal.cli.FormatOption;
import org.crimf.app.internal.cli.Terminal;
import org.crimf.io.Instance;
import org.crimf.io.internal.read.Chain;
import org.crimf.io.internal.read.Loader;
import org.crimf.io.internal.read.Request;
import org.crimf.io.internal.read.StudyFile;
import org.crimf.io.internal.write.Json;
import org.crimf.io.internal.write.Table;
import org.crimf.model.Network;
import org.crimf.report.internal.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code crimf check}. */
@Command(
    name = "check",
    sortOptions = false,
    customSynopsis = "crimf check INSTANCE [OPTIONS]",
    description = "Says what was read, what was assumed, and what looks wrong.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  crimf check examples/us-cities",
      "  crimf check --customers towns.xlsx --facilities depots.geojson --utilization 0.9"
    })
public final class CheckCommand implements Callable<Integer> {
  @Mixin private FormatOption format;

  @Option(
      names = "--save-study",
      description = "Saves the input flags beside the tables, for every later command.")
  private boolean save;

  @Option(
      names = "--save-study-as",
      paramLabel = "FILE.crimf",
      description = "Saves them in this file, which can then stand for INSTANCE.")
  private @Nullable Path saveAs;

  @Spec private CommandSpec spec;

  @Mixin(name = "Input:")
  private InstanceArgument input;

  @Override
  public Integer call() {
    Request request = input.request();
    Loader.Checked checked = Loader.check(request);
    Instance instance = checked.instance();
    if (save || saveAs != null) {
      Path file = saveAs != null ? saveAs : StudyFile.placeFor(request);
      StudyFile.write(request, file);
      Terminal.of(spec)
          .err()
          .println(
              "Saved the flags. Use them with: crimf solve "
                  + Text.safe(file.toString())
                  + " -q 1 -r 1");
    }
    Headroom headroom = Headroom.of(instance.network());
    format.print(
        () -> text(checked, headroom),
        () -> json(instance, headroom).put("unused", checked.unused()),
        () -> table(checked, headroom));
    return ExitCodes.OK;
  }

  /** Returns what the command prints for people. */
  public static String describe(Loader.Checked checked) {
    return text(checked, Headroom.of(checked.instance().network()));
  }

  private static String text(Loader.Checked checked, Headroom headroom) {
    Instance instance = checked.instance();
    Network network = instance.network();
    String size =
        Text.count(network.customers().size(), "customer", "customers")
            + ", "
            + Text.count(network.facilities().size(), "facility", "facilities")
            + ifAny(network.lanes(), "lane")
            + ifAny(network.hazards(), "hazard")
            + ifAny(network.options(), "option");
    return Text.safe(instance.name())
        + ": "
        + size
        + "\n"
        + section("Read", instance.sources())
        + (checked.unused().isEmpty() ? "" : section("Not used", checked.unused()))
        + section("Assumed", instance.assumptions())
        + section("Capacity", List.of(totals(network), headroom.sentence()))
        + (instance.warnings().isEmpty()
            ? (headroom.fewest() == 0 ? "" : "\nNothing looks wrong.\n")
            : section("Warnings", instance.warnings()));
  }

  private static String ifAny(List<?> items, String noun) {
    return items.isEmpty() ? "" : ", " + Text.count(items.size(), noun, noun + "s");
  }

  private static String totals(Network network) {
    double demand = network.totalDemand();
    double capacity = Chain.capacity(network);
    return "Total demand is "
        + Text.quantity(demand)
        + (network.lanes().isEmpty()
            ? " and total capacity is "
            : " and the sources and the sites that serve customers can pass at most ")
        + Text.quantity(capacity)
        + (capacity > 0 ? ": a utilization of " + Text.percent(demand / capacity) + "." : ".");
  }

  static String section(String title, List<String> sentences) {
    return "\n"
        + title
        + "\n"
        + sentences.stream()
            .map(line -> "  " + Text.safe(line) + "\n")
            .collect(Collectors.joining());
  }

  private static Map<String, @Nullable Object> figures(Network network, Headroom headroom) {
    Map<String, @Nullable Object> figures = new LinkedHashMap<>();
    figures.put("customers", network.customers().size());
    figures.put("facilities", network.facilities().size());
    figures.put("hazards", network.hazards().size());
    figures.put("totalDemand", network.totalDemand());
    figures.put("totalCapacity", network.totalCapacity());
    figures.put("lossesToShortage", headroom.fewest() < 0 ? null : headroom.fewest());
    figures.put("lossesToCertainShortage", headroom.certain() < 0 ? null : headroom.certain());
    if (!network.lanes().isEmpty()) {
      figures.put("lanes", network.lanes().size());
    }
    if (!network.options().isEmpty()) {
      figures.put("options", network.options().size());
    }
    return figures;
  }

  private static Json json(Instance instance, Headroom headroom) {
    Json json = Json.document().put("instance", instance.name());
    figures(instance.network(), headroom).forEach(json::put);
    return json.put("sources", instance.sources())
        .put("assumptions", instance.assumptions())
        .put("warnings", instance.warnings());
  }

  private static Table table(Loader.Checked checked, Headroom headroom) {
    Instance instance = checked.instance();
    Table table = new Table("check", "item", "value");
    figures(instance.network(), headroom).forEach((name, value) -> table.add(name, value));
    instance.sources().forEach(line -> table.add("source", line));
    instance.assumptions().forEach(line -> table.add("assumption", line));
    instance.warnings().forEach(line -> table.add("warning", line));
    checked.unused().forEach(line -> table.add("unused", line));
    return table;
  }
}
