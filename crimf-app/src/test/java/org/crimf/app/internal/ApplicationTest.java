package org.crimf.app.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.crimf.app.internal.cli.Terminal;
import org.crimf.app.internal.input.InstanceOptions;
import org.crimf.app.testing.Cli;
import org.crimf.mip.SolverException;
import org.crimf.model.InvalidInputException;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class ApplicationTest {
  @Test
  void helpListsEveryCommandAndEachHasItsOwn() {
    String help = Cli.run("--help").expect(0).out();
    assertThat(help).contains("Exit codes:");
    for (String name : Commands.byName().keySet()) {
      assertThat(help).contains("  " + name + " ");
      assertThat(Cli.run(name, "--help").expect(0).out()).contains("crimf " + name);
    }
  }

  @Test
  void noEverydayFlagIsOneOfThoseLeftOutForIt() {
    Set<String> inputFlags =
        CommandSpec.forAnnotatedObject(new InstanceOptions()).optionsMap().keySet();
    assertThat(inputFlags)
        .contains("--penalty")
        .doesNotContainAnyElementsOf(Application.EVERYDAY_FLAGS);
  }

  @Test
  void anInputFlagIsTakenBesideEverydayOnes() {
    Path tiny = Cli.root().resolve("examples/tiny");
    String plain = Cli.run("attack", tiny, "-r", "1", "--format=csv").expect(0).out();
    assertThat(
            Cli.run("attack", tiny, "-r", "1", "--format=csv", "--demand-scale=1").expect(0).out())
        .isEqualTo(plain);
    assertThat(
            Cli.run("attack", tiny, "-r", "1", "--format=csv", "--demand-scale=2").expect(0).out())
        .isNotEqualTo(plain);
  }

  @Test
  void badUsageIsRefused() {
    Cli.run().expectRefusal("Usage: crimf");
    Cli.run("slove").expectRefusal("'slove'", "crimf --help");
  }

  @Test
  void eachKindOfFailureHasItsCodeAndNoStackTrace() {
    assertExplained(new InvalidInputException("Row 3 is wrong."), 2, "Error: Row 3 is wrong.");
    assertExplained(new CompletionException(new SolverException("No licence.")), 3, "No licence.");
    assertExplained(new CompletionException(new OutOfMemoryError()), 1, "JAVA_OPTS=-Xmx");
    assertExplained(new IllegalStateException("odd \u001b[2J"), 1, "odd \\u001b[2J");
  }

  private static void assertExplained(Throwable failure, int code, String words) {
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            new PrintWriter(new StringWriter()), new PrintWriter(err), false, () -> () -> false);
    assertThat(Failures.explain(failure, terminal)).isEqualTo(code);
    assertThat(err.toString()).contains(words).hasLineCount(1);
  }

  @Test
  void everyReleasedFlagIsStillTaken() throws IOException {
    PrintWriter unused = new PrintWriter(new StringWriter());
    CommandLine root =
        Application.commandLine(new Terminal(unused, unused, false, () -> () -> false), "");
    Path released =
        Cli.root().resolve("crimf-app/src/test/resources/org/crimf/app/released/flags.txt");

    for (String line : Files.readAllLines(released)) {
      List<String> words = List.of(line.split(" "));
      CommandSpec command = root.getSubcommands().get(words.get(0)).getCommandSpec();
      List<String> flags = new ArrayList<>(command.optionsMap().keySet());
      flags.addAll(command.negatedOptionsMap().keySet());
      assertThat(flags).as(words.get(0)).containsAll(words.subList(1, words.size()));
    }
  }
}
