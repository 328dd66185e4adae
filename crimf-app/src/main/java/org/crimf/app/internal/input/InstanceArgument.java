package org.crimf.app.internal.input;

import java.nio.file.Path;
import org.crimf.io.Instance;
import org.crimf.io.internal.read.Loader;
import org.crimf.io.internal.read.Request;
import org.crimf.io.internal.read.StudyFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The argument that names an instance. {@link InstanceOptions} adds the flags for reading it. */
public sealed class InstanceArgument permits InstanceOptions {
  @Spec private CommandSpec command;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "INSTANCE",
      description = "An instance folder, a workbook, a .crimf study, or an OR-Library or SJC file.")
  private @Nullable Path instance;

  public final Instance load() {
    return Loader.load(request());
  }

  /** Returns a new request, with any saved flags, which the caller may change before it loads. */
  public final Request request() {
    Request request = typedFlags();
    request.instance = instance;
    return StudyFile.applyTo(request);
  }

  Request typedFlags() {
    return TableOptions.withNoFlags(command);
  }
}
