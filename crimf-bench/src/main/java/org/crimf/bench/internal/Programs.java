package org.crimf.bench.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs crimf and the baseline as users do: each time in a new process, with a cold JVM. */
record Programs(Path checkout, Path reference) {
  static final String FLORIDA = "florida-hospitals";

  /** What a process printed, how it ended, and how long it took from start to exit. */
  record Run(String output, int exitCode, double wallSeconds) {
    JsonNode json() {
      try {
        return new ObjectMapper().readTree(output);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /** Returns crimf's own solve time, which leaves out starting and reading. */
    double seconds() {
      return json().required("seconds").asDouble();
    }

    double cost() {
      return json().required("cost").asDouble();
    }

    boolean isProven() {
      return exitCode == 0;
    }

    Run proven() {
      if (!isProven()) {
        throw new IllegalStateException("A run ended with exit code " + exitCode + ": " + output);
      }
      return this;
    }
  }

  String launcher() {
    return checkout.resolve("crimf").toString();
  }

  Path instance(String name) {
    return reference.resolve("instances").resolve(name);
  }

  /** Takes the flags as one text, split at spaces. */
  Run crimf(String command, Path instance, String flags) {
    return crimf(Map.of(), command, instance, flags);
  }

  Run crimf(Map<String, String> environment, String command, Path instance, String flags) {
    return run(
        environment, List.of(launcher(), command, instance.toString()), flags + " --format json");
  }

  /** Runs crimf on Florida's hospitals under their storms. */
  Run storms(String command, String flags) {
    return storms(Map.of(), command, flags);
  }

  Run storms(Map<String, String> environment, String command, String flags) {
    Path folder = instance(FLORIDA);
    return run(
        environment,
        List.of(
            launcher(),
            command,
            folder.toString(),
            "--hazards",
            folder.resolve("storms.csv").toString()),
        flags + " --format json");
  }

  Path generate(int customers, int facilities) {
    return generate("-n " + customers + " -p " + facilities);
  }

  Path generate(String flags) {
    Path folder = checkout.resolve("crimf-bench/target/generated" + flags.replace(" ", ""));
    if (!Files.isDirectory(folder)) {
      run(Map.of(), List.of(launcher(), "generate", "--out", folder.toString()), flags).proven();
    }
    return folder;
  }

  Run baseline(String name, String arguments) {
    return run(
            Map.of(),
            List.of(reference.resolve("baseline/run").toString(), instance(name).toString()),
            arguments)
        .proven();
  }

  static Run run(Map<String, String> environment, List<String> start, String words) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(start.stream(), Arrays.stream(words.split(" "))).toList());
    builder.environment().putAll(environment);
    // The baseline prints its time on standard error, where crimf prints only notes.
    boolean baseline = start.get(0).endsWith("run");
    builder.redirectErrorStream(baseline).redirectError(ProcessBuilder.Redirect.DISCARD);
    try {
      long began = System.nanoTime();
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Run(output, process.waitFor(), (System.nanoTime() - began) / 1e9);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
