package org.crimf.internal.loading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** This machine's platform and settings. */
public final class Host {
  private static final String SYSTEM = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);

  private Host() {}

  public static boolean isWindows() {
    return SYSTEM.startsWith("windows");
  }

  static boolean isMac() {
    return SYSTEM.startsWith("mac");
  }

  /** Returns the name under which JNA and OR-Tools file this platform, such as linux-x86-64. */
  static String platform() {
    String processor = System.getProperty("os.arch", "");
    return (isWindows() ? "win32" : isMac() ? "darwin" : SYSTEM)
        + "-"
        + (processor.equals("amd64") || processor.equals("x86_64") ? "x86-64" : processor);
  }

  /**
   * Returns JNA's options for opening a library privately. By default its symbols become global,
   * and stand in for those of the same name in every library that is loaded later.
   */
  public static Map<String, Object> privately() {
    int lazy = 1;
    int local = isMac() ? 4 : 0;
    return isWindows() ? Map.of() : Map.of("open-flags", lazy | local);
  }

  /** Reads a variable such as CRIMF_CACHE, unless the system property crimf.cache overrides it. */
  public static Optional<String> setting(String variable) {
    String property = variable.toLowerCase(Locale.ROOT).replace('_', '.');
    return Optional.ofNullable(System.getProperty(property, System.getenv(variable)))
        .filter(value -> !value.isBlank());
  }

  /** Returns the folder for crimf's caches; none for a user with no home who names none. */
  public static Optional<Path> cacheFolder() {
    return setting(NativeCache.VARIABLE).map(Path::of).or(Host::usualCacheFolder);
  }

  private static Optional<Path> usualCacheFolder() {
    String usual = isWindows() ? "AppData/Local" : isMac() ? "Library/Caches" : ".cache";
    return absolute(System.getenv(isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME"))
        .or(() -> absolute(System.getenv("HOME")).map(home -> home.resolve(usual)))
        .or(() -> absolute(System.getProperty("user.home")).map(home -> home.resolve(usual)))
        .map(caches -> caches.resolve("crimf"));
  }

  /** Returns the command that starts another JVM like this one, with crimf's own properties. */
  public static List<String> javaCommand(String classPath) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("--enable-native-access=ALL-UNNAMED");
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-cp", classPath));
    for (String name : System.getProperties().stringPropertyNames()) {
      if (name.startsWith("crimf.") || name.equals("java.library.path")) {
        command.add("-D" + name + "=" + System.getProperty(name));
      }
    }
    return command;
  }

  private static Optional<Path> absolute(@Nullable String path) {
    return Optional.ofNullable(path).map(Path::of).filter(Path::isAbsolute);
  }
}
