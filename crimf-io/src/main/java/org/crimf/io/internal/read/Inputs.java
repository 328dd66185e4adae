package org.crimf.io.internal.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.crimf.io.internal.geo.GeoJsonSource;
import org.crimf.io.internal.geo.Georeference;
import org.crimf.io.internal.geo.Gis;
import org.crimf.io.internal.research.ResearchFile;
import org.crimf.io.internal.schema.Choices;
import org.crimf.io.internal.schema.Columns;
import org.crimf.io.internal.schema.Field;
import org.crimf.io.internal.schema.Role;
import org.crimf.io.internal.table.Account;
import org.crimf.io.internal.table.Book;
import org.crimf.io.internal.table.InputFile;
import org.crimf.io.internal.table.MapFormats;
import org.crimf.io.internal.table.Source;
import org.crimf.io.internal.table.TextSource;
import org.crimf.io.internal.table.Workbook;
import org.crimf.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Finds each table of an instance: in its own file, a folder, a workbook or a research file. */
final class Inputs {

  private final Request request;
  private final Choices choices;
  private final Account account;
  private final Map<Role, Path> paths = new EnumMap<>(Role.class);

  private final Map<Path, InputFile> files = new HashMap<>();
  private final Map<Path, Sheets> workbooks = new LinkedHashMap<>();
  private final Georeference georeference;
  private final boolean loneTable;
  private final List<String> listed = new ArrayList<>();
  private final List<String> unread = new ArrayList<>();
  private @Nullable ResearchFile research;

  /** With {@code loneTable}, the instance may be just a table of customers. */
  Inputs(Request request, boolean loneTable, Choices choices, Account account) {
    this.request = request;
    this.loneTable = loneTable;
    this.choices = choices;
    this.account = account;
    georeference = new Georeference(request.systems, account);
    put(Role.CUSTOMERS, request.customers);
    put(Role.FACILITIES, request.facilities);
    put(Role.COSTS, request.costs);
    put(Role.ROADS, request.roads);
    put(Role.HAZARDS, request.hazards);
    put(Role.HAZARDS, request.hazardAreas);
    put(Role.LANES, request.lanes);
    put(Role.OPTIONS, request.options);
    Path instance = request.instance;
    if (instance == null) {
      return;
    }
    if (Files.isDirectory(instance)) {
      searchFolder(instance);
    } else if (!Files.exists(instance)) {
      throw new InvalidInputException(
          "Cannot read " + instance + ": there is no such file or folder. Check the name.");
    } else if (file(instance).kind().isBook()) {
      searchWorkbook(instance);
    } else if (!loneTable || ResearchFile.recognises(file(instance))) {
      research = new ResearchFile(file(instance), account);
    }
    if (loneTable && research == null && !Files.isDirectory(instance)) {
      paths.putIfAbsent(Role.CUSTOMERS, instance);
    }
    if (has(Role.COSTS) && has(Role.ROADS)) {
      throw new InvalidInputException(
          instance + " has both costs and roads. Choose one with --costs or --roads.");
    }
    Leftovers.warnOfLikelyTables(instance, unread, this::isWanted, account);
  }

  boolean has(Role role) {
    return paths.containsKey(role)
        || (research != null && (role == Role.CUSTOMERS || role == Role.FACILITIES));
  }

  @Nullable ResearchFile research() {
    return research;
  }

  Georeference georeference() {
    return georeference;
  }

  /** Opens a small table that a flag names, and to which no other flag applies. */
  Columns openAside(Path path, Role role) {
    InputFile file = file(path);
    Source source =
        file.kind().isBook()
            ? new Sheets(book(file), Choices.none()).open(role)
            : source(file, role);
    return new Columns(source, role, Choices.none(), account);
  }

  InputFile file(Role role) {
    return file(Objects.requireNonNull(paths.get(role)));
  }

  Columns open(Role role) {
    Columns columns = new Columns(georeference.prepare(role, source(role)), role, choices, account);
    request.onOpen.accept(columns);
    return columns;
  }

  /**
   * Opens a table of lanes or options, or returns null if there is none. Folders and workbooks have
   * other things under those names, so one that no flag asks for must have one of these fields.
   */
  @Nullable Columns openIfMeant(Role role, boolean named, Field... telling) {
    if (!has(role)) {
      return null;
    }
    if (named || choices.mention(role)) {
      return open(role);
    }
    String reason;
    try {
      Columns columns = open(role);
      if (Arrays.stream(telling).anyMatch(field -> !columns.fits(field).isEmpty())) {
        return columns;
      }
      reason = columns.table().label() + " has no column '" + telling[0] + "'.";
    } catch (InvalidInputException e) {
      reason = e.getMessage();
    }
    account.warnings.add("No " + role + " were read. " + reason);
    Sheets sheets = workbooks.get(paths.remove(role));
    if (sheets != null) {
      sheets.release(role);
    }
    return null;
  }

