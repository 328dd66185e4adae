package org.crimf.internal.loading;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.crimf.mip.SolverException;

/**
 * Unpacks native libraries from a jar into a folder of the user's, once.
 *
 * <p>A file gets its name only when it is whole, and only the holder of the folder's lock writes.
 * So runs may start together, and the next run finishes what a killed one began.
 */
public final class NativeCache {
  static final String VARIABLE = "CRIMF_CACHE";
  static final String REMEDY =
      "Set " + VARIABLE + " to a folder that you can write to and run programs from.";

  private final Path root;

  NativeCache(Path root) {
    this.root = root;
  }

  static NativeCache ofUser() {
    return new NativeCache(
        Host.cacheFolder()
            .orElseThrow(() -> new SolverException("This user has no home folder. " + REMEDY)));
  }

  /** Returns a folder with every file that lies beside this resource in its jar. */
  Path unpack(URL resource, String label) {
    try {
      if (!(resource.openConnection() instanceof JarURLConnection connection)) {
        throw new SolverException(resource + " is not in a jar. Use the library's own jar.");
      }
      connection.setUseCaches(false);
      try (JarFile jar = connection.getJarFile()) {
        String name = connection.getEntryName();
        String prefix = name.substring(0, name.lastIndexOf('/') + 1);
        List<JarEntry> entries =
            jar.stream()
                .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(prefix))
                .toList();
        Path folder = root.toAbsolutePath().resolve(label + "-" + digest(entries));
        if (!entries.stream().allMatch(entry -> isWhole(entry, folder))) {
          fill(folder, jar, entries);
        }
        return folder;
      }
    } catch (IOException e) {
      String cause = e.getClass().getSimpleName().replace("Exception", "") + ": " + e.getMessage();
      throw new SolverException(
          "Cannot unpack native libraries into " + root + " (" + cause + "). " + REMEDY, e);
    }
  }

  /** Is synchronized because a file lock keeps out other processes, but not other threads. */
  private static synchronized void fill(Path folder, JarFile jar, List<JarEntry> entries)
      throws IOException {
    if (Host.isWindows()) {
      Files.createDirectories(folder);
    } else {
      Files.createDirectories(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
    Path draft = folder.resolve("draft");
    try (FileChannel lock =
        FileChannel.open(
            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      try {
        for (JarEntry entry : entries) {
          if (!isWhole(entry, folder)) {
            write(jar, entry, draft);
            Files.move(draft, fileOf(entry, folder), StandardCopyOption.ATOMIC_MOVE);
          }
        }
      } finally {
        Files.deleteIfExists(draft);
      }
    }
  }

  private static void write(JarFile jar, JarEntry entry, Path file) throws IOException {
    Files.deleteIfExists(file);
    try (InputStream in = jar.getInputStream(entry);
        FileChannel out =
            FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      in.transferTo(Channels.newOutputStream(out));
      out.force(false);
    }
  }

  private static boolean isWhole(JarEntry entry, Path folder) {
    File file = fileOf(entry, folder).toFile();
    return file.isFile() && file.length() == entry.getSize();
  }

  private static Path fileOf(JarEntry entry, Path folder) {
    return folder.resolve(entry.getName().substring(entry.getName().lastIndexOf('/') + 1));
  }

  /** Tells versions apart, so that two of them can share the cache. */
  private static String digest(List<JarEntry> entries) {
    long digest = 0;
    for (JarEntry entry : entries) {
      digest = digest * 0x100000001b3L + entry.getCrc();
    }
    return HexFormat.of().toHexDigits(digest);
  }
}
