package org.crimf.app.internal.input;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.crimf.app.internal.backends.PluginOption;
import org.crimf.app.internal.cli.ExitCodes;
import org.crimf.app.internal.cli.FormatOption;
import org.crimf.app.internal.cli.RunFiles;
import org.crimf.app.internal.cli.Terminal;
import org.crimf.internal.locate.Locator;
import org.crimf.internal.work.Stop;
import org.crimf.io.Instance;
import org.crimf.io.internal.read.Loader;
import org.crimf.io.internal.read.Request;
import org.crimf.io.internal.read.StudyFile;
import org.crimf.io.internal.write.Values;
import org.crimf.mip.MipBackend;
import org.crimf.model.InvalidInputException;
import org.crimf.report.internal.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code crimf locate}. */
@Command(
    name = "locate",
    sortOptions = false,
    customSynopsis = "crimf locate CUSTOMERS -p SITES --out DIR [OPTIONS]",
    description = "Chooses sites by capacitated p-median, and writes them as an instance.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  crimf locate examples/us-cities/customers.csv -p 20 --out sited",
      "  crimf locate towns.csv --candidates lots.csv -p 4 --uncapacitated --backend highs"
    })
public final class LocateCommand implements Callable<Integer> {
  private static final String FLOW = "flow";

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "CUSTOMERS",
      description = "A table of customers, an OR-Library or SJC file, or an instance.")
  private @Nullable Path instance;

  @Option(
      names = {"-p", "--sites"},
      paramLabel = "SITES",
      description = "How many sites to choose. Default: a research file's own number.")
  private @Nullable Integer sites;

  @Option(
      names = "--customers",
      paramLabel = "FILE",
      description = "The customers, in place of the argument.")
  private @Nullable Path customers;

  @Option(
      names = {"--candidates", "--facilities"},
      paramLabel = "FILE",
      description = "The sites to choose from, as a table of facilities. Default: every customer.")
  private @Nullable Path candidates;

  @Option(names = "--uncapacitated", description = "Chooses as if no site had a capacity.")
  private boolean uncapacitated;

  @Mixin private FolderOptions folder;
  @Mixin private FormatOption format;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description =
          "A MIP solver to prove or bound the choice. Default: flow, which only searches.")
  private String backend = FLOW;

  @Mixin private PluginOption plugins;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Stops after this long, as in 90s, with the best sites found.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--effort",
      paramLabel = "TIMES",
      description = "Searches this many times as long. Default: 1.")
  private double effort = 1;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The same seed gives the same sites. Default: 1.")
  private long seed = 1;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin(name = "Input:")
  private TableOptions tables;

  @Override
  public Integer call() {
    Terminal terminal = Terminal.of(spec);
    if (threads < 1 || !(effort > 0)) {
      throw new InvalidInputException(
          threads < 1
              ? "--threads is " + threads + ". Use 1 or more."
              : "--effort is " + effort + ". Use a number above 0.");
    }
    MipBackend solver = solver();
    folder.requireFree();
    Request request = tables.request();
    request.instance = instance;
    request.customers = customers;
    request.facilities = candidates;
    request.noHazards = true;
    request = StudyFile.applyTo(request);
    folder.addTo(new RunFiles(request::files));
    Siting siting = new Siting(Loader.candidates(request), sites, uncapacitated);

    Stop stop = new Stop(timeLimit, terminal.catchInterrupts());
    Locator.Choice choice = choose(new Locator(siting.problem(), stop), solver, terminal);
    boolean finished = choice.proven() || !stop.requested();
    String status =
        choice.proven() ? "optimal" : finished ? "heuristic" : Values.text(stop.reason());
    double seconds = stop.elapsed().toNanos() / 1e9;

    Instance sited = siting.instance(choice);
    sited.warnings().forEach(terminal::warn);
    Located located =
        new Located(
            sited,
            siting.problem(),
            choice,
            status,
            solver == null ? FLOW : solver.name(),
            seconds,
            folder.write(sited.network()));
    format.print(located::text, located::json, located::table);
    boolean provable = solver != null && choice.unserved() == 0;
    return choice.proven() || (finished && !provable) ? ExitCodes.OK : ExitCodes.STOPPED_EARLY;
  }

  private Locator.Choice choose(Locator locator, @Nullable MipBackend solver, Terminal terminal) {
    if (solver != null) {
      locator.requireProvable();
    }
    terminal.status("Searching for sites");
    Locator.Choice found = locator.search(seed, effort, threads);
    if (solver == null) {
      return found;
    }
    terminal.status(
        "Found "
            + Text.amount(found.cost())
            + "; proving with "
            + solver.name()
            + " (Ctrl-C stops)");
    return locator.prove(found, solver, threads);
  }

  private @Nullable MipBackend solver() {
    String name = backend.toLowerCase(Locale.ROOT);
    return name.equals(FLOW) ? null : plugins.catalogue().usable(name);
  }
}
