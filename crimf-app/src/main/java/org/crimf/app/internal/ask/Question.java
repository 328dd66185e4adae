package org.crimf.app.internal.ask;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.crimf.Crimf;
import org.crimf.app.internal.cli.ExitCodes;
import org.crimf.app.internal.cli.RunFiles;
import org.crimf.app.internal.cli.Terminal;
import org.crimf.app.internal.input.InstanceArgument;
import org.crimf.io.Instance;
import org.crimf.io.internal.read.Loader;
import org.crimf.io.internal.read.Request;
import org.crimf.model.Asset;
import org.crimf.model.Network;
import org.crimf.report.internal.Answer;
import org.crimf.report.internal.study.Study;
import org.crimf.result.Choice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The steps of every question: check the flags, read the instance, search, and deliver. */
@Command(sortOptions = false, footerHeading = "%nExamples:%n")
abstract class Question implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--protected",
      paramLabel = "IDS",
      order = 100,
      description =
          "Facilities or lanes that are safe already, by id or name, as in a,b. They do not count in -q. Repeatable.")
  private List<String> alreadyProtected = new ArrayList<>();

  @Option(
      names = "--buy",
      paramLabel = "IDS",
      order = 102,
      description =
          "Options that are bought already, as in a,b. They do not count in -q. Repeatable.")
  private List<String> buy = new ArrayList<>();

  @Mixin(name = "Output:")
  private OutputOptions output;

  @Mixin(name = "Search:")
  private SearchOptions search;

  @Mixin(name = "Input:")
  private InstanceArgument input;

  /** Reads the question from the flags, so that a slip is refused before any data are read. */
  abstract Function<Inquiry, Answer> parse();

  /** Returns the values of {@code --unprotectable}, for commands that choose a plan. */
  List<String> unprotectable() {
    return List.of();
  }

  /** Tells the reader of any columns that only this question uses. */
  void prepare(Request request) {}

  boolean keepsCheckpoints() {
    return false;
  }

  @Override
  public final Integer call() {
    Terminal terminal = Terminal.of(spec);
    Function<Inquiry, Answer> question = parse();
    Request request = input.request();
    prepare(request);
    RunFiles files = new RunFiles(request::files);
    output.addTo(files);
    search.addTo(files);
    if (search.hasCheckpoint() && !keepsCheckpoints()) {
      terminal.warn(spec.name() + " keeps no checkpoint, so --checkpoint is ignored.");
    }

    Instance instance = Loader.load(request);
    instance.warnings().forEach(terminal::warn);
    Network network = instance.network();
    List<Asset> safe = Ids.assets(network, "--protected", alreadyProtected);
    List<Asset> barred = Ids.assets(network, "--unprotectable", unprotectable());
    Choice given = Study.having(safe, Ids.options(network, buy));
    Crimf base =
        Crimf.on(network)
            .alreadyProtected(Study.ids(safe))
            .buy(Study.optionIds(given))
            .unprotectable(Study.ids(barred))
            .cancelWhen(terminal.catchInterrupts());
    Crimf comparisons = search.forComparisons(base);
    Study study =
        new Study(
            instance,
            given,
            barred,
            Answer.once(() -> comparisons.evaluate(List.of())),
            terminal.warnings(),
            output.within());
    try (ProgressLine progress = output.progress(terminal)) {
      Crimf crimf = search.configure(base.onProgress(progress), terminal);
      Answer answer =
          question.apply(
              new Inquiry(study, crimf, comparisons, search.timeLimit(), output.isForPeople()));
      progress.close();
      output.deliver(answer, terminal);
      return ExitCodes.of(answer.status());
    }
  }
}
