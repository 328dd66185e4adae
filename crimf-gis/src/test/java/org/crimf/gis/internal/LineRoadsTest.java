package org.crimf.gis.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crimf.io.Instance;
import org.crimf.io.InstanceReader;
import org.crimf.io.RoadCost;
import org.crimf.io.internal.read.Loader;
import org.crimf.io.internal.read.Request;
import org.crimf.model.Costs;
import org.crimf.model.Network;
import org.junit.jupiter.api.Test;

class LineRoadsTest extends MapFixture {
  /** The kilometres in a hundredth of a degree. */
  private static final double BLOCK = 1.11195;

  private static final String[] ONE_WAY_BLOCK = {
    "'oneway':'yes','speed':60,'osm_id':1|LineString|[[0,0],[0.01,0]]",
    "'oneway':'no','speed':30|LineString|[[0.01,0],[0.01,0.01],[0,0.01],[0,0]]"
  };
  private static final String ON_THE_BLOCK = "a,0.002,-0.0001 / b,0.007,0.0001";

  @Test
  void placesJoinMidwayAndKeepToOneWayStreets() {
    InstanceReader reader = places(ON_THE_BLOCK).roads(layer("r.json", "", ONE_WAY_BLOCK));
    Instance instance = reader.read();
    assertThat(instance.network().cost(1, 0)).isCloseTo(0.5 * BLOCK, within(1e-4));
    assertThat(instance.network().cost(0, 1)).isCloseTo(3.5 * BLOCK, within(1e-4));
    assertThat(instance.labels().distance()).isEqualTo("km");
    assertThat(instance.roadMap().credit()).contains("OpenStreetMap");
    assertThat(reader.roadCost(RoadCost.MINUTES).read().network().cost(0, 1))
        .isCloseTo(6.5 * BLOCK, within(1e-4));
  }

  @Test
  void aLengthColumnIsSharedOutAlongItsLine() {
    Path roads = layer("r.json", "", "'from':1,'to':2,'minutes':8|LineString|[[0,0],[0.01,0]]");
    assertThat(places("1,0.0025,0 / 2,0.01,0").roads(roads).read().network().cost(1, 0))
        .isCloseTo(6, within(1e-6));
  }

  @Test
  void linesMeetWhereOneEndsOnAnotherButNotWhereTheyCross() {
    Path roads =
        layer(
            "r.json",
            "",
            "|LineString|[[0,0],[0.02,0]]",
            "|LineString|[[0.005,0.01],[0.005,0]]",
            "|LineString|[[0.015,0.01],[0.015,-0.01]]");
    InstanceReader reader = places("a,0,0 / side,0.005,0.01 / bridge,0.015,0.01").roads(roads);
    Network network = reader.read().network();
    assertThat(network.cost(1, 0)).isCloseTo(1.5 * BLOCK, within(1e-4));
    assertThat(network.cost(2, 0)).isEqualTo(Costs.UNREACHABLE);
    assertWarned(reader, "do not all join", "'bridge'");
    assertWarned(reader.facilities(write("f.csv", "id,lon,lat / F,0,0")), "cut off", "'bridge'");
  }

  @Test
  void warnsOfFarPlacesAndRefusesTheWrongRegion() {
    Path roads = layer("r.json", "", ONE_WAY_BLOCK);
    assertWarned(
        places("a,0,0 / farm,0.04,0 / abroad,9,9").roads(roads),
        "by up to 3.3 km",
        "'farm'",
        "have no route: 'abroad'");
    assertRefused(places("a,9,9").roads(roads), "covers their region");
    assertRefused(places("a,0,0 / b,,").roads(roads), "'b'", "by their coordinates");
  }

  @Test
  void theCacheGoesByContentAndSurvivesDamage() throws IOException {
    List<String> heard = new ArrayList<>();
    Request request = new Request();
    request.customers =
        write("p.csv", "id,demand,capacity,lon,lat / a,1,2,0.002,0 / b,1,2,0.007,0");
    request.facilities = request.customers;
    request.roads = layer("r.json", "", ONE_WAY_BLOCK);
    request.roadCache = () -> Optional.of(folder.resolve("cache"));
    request.progress = heard::add;
    Instance first = Loader.load(request);
    assertThat(heard).last().asString().contains("2 of 2");

    request.roads = layer("renamed.json", "", ONE_WAY_BLOCK);
    Instance again = Loader.load(request);
    assertThat(heard).last().asString().contains("cache");
    assertThat(again.network().cost(0, 1)).isEqualTo(first.network().cost(0, 1));
    assertThat(again.roadMap()).isEqualTo(first.roadMap());

    File saved = folder.resolve("cache").toFile().listFiles()[0];
    byte[] bytes = Files.readAllBytes(saved.toPath());
    bytes[25] ^= 1;
    Files.write(saved.toPath(), bytes);
    assertThat(Loader.load(request).network().cost(0, 1)).isEqualTo(first.network().cost(0, 1));
    assertThat(heard).last().asString().contains("2 of 2");

    layer("renamed.json", "", ONE_WAY_BLOCK[0].replace("yes", "no"), ONE_WAY_BLOCK[1]);
    assertThat(Loader.load(request).network().cost(0, 1)).isCloseTo(0.5 * BLOCK, within(1e-4));

    request.roadCache = () -> Optional.of(request.customers);
    Loader.load(request);
    assertThat(heard).last().asString().contains("cannot save");
  }
}
