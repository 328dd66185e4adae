package org.crimf.app.internal.ask;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.crimf.internal.session.Settings;
import org.crimf.io.internal.write.IdList;
import org.crimf.model.Asset;
import org.crimf.model.Hazard;
import org.crimf.model.InvalidInputException;
import org.crimf.model.Network;
import org.crimf.model.Option;
import org.crimf.report.internal.study.Study;
import org.crimf.report.internal.text.Text;

/** Reads the ids and names that flags give. An id wins over a name. */
final class Ids {
  private Ids() {}

  /** Returns each facility or lane once, in the network's order. */
  static List<Asset> assets(Network network, String flag, List<String> values) {
    if (values.isEmpty()) {
      return List.of();
    }
    BitSet named = new BitSet();
    try {
      resolve(values, Study.ids(network.assets()), network.assets())
          .forEach(id -> named.set(network.indexOfAsset(id)));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(flag + ": " + e.getMessage(), e);
    }
    return named.stream().mapToObj(network.assets()::get).toList();
  }

  /** Returns the options of {@code --buy}, each once, in the network's order. */
  static List<Option> options(Network network, List<String> values) {
    if (values.isEmpty()) {
      return List.of();
    }
    List<String> ids = network.options().stream().map(Option::id).toList();
    try {
      return new Settings(network)
          .optionsOf(resolve(values, ids, List.of())).stream()
              .mapToObj(network.options()::get)
              .toList();
    } catch (InvalidInputException e) {
      throw new InvalidInputException("--buy: " + e.getMessage(), e);
    }
  }

  /** A hazard that has a facility's id, as those of a radius do, also goes by its name. */
  static List<String> hazards(Network network, List<String> values) {
    Set<String> ids = network.hazards().stream().map(Hazard::id).collect(Collectors.toSet());
    return resolve(
        values, ids, network.facilities().stream().filter(f -> ids.contains(f.id())).toList());
  }

  /** Leaves what it does not know as it is, for the caller to refuse. */
  private static List<String> resolve(
      List<String> values, Collection<String> ids, List<? extends Asset> named) {
    Set<String> known = new HashSet<>(ids);
    Set<String> spellings = new HashSet<>(ids);
    named.forEach(asset -> spellings.add(asset.name()));
    List<String> found = new ArrayList<>();
    for (String value : values) {
      List<String> words = IdList.split(value, known);
      for (String word : known.containsAll(words) ? words : IdList.split(value, spellings)) {
        found.add(known.contains(word) ? word : idOf(word, named));
      }
    }
    return found;
  }

  private static String idOf(String name, List<? extends Asset> named) {
    List<String> ids = Study.ids(named.stream().filter(a -> a.name().equals(name)).toList());
    if (ids.isEmpty()) {
      ids =
          Study.ids(
              named.stream()
                  .filter(a -> !a.name().equals(a.id()) && a.name().equalsIgnoreCase(name))
                  .toList());
    }
    if (ids.size() > 1) {
      throw new InvalidInputException(
          ids.size()
              + " have the name '"
              + name
              + "'. Give the id of the one that you mean: "
              + Text.series(ids, 8)
              + ".");
    }
    return ids.isEmpty() ? name : ids.get(0);
  }
}
