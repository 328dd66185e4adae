package org.crimf.io.internal.read;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crimf.io.internal.table.Account;
import org.crimf.io.internal.table.InputFile;
import org.crimf.io.internal.write.AtomicFiles;
import org.crimf.io.internal.write.Values;
import org.crimf.model.InvalidInputException;

/**
 * Flags saved in a plain file, one on each line, with paths relative to the file. In an instance's
 * folder it is called {@code study.crimf}. Any file that ends in {@code .crimf} can also stand for
 * the instance.
 */
public final class StudyFile {
  public static final String FILE = "study.crimf";

  private static final String EXTENSION = ".crimf";
  private static final int LARGEST = 1 << 20;
  private static final String HEADER =
      "# Flags for crimf, one on each line. Paths start at this file's folder. Typed flags win.\n";

  private StudyFile() {}

  /** The flags of a file that were in force, as they were spelled. */
  record Applied(Path file, List<String> flags) {
    boolean gave(String flag) {
      return flags.stream().anyMatch(line -> line.replace("\"", "").equals(flag.replace("\"", "")));
    }

    String sentence() {
      return "Flags saved in "
          + file
          + ": "
          + (flags.isEmpty() ? "none applies" : String.join(" ", flags))
          + ".";
    }
  }

  /**
   * Returns the request with the flags of its study, if it has one, wherever it does not overrule
   * them.
   */
  public static Request applyTo(Request typed) {
    Path instance = typed.instance;
    if (instance == null || typed.study != null) {
      return typed;
    }
    boolean named = isStudy(instance);
    Path file = named ? instance : instance.resolve(FILE);
    if (!named && (typed.noStudy || !Files.isRegularFile(file))) {
      return typed;
    }
    if (typed.noStudy) {
      throw new InvalidInputException(
          "--no-study is given, but " + file + " is a study. Name its folder or tables instead.");
    }
    Request saved = read(file);
    Request merged = typed.copy();
    Request used = new Request();
    // A study that names its own tables takes no others from the folder that it lies in.
    boolean namesTables =
        named && saved.customers != null && (saved.facilities != null || saved.costs != null);
    merged.instance = saved.instance != null || namesTables ? saved.instance : folderOf(file);
    List<RequestFlag> given = RequestFlag.givenIn(typed);
    List<RequestFlag> standing =
        RequestFlag.givenIn(saved).stream()
            .filter(flag -> given.stream().noneMatch(flag::contradicts))
            .toList();
    List<RequestFlag> all = Stream.concat(given.stream(), standing.stream()).toList();
    for (RequestFlag flag : standing) {
      List<Object> kept =
          flag.values(saved).stream().filter(value -> !isOverruled(flag, value, typed)).toList();
      if (!kept.isEmpty() && flag.hasEffectAmong(all)) {
        flag.set(used, kept);
        flag.set(merged, Stream.concat(kept.stream(), flag.values(typed).stream()).toList());
      }
    }
    merged.study = new Applied(file, lines(used, folderOf(file)));
    return merged;
  }

