package org.crimf.app.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.crimf.io.internal.write.AtomicFiles;
import org.crimf.model.InvalidInputException;
import org.crimf.report.internal.Answer;

/** The files of one run. An output that would replace an input or another output is refused. */
public final class RunFiles {
  private final Supplier<List<Path>> inputs;
  private final List<Output> outputs = new ArrayList<>();

  private record Output(String flag, Path file) {}

  /**
   * Takes the files that are read, and any that a later run would read if they were there. A run
   * that writes nothing never lists them.
   */
  public RunFiles(Supplier<List<Path>> inputs) {
    this.inputs = Answer.once(inputs);
  }

  /** Adds files that a flag writes whole, and refuses one that cannot be written. */
  public void writes(String flag, Collection<Path> files) {
    for (Path file : files) {
      AtomicFiles.requireWritable(file);
      mayWrite(flag, file);
    }
  }

  /** Adds a file that a flag may write or delete. */
  public void mayWrite(String flag, Path file) {
    for (Path input : inputs.get()) {
      if (overlap(file, input)) {
        throw new InvalidInputException(
            flag
                + (Files.exists(input)
                    ? " would replace the input " + input
                    : " would write " + file + ", which would then be read as an input")
                + ". Nothing was written. Give "
                + flag
                + " another place, or move the input.");
      }
    }
    for (Output other : outputs) {
      if (overlap(file, other.file)) {
        throw new InvalidInputException(
            "Two outputs, of "
                + other.flag
                + " and "
                + flag
                + ", would both need "
                + file
                + ". Give each its own name.");
      }
    }
    outputs.add(new Output(flag, file));
  }

  /** Tells whether two files are one, or one would have to be the other's folder. */
  private static boolean overlap(Path one, Path other) {
    try {
      return (Files.exists(one) && Files.exists(other))
          ? Files.isSameFile(one, other)
          : !Files.isDirectory(one)
              && (real(one).startsWith(real(other)) || real(other).startsWith(real(one)));
    } catch (IOException e) {
      return false; // Reading or writing it gives the better message.
    }
  }

  /** Follows the links in as much of a path as exists. */
  private static Path real(Path file) throws IOException {
    Path whole = file.toAbsolutePath();
    Path folder = whole.getParent();
    return Files.exists(whole) || folder == null
        ? whole.toRealPath()
        : real(folder).resolve(whole.getFileName()).normalize();
  }
}
