package org.crimf.app.internal.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.crimf.app.internal.cli.ExitCodes;
import org.crimf.app.internal.cli.RunFiles;
import org.crimf.app.internal.cli.Terminal;
import org.crimf.app.internal.input.InstanceOptions;
import org.crimf.io.Instance;
import org.crimf.report.internal.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code crimf benchmark}. */
@Command(
    name = "benchmark",
    customSynopsis = "crimf benchmark INSTANCE... -q RANGE -r RANGE --backends A,B [OPTIONS]",
    description = "Times solvers side by side, and checks that they agree.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  crimf benchmark examples/tiny -q 0..1 -r 1 --backends flow,scip,highs",
      "  crimf benchmark north south -q 1..3 -r 1..3 --backends scip --formulations strong,paper \\",
      "      --repeats 3 --time-limit 5m --out runs --report runs.html"
    })
public final class BenchmarkCommand implements Callable<Integer> {
  private static final String INPUT = "Input, for every instance:";

  @Spec private CommandSpec spec;
  @Mixin private TrialOptions options;

  @Mixin(name = "Output:")
  private Destinations destinations;

  /** Is never read here: its flags are passed on, to be read again for each instance. */
  @Mixin(name = INPUT)
  InstanceOptions input;

  @Parameters(index = "1..*", hidden = true)
  List<String> furtherInstances = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Terminal terminal = Terminal.of(spec);
    options.check();
    Map<Problem, List<String>> problems = problems(terminal);
    List<Trial> trials = options.trials(problems.keySet());
    Machine machine = Machine.current();
    try (Journal journal = new Journal(destinations.journal(), machine)) {
      Comparison comparison =
          journal.machine().describe().equals(machine.describe())
              ? new Comparison(machine, trials, run(trials, problems, journal, terminal))
              : savedElsewhere(trials, journal, terminal);
      destinations.deliver(comparison, terminal);
      comparison
          .disagreements()
          .forEach(each -> terminal.error("SOLVERS DISAGREE. " + each.describe()));
      boolean allAsked = comparison.runs().stream().map(Run::trial).toList().equals(trials);
      return comparison.exitCode() == ExitCodes.OK && !allAsked
          ? ExitCodes.STOPPED_EARLY
          : comparison.exitCode();
    }
  }

  private Comparison savedElsewhere(List<Trial> trials, Journal journal, Terminal terminal) {
    terminal.warn(
        "The times in "
            + destinations.journal()
            + " are from "
            + journal.machine().describe()
            + ", and this is "
            + Machine.current().describe()
            + ". They are reported as saved, and nothing is run. For new runs, name another file with --checkpoint.");
    return journal.savedComparison(trials);
  }

  private List<Run> run(
      List<Trial> trials, Map<Problem, List<String>> problems, Journal journal, Terminal terminal)
      throws IOException, InterruptedException {
    announce(trials, journal, terminal);

    BooleanSupplier interrupted = terminal.catchInterrupts();
    List<Run> runs = new ArrayList<>();
    for (Trial trial : trials) {
      Optional<Run> run = journal.finished(trial);
      if (run.isEmpty() && !interrupted.getAsBoolean()) {
        String progress = "[" + (runs.size() + 1) + "/" + trials.size() + "] " + trial.label();
        terminal.status(progress);
        List<String> args = Objects.requireNonNull(problems.get(trial.problem()));
        run = WorkerProcess.run(trial, args, interrupted).map(outcome -> new Run(trial, outcome));
        run.ifPresent(journal::add);
        run.ifPresent(done -> terminal.note(progress + ": " + describe(done.outcome())));
      }
      run.ifPresent(runs::add);
    }

    return runs;
  }

  /** Reads every instance now, and returns each problem with the arguments for its workers. */
  private Map<Problem, List<String>> problems(Terminal terminal) {
    List<String> paths =
        spec.positionalParameters().stream()
            .sorted(Comparator.comparing(parameter -> parameter.index().min()))
            .flatMap(parameter -> parameter.originalStringValues().stream())
            .distinct()
            .toList();
    Map<List<String>, Instance> instances = new LinkedHashMap<>();
    for (List<String> where :
        paths.isEmpty()
            ? List.of(List.<String>of())
            : paths.stream().map(path -> List.of("--", path)).toList()) {
      List<String> args =
          Stream.of(options.pluginFlags(), flagsOf(INPUT), where.stream())
              .flatMap(part -> part)
              .toList();
      Worker worker = Worker.of(args);
      destinations.addTo(new RunFiles(worker::files));
      instances.put(args, worker.instance());
    }
    boolean namesakes =
        instances.values().stream().map(Instance::name).distinct().count() < instances.size();
    Map<Problem, List<String>> problems = new LinkedHashMap<>();
    instances.forEach(
        (args, instance) -> {
          String name = namesakes ? args.get(args.size() - 1) : instance.name();
          instance.warnings().forEach(warning -> terminal.warn(name + ": " + warning));
          options
              .problems(name, instance.network())
              .forEach(problem -> problems.put(problem, args));
        });
    return problems;
  }

  /** Returns the flags of one group, as they were typed. */
  private Stream<String> flagsOf(String mixin) {
    return Objects.requireNonNull(spec.mixins().get(mixin)).options().stream()
        .flatMap(BenchmarkCommand::typed);
  }

  private static Stream<String> typed(OptionSpec option) {
    if (option.typeInfo().isBoolean()) {
      return option.<Boolean>getValue() ? Stream.of(option.longestName()) : Stream.empty();
    }
    return option.originalStringValues().stream().map(value -> option.longestName() + "=" + value);
  }

  private void announce(List<Trial> trials, Journal journal, Terminal terminal) {
    long saved = trials.stream().filter(trial -> journal.finished(trial).isPresent()).count();
    if (destinations.journal() == null) {
      terminal.note("Runs are not being saved. Add --out DIR to save each, and to go on later.");
    } else if (saved > 0) {
      terminal.note(
          "Going on from "
              + destinations.journal()
              + ", which has "
              + saved
              + " of the "
              + trials.size()
              + " runs.");
    }
  }

  private static String describe(Outcome outcome) {
    Double seconds = outcome.seconds();
    return outcome.status().words()
        + (seconds == null ? "" : " after " + Text.decimal(seconds, 3) + " s")
        + (outcome.message() == null ? "" : ". " + outcome.message());
  }
}