  /** Returns the flags that a file holds. */
  public static Request read(Path file) {
    Map<String, RequestFlag> known = new HashMap<>();
    RequestFlag.all().forEach(flag -> known.put(flag.name(), flag));
    Request request = new Request();
    Account account = new Account();
    List<String> lines = linesOf(file, account);
    for (int at = 0; at < lines.size(); at++) {
      String line = lines.get(at).strip();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      String[] parts = line.split("\\s+|=", 2);
      RequestFlag flag = known.get(parts[0]);
      String where = file + ", line " + (at + 1) + ": " + Account.quote(line);
      if (flag == null) {
        account.problem(
            where
                + " is not a flag that says how to read the tables. Use those that 'crimf check --help' lists under Input.");
      } else if (!flag.isRepeatable() && !flag.values(request).isEmpty()) {
        account.problem(where + " repeats " + flag.name() + ". Keep one.");
      } else {
        try {
          Object value = flag.parse(parts.length < 2 ? "" : unquoted(parts[1]), folderOf(file));
          flag.set(
              request, Stream.concat(flag.values(request).stream(), Stream.of(value)).toList());
        } catch (IllegalArgumentException e) {
          account.problem(where + " cannot be used. " + e.getMessage());
        }
      }
    }
    account.refuseIfProblems();
    try {
      FlagChecks.checkValues(request);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + ": " + e.getMessage(), e);
    }
    return request;
  }

  /** Returns where a request's flags are saved unless the user says: beside its tables. */
  public static Path placeFor(Request request) {
    if (request.study != null) {
      return request.study.file();
    }
    Path main = Objects.requireNonNullElse(request.mainPath(), Path.of("."));

    String stem = String.valueOf(main.getFileName()).replaceFirst("\\.[^.]*$", "");
    Path file =
        Files.isDirectory(main) ? main.resolve(FILE) : main.resolveSibling(stem + EXTENSION);
    if (Files.exists(file) && !request.noStudy) {
      throw new InvalidInputException(
          file + " exists already. To replace it, give --save-study-as " + file + ".");
    }
    return file;
  }

  /** Saves a request's flags, so that the file can stand for the instance. */
  public static void write(Request request, Path file) {
    if (!file.toString().endsWith(EXTENSION)) {
      throw new InvalidInputException(
          "Cannot save a study as " + file + ". Give a name that ends in " + EXTENSION + ".");
    }
    String text = text(request, folderOf(file));
    AtomicFiles.write(file, AtomicFiles.text(out -> out.write(text)));
  }

  /** Returns the content of a study in this folder. */
  public static String text(Request request, Path folder) {
    return lines(request, folder).stream().collect(Collectors.joining("\n", HEADER, "\n"));
  }

  /** Returns the values of each flag, which are none if it is not given. */
  public static Map<String, List<Object>> values(Request request) {
    return RequestFlag.all().stream()
        .collect(Collectors.toMap(RequestFlag::name, flag -> flag.values(request)));
  }

  /** Spells each flag that is given, with paths relative to this folder. */
  public static List<String> lines(Request request, Path folder) {
    List<String> lines = new ArrayList<>();
    for (RequestFlag flag : RequestFlag.givenIn(request)) {
      for (Object value : flag.values(request)) {
        String text = value instanceof Path path ? relative(path, folder) : Values.text(value);
        if (text.lines().count() > 1) {
          throw new InvalidInputException(
              flag.name() + " " + Account.quote(text) + " cannot be saved. Write it on one line.");
        }
        lines.add(flag.isSwitch() ? flag.name() : flag.name() + " " + quoted(text));
      }
    }
    return lines;
  }

  private static boolean isStudy(Path path) {
    return path.toString().endsWith(EXTENSION) && !Files.isDirectory(path);
  }

  private static boolean isOverruled(RequestFlag flag, Object value, Request typed) {
    return flag.values(typed).stream()
        .anyMatch(other -> !flag.isRepeatable() || subject(other).equals(subject(value)));
  }

  /** Returns what a choice is about, such as {@code customers.demand}. */
  private static String subject(Object choice) {
    return choice.toString().split("[=<>]|!=", 2)[0].strip().toLowerCase(Locale.ROOT);
  }

  private static List<String> linesOf(Path file, Account account) {
    if (file.toFile().length() > LARGEST) {
      throw new InvalidInputException(file + " is too large for a list of flags. Check the name.");
    }
    if (Files.isRegularFile(file) && file.toFile().length() < 4) {
      return List.of();
    }
    InputFile input = new InputFile(file, null, account);
    try (BufferedReader text = new BufferedReader(input.reader())) {
      return text.lines().toList();
    } catch (IOException e) {
      throw input.unreadable(e);
    } catch (UncheckedIOException e) {
      throw input.unreadable(Objects.requireNonNull(e.getCause()));
    }
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.getParent(), Path.of("."));
  }

  /** Uses forward slashes, which every system reads. */
  private static String relative(Path path, Path folder) {
    Path from = folder.toAbsolutePath().normalize();
    Path to = path.toAbsolutePath().normalize();
    Path spelled = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    return spelled.toString().isEmpty() ? "." : spelled.toString().replace(File.separatorChar, '/');
  }

  /** The value is the rest of the line, so quotes are needed only to show where it ends. */
  private static String quoted(String text) {
    return text.isEmpty() || text.chars().anyMatch(c -> c <= ' ' || c == '"' || c == '\'')
        ? "\"" + text + "\""
        : text;
  }

  private static String unquoted(String text) {
    boolean quoted =
        text.length() > 1
            && "\"'".indexOf(text.charAt(0)) >= 0
            && text.endsWith(text.substring(0, 1));
    return quoted ? text.substring(1, text.length() - 1) : text;
  }
}
