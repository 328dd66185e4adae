package org.crimf.app.internal.serve;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crimf.app.internal.Application;
import org.crimf.app.internal.cli.Terminal;
import org.crimf.app.internal.input.InstanceArgument;
import org.crimf.io.internal.read.Request;
import org.crimf.io.internal.schema.Role;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** What the page's fields hold, checked against the form, and spelled as a command's words. */
final class Invocation {
  private final String command;
  private final Workspace files;
  private final Map<Form.Field, List<String>> values = new LinkedHashMap<>();

  Invocation(Entries entries, Form form, Workspace files) {
    command = entries.command();
    this.files = files;
    Map<String, List<String>> left = new LinkedHashMap<>(entries.flags());
    for (Form.Field field : form.fieldsOf(command)) {
      List<String> given = left.remove(field.flag());
      if (given != null && !given.isEmpty()) {
        values.put(field, given);
      }
    }
    if (!left.isEmpty()) {
      throw Refusal.invalid(
          "The workbench does not take "
              + left.keySet().iterator().next()
              + " for "
              + command
              + ".");
    }
    fileNames().forEach(files::file);
  }

  /** Returns what these words ask to be read. Its progress goes to the terminal. */
  Request request(Terminal terminal) {
    ParseResult parsed =
        Application.commandLine(terminal, command).parseArgs(words().toArray(String[]::new));
    CommandSpec input = requireNonNull(parsed.subcommand().commandSpec().mixins().get("Input:"));
    return ((InstanceArgument) input.userObject()).request();
  }

  /** Returns the names of the files that the fields choose. */
  List<String> fileNames() {
    return values.entrySet().stream()
        .filter(entry -> entry.getKey().kind() == Form.Kind.FILE)
        .flatMap(entry -> entry.getValue().stream())
        .toList();
  }

  /** Returns the words to run here. Each value is joined to its flag, so none can pass for one. */
  List<String> words() {
    return words(files.folder(), true);
  }

  /** Returns the same run as a line for the user's shell. */
  String commandLine() {
    return words(files.usersFolder(), false).stream()
        .map(Invocation::quoted)
        .collect(Collectors.joining(" ", "crimf ", ""));
  }

  /** Words that run {@code here} name every table, and the user's are as short as they can be. */
  private List<String> words(Path folder, boolean here) {
    Path base = folder.toString().startsWith("-") ? Path.of(".").resolve(folder) : folder;
    List<String> words = new ArrayList<>(List.of(command));
    boolean wholeFolder = isWholeFolder();
    if (wholeFolder) {
      words.add(base.toString());
    }
    values.forEach(
        (field, given) -> {
          for (String value : given) {
            if (field.kind() != Form.Kind.FILE) {
              add(words, field, value, here);
            } else if (here || !wholeFolder || !isFoundByName(field, value)) {
              add(words, field, base.resolve(value).toString(), here);
            }
          }
        });
    if (wholeFolder && !here && files.usersFolderHasFlags()) {
      words.add("--no-study");
    }
    return words;
  }

  private static void add(List<String> words, Form.Field field, String value, boolean here) {
    if (field.flag().equals(Form.INSTANCE)) {
      words.add(1, value);
    } else if (field.kind() == Form.Kind.SWITCH) {
      words.add(field.flag());
    } else if (here || value.startsWith("-")) {
      words.add(field.flag() + "=" + value);
    } else {
      words.addAll(List.of(field.names().get(0), value));
    }
  }

  /** Tells whether the folder can be the instance: it would bring no table that is not chosen. */
  private boolean isWholeFolder() {
    List<String> flags = values.keySet().stream().map(Form.Field::flag).toList();
    for (Role role : Role.values()) {
      if (!role.filesAmong(files.names()).isEmpty() && !flags.contains("--" + role)) {
        return false;
      }
    }
    return !flags.contains(Form.INSTANCE) && !Role.CUSTOMERS.filesAmong(files.names()).isEmpty();
  }

  private boolean isFoundByName(Form.Field field, String name) {
    for (Role role : Role.values()) {
      if (field.flag().equals("--" + role)) {
        return role.filesAmong(files.names()).equals(List.of(name));
      }
    }
    return false;
  }

  private static String quoted(String word) {
    if (word.matches("[\\w./:=,+-]+")) {
      return word;
    }
    return File.separatorChar == '\\'
        ? '"' + word.replace("\"", "\"\"") + '"'
        : "'" + word.replace("'", "'\\''") + "'";
  }
}
