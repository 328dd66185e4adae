package org.crimf.app.internal.ask;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.crimf.app.internal.cli.RunFiles;
import org.crimf.app.internal.cli.Terminal;
import org.crimf.app.internal.input.InstanceOptions;
import org.crimf.internal.attack.Picks;
import org.crimf.internal.attack.mip.WholeModel;
import org.crimf.io.Instance;
import org.crimf.io.internal.export.ModelFiles;
import org.crimf.io.internal.read.Loader;
import org.crimf.io.internal.read.Request;
import org.crimf.model.Formulation;
import org.crimf.model.InvalidInputException;
import org.crimf.model.Limit;
import org.crimf.model.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code crimf export}. */
@Command(
    name = "export",
    sortOptions = false,
    customSynopsis = "crimf export INSTANCE -r R [-q Q] --to FILE [OPTIONS]",
    description = "Writes the attack MIP, or with -q the bilevel problem, for another solver.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  crimf export examples/us-cities -r 2 --to attack.lp",
      "  crimf export examples/tiny -q 1 -r 1 --to plan.mps"
    })
public final class ExportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--to",
      paramLabel = "FILE",
      required = true,
      order = 0,
      description = "An .lp or .mps file. The bilevel problem is an .mps with an .aux beside it.")
  private @Nullable Path to;

  @Option(
      names = {"-q", "--protect"},
      paramLabel = "Q",
      order = 1,
      description = "Writes the bilevel problem, for MibS, of protecting this many facilities.")
  private @Nullable String count;

  @Option(
      names = "--protect-budget",
      paramLabel = "B",
      order = 2,
      description = "The same, with a limit on the sum of protect_cost.")
  private @Nullable String budget;

  @Mixin private LossOptions losses;

  @Option(
      names = "--formulation",
      paramLabel = "strong|paper",
      order = 10,
      description = "How the attack is written. Default: strong.")
  private Formulation formulation = Formulation.STRONG;

  @Option(
      names = "--protected",
      paramLabel = "IDS",
      order = 100,
      description = "Facilities that cannot be lost, as in a,b. Repeatable.")
  private List<String> alreadyProtected = new ArrayList<>();

  @Option(
      names = "--unprotectable",
      paramLabel = "IDS",
      order = 101,
      description = "Facilities that the bilevel problem may not protect. Repeatable.")
  private List<String> unprotectable = new ArrayList<>();

  @Option(
      names = "--buy",
      paramLabel = "IDS",
      order = 102,
      description = "Options that the attack is made against. Repeatable.")
  private List<String> buy = new ArrayList<>();

  @Mixin(name = "Input:")
  private InstanceOptions input;

  @Override
  public Integer call() {
    Terminal terminal = Terminal.of(spec);
    Path file = Objects.requireNonNull(to);
    Limit lose = losses.limit().one();
    Limit protect =
        count == null && budget == null
            ? null
            : new LimitFlags("-q (--protect)", count, "--protect-budget", budget).one();
    ModelFiles.requireUsable(file, protect != null);

    Request request = input.request();
    new RunFiles(request::files)
        .writes(
            "--to", protect == null ? List.of(file) : List.of(file, ModelFiles.auxiliaryOf(file)));
    Instance instance = Loader.load(request);
    instance.warnings().forEach(terminal::warn);
    Network network = instance.network();
    BitSet safe = indices(network, "--protected", alreadyProtected);
    BitSet barred = indices(network, "--unprotectable", unprotectable);
    if (safe.intersects(barred)) {
      int j = safe.stream().filter(barred::get).findFirst().orElseThrow();
      throw new InvalidInputException(
          "--protected and --unprotectable both name '"
              + network.assets().get(j).id()
              + "'. Take it off one list.");
    }

    BitSet plan = new BitSet();
    Ids.options(network, buy).forEach(option -> plan.set(network.options().indexOf(option)));
    Picks picks = new Picks(network);
    safe.stream().map(picks::shieldOf).forEach(plan::set);
    if (protect == null) {
      if (!barred.isEmpty()) {
        terminal.warn("Without -q no plan is chosen, so --unprotectable is ignored.");
      }
      WholeModel model = WholeModel.attack(network, formulation, lose, plan);
      ModelFiles.writeAttack(file, network, model);
      terminal.note("Wrote " + file + size(model));
    } else {
      WholeModel model = WholeModel.bilevel(network, formulation, lose, safe, protect, barred);
      terminal.note(
          "Wrote " + file + " and " + ModelFiles.writeBilevel(file, network, model) + size(model));
    }
    return 0;
  }

  private static BitSet indices(Network network, String flag, List<String> values) {
    BitSet indices = new BitSet();
    Ids.assets(network, flag, values).forEach(f -> indices.set(network.indexOfAsset(f.id())));
    return indices;
  }

  private static String size(WholeModel model) {
    return ": "
        + model.mip().variables().size()
        + " variables, "
        + model.mip().rows().size()
        + " rows.";
  }
}
