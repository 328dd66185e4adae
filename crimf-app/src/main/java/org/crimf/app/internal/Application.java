package org.crimf.app.internal;

import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.crimf.app.internal.cli.Durations;
import org.crimf.app.internal.cli.ExitCodes;
import org.crimf.app.internal.cli.Terminal;
import org.crimf.app.internal.input.InstanceArgument;
import org.crimf.app.internal.input.InstanceOptions;
import picocli.CommandLine;
import picocli.CommandLine.IFactory;
import picocli.CommandLine.ParseResult;

/** One run of the command line. */
public final class Application {
  /** A command line with only these starts sooner, without the many flags for reading input. */
  static final Set<String> EVERYDAY_FLAGS =
      Set.of("-q", "-r", "--format", "--report", "--out", "--time-limit", "--backend", "--threads");

  private Application() {}

  /** Returns the exit code. It throws nothing. */
  public static int run(Terminal terminal, String... args) {
    if (args.length > 0 && args[0].equals("help")) {
      return args.length == 1 ? run(terminal, "--help") : run(terminal, args[1], "--help");
    }
    Factory factory = new Factory(terminal, mayHoldInputFlags(args));
    return run(
        terminal, () -> execute(commandLine(factory, args.length == 0 ? "" : args[0]), args));
  }

  /** Runs work that returns an exit code, and explains its failure as a command's. */
  public static int run(Terminal terminal, Callable<Integer> work) {
    int code;
    try {
      code = work.call();
    } catch (Exception | Error failure) {
      code = Failures.explain(failure, terminal);
    }
    terminal.err().flush();
    if (terminal.out().checkError() && (code == ExitCodes.OK || code == ExitCodes.STOPPED_EARLY)) {
      terminal.error("Cannot write to standard output. It is closed, or its disk is full.");
      return ExitCodes.BAD_INPUT;
    }
    return code;
  }

  /** Builds only the named command, if there is one: reading annotations is slow. */
  public static CommandLine commandLine(Terminal terminal, String name) {
    return commandLine(new Factory(terminal, true), name);
  }

  private static CommandLine commandLine(Factory factory, String name) {
    // Each of picocli's converters for these types would load its classes at start-up.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    // Its search for Groovy would open every jar.
    System.setProperty("picocli.disable.closures", "true");
    CommandLine root = new CommandLine(new RootCommand(), factory);
    Map<String, Class<?>> commands = Commands.byName();
    if (commands.containsKey(name)) {
      root.addSubcommand(name, commands.get(name));
    } else if (!name.equals("--version")) {
      commands.forEach(root::addSubcommand);
    }
    root.getHelpSectionMap().put(SECTION_KEY_OPTION_LIST, GroupedOptions::render);
    return root.setHelpSectionMap(root.getHelpSectionMap())
        .registerConverter(Duration.class, Durations::parse)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(30)
        .setOut(factory.terminal().out())
        .setErr(factory.terminal().err());
  }

  private static boolean mayHoldInputFlags(String[] args) {
    for (String arg : args) {
      if (arg.startsWith("-") && !EVERYDAY_FLAGS.contains(arg.split("=", 2)[0])) {
        return true;
      }
    }
    return false;
  }

  private static int execute(CommandLine root, String[] args) throws Exception {
    ParseResult parsed = root.parseArgs(args);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitCodes.OK;
    }
    if (!parsed.hasSubcommand()) {
      root.usage(root.getErr());
      return ExitCodes.BAD_INPUT;
    }
    Object result = ((Callable<?>) parsed.subcommand().commandSpec().userObject()).call();
    return result instanceof Integer code ? code : ExitCodes.OK;
  }

  /** Makes picocli's objects, and hands the terminal to those that ask for it. */
  private record Factory(Terminal terminal, boolean withInputFlags) implements IFactory {
    @Override
    public <K> K create(Class<K> type) throws Exception {
      if (type == InstanceArgument.class && withInputFlags) {
        return type.cast(new InstanceOptions());
      }
      return type == Terminal.class
          ? type.cast(terminal)
          : CommandLine.defaultFactory().create(type);
    }
  }
}
