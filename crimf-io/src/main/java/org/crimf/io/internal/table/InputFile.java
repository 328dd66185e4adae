package org.crimf.io.internal.table;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.crimf.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A user's file, whose kind is told by its content and never by its name. */
public final class InputFile {
  private static final int HEAD_BYTES = 1 << 16;
  private static final String RESAVE = "Save it as .xlsx, CSV or GeoJSON.";

  /** What a file holds. */
  public enum Kind {
    WORKBOOK,
    JSON,
    TEXT,
    SHAPEFILE,
    ZIPPED_SHAPEFILES,
    GEOPACKAGE,
    OPENSTREETMAP;

    /** Tells whether it is a {@link Book}. */
    public boolean isBook() {
      return this != JSON && this != TEXT && this != OPENSTREETMAP;
    }
  }

  private final Path path;
  private final byte @Nullable [] piped;
  private final Charset charset;
  private final String head;
  private final Kind kind;

  /** Takes the code page for text that is not Unicode, if the user has named one. */
  public InputFile(Path path, @Nullable Charset codePage, Account account) {
    this.path = path;
    if (Files.isDirectory(path)) {
      throw new InvalidInputException(path + " is a folder. Name a file.");
    }
    try {
      piped = Files.isRegularFile(path) ? null : drain(path);
      byte[] start;
      try (InputStream in = bytes(path, piped)) {
        start = in.readNBytes(HEAD_BYTES);
      }
      String magic = new String(start, StandardCharsets.ISO_8859_1);
      Kind map = MapFormats.of(path, magic);
      if (map != null && piped != null) {
        throw new IOException("a map file cannot come through a pipe. Name the file");
      }
      if (map != null || magic.startsWith("PK\3\4")) {
        charset = StandardCharsets.ISO_8859_1;
        head = "";
        kind = map == null ? Kind.WORKBOOK : map;
        return;
      }
      Formats.refuseBinary(path, magic);
      byte[] held = piped;
      charset = Encodings.detect(path, start, () -> bytes(path, held), codePage, account);
      head = withoutMark(new String(start, charset));
      kind = kindOfText(path, head);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  public Path path() {
    return path;
  }

  public String label() {
    return path.toString();
  }

  public Kind kind() {
    return kind;
  }

  /** Tells whether it is JSON that is no map layer, as an OSRM reply is. */
  public boolean isBareJson() {
    return kind == Kind.JSON && !head.contains("\"features\"");
  }

  /** Returns the start of the text. */
  public String head() {
    return head;
  }

  /** Opens the text, past any byte-order mark. */
  public Reader reader() throws IOException {
    Reader reader =
        new BufferedReader(new InputStreamReader(bytes(path, piped), charset.newDecoder()));
    try {
      do {
        reader.mark(1);
      } while (reader.read() == 0xfeff);
      reader.reset();
      return reader;
    } catch (IOException e) {
      reader.close();
      throw e;
    }
  }

  public InvalidInputException unreadable(IOException cause) {
    String reason = String.valueOf(cause.getMessage());
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such file. Check the name";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof CharacterCodingException) {
      reason = "it is not valid " + charset + " text. Save it as UTF-8, or name its --encoding";
    }
    return new InvalidInputException("Cannot read " + path + ": " + reason + ".", cause);
  }

  private static InputStream bytes(Path path, byte @Nullable [] piped) throws IOException {
    return piped == null ? Files.newInputStream(path) : new ByteArrayInputStream(piped);
  }

  /** A pipe can be read only once, and a table is read several times. */
  private static byte[] drain(Path pipe) throws IOException {
    int most = (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 8);
    if (!Files.exists(pipe)) {
      throw new NoSuchFileException(pipe.toString());
    }
    try (InputStream in = new FileInputStream(pipe.toFile())) {
      byte[] all = new BufferedInputStream(in).readNBytes(most);
      if (all.length == most) {
        throw new IOException("a pipe may carry " + (most >> 20) + " MB at most. Use a file");
      }
      return all;
    }
  }

  private static String withoutMark(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == 0xfeff) {
      start++;
    }
    return text.substring(start);
  }

  private static Kind kindOfText(Path path, String head) {
    String text = head.stripLeading();
    if (text.isEmpty()) {
      throw new InvalidInputException(path + " is empty. Give it a header and at least one row.");
    }
    Formats.refuseText(path, text);
    if (text.indexOf(0) >= 0) {
      throw new InvalidInputException(path + " is not text or a workbook. " + RESAVE);
    }
    if (text.startsWith("<?xml")
        || text.regionMatches(true, 0, "<!doctype", 0, 9)
        || text.startsWith("<html")) {
      throw new InvalidInputException(path + " is XML or a web page, not a table. " + RESAVE);
    }
    // A header may start with a bracket too, as in [id].
    String rest = text.substring(1).stripLeading();
    boolean array = text.startsWith("[") && (rest.startsWith("[") || rest.startsWith("{"));
    return text.startsWith("{") || array ? Kind.JSON : Kind.TEXT;
  }
}