  InvalidInputException missing(Role role) {
    Path instance = request.instance;
    String flag = "--" + role + " FILE";
    if (instance == null) {
      return new InvalidInputException(
          paths.isEmpty()
              ? "No instance is named. Give a folder or a workbook, or --customers FILE --facilities FILE."
              : "The " + role + " are not given. Add " + flag + ".");
    }
    if (workbooks.containsKey(instance)) {
      return sheets(instance).missing(role);
    }
    for (String name : unread) {
      if (name.toLowerCase(Locale.ROOT).startsWith(role + ".")) {
        // Opening it names its format, if that is why it was passed over.
        source(file(instance.resolve(name)), role);
        return new InvalidInputException(
            instance
                + " has no "
                + role
                + ".csv. To read "
                + name
                + ", give it with "
                + flag
                + ".");
      }
    }
    return new InvalidInputException(
        instance + " has no " + role + ".csv. Add it, or give " + flag + ".");
  }

  /** Says which columns, sheets and files of the instance were not used. */
  List<String> unused() {
    return Leftovers.list(account, workbooks.values(), request.instance, listed, paths.values());
  }

  private Source source(Role role) {
    if (!paths.containsKey(role) && research != null) {
      return role == Role.CUSTOMERS ? research.customers() : research.facilities();
    }
    return source(file(role), role);
  }

  private Source source(InputFile file, Role role) {
    return switch (file.kind()) {
      case TEXT -> new TextSource(file, choices.separator(role, file.head()));
      case JSON -> new GeoJsonSource(file);
      case OPENSTREETMAP ->
          throw new InvalidInputException(
              file.label() + " is an OpenStreetMap extract, not a table. Give it with --roads.");
      default -> sheets(file.path()).open(role);
    };
  }

  private void put(Role role, @Nullable Path path) {
    if (path != null) {
      paths.put(role, path);
    }
  }

  /** Tells whether the instance should supply a table, since no flag gives or replaces it. */
  private boolean isWanted(Role role) {
    return !paths.containsKey(role)
        && switch (role) {
          case COSTS, ROADS -> request.costs == null && request.roads == null;
          case HAZARDS -> !request.noHazards && request.hazardRadius == null;
          case LANES -> !request.noLanes;
          case OPTIONS -> !request.noOptions;
          default -> true;
        };
  }

  private void searchFolder(Path folder) {
    String[] names = folder.toFile().list();
    if (names == null) {
      throw new InvalidInputException("Cannot read the folder " + folder + ": permission denied.");
    }
    Arrays.sort(names);
    listed.addAll(List.of(names));
    unread.addAll(listed);
    unread.removeIf(MapFormats::isSidecar);
    for (Role role : Role.values()) {
      List<String> found = role.filesAmong(listed);
      // A map file beside plain tables may be there for another program.
      if (role != Role.CUSTOMERS && role != Role.FACILITIES && !placesAreMapFiles()) {
        found.removeIf(Role::isMapFile);
      }
      unread.removeAll(found);
      if (isWanted(role) && !found.isEmpty()) {
        paths.put(role, folder.resolve(found.get(0)));
        if (found.size() > 1) {
          account.warnings.add(
              folder
                  + " has "
                  + Account.list(found)
                  + ". The first was read; choose another with --"
                  + role
                  + " FILE.");
        }
      }
    }
  }

  private boolean placesAreMapFiles() {
    return Role.isMapFile(String.valueOf(paths.get(Role.CUSTOMERS)))
        || Role.isMapFile(String.valueOf(paths.get(Role.FACILITIES)));
  }

  private void searchWorkbook(Path path) {
    Sheets sheets = sheets(path);
    for (Role role : Role.values()) {
      if (isWanted(role) && sheets.takeNamed(role)) {
        paths.put(role, path);
      }
    }
    for (Role role :
        loneTable ? List.of(Role.CUSTOMERS) : List.of(Role.FACILITIES, Role.CUSTOMERS)) {
      if (isWanted(role) && sheets.takeLikely(role)) {
        paths.put(role, path);
      }
    }
    unread.addAll(sheets.unread());
  }

  private InputFile file(Path path) {
    return files.computeIfAbsent(path, key -> new InputFile(key, request.encoding, account));
  }

  private Sheets sheets(Path path) {
    return workbooks.computeIfAbsent(path, key -> new Sheets(book(file(key)), choices));
  }

  private Book book(InputFile file) {
    boolean zipped = file.kind() == InputFile.Kind.ZIPPED_SHAPEFILES;
    return switch (file.kind()) {
      case WORKBOOK -> new Workbook(file, account);
      case GEOPACKAGE -> Gis.require("The GeoPackage " + file.label()).geoPackage(file.path());
      default ->
          Gis.require("The shapefile " + file.label())
              .shapefiles(file.path(), zipped, request.encoding, account);
    };
  }
}
