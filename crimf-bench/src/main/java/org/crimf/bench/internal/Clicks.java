package org.crimf.bench.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/**
 * What-if clicks on {@code crimf serve}, sent as its page sends them, and timed to the last byte.
 */
record Clicks(Programs programs) {
  private static final int CLICKS = 1000;
  private static final int FIRST = 50;
  private static final ObjectMapper JSON = new ObjectMapper();

  void all() {
    Path florida = programs.instance("florida-hospitals");
    String crimf = programs.checkout().resolve("crimf").toString();
    try {
      Process server =
          new ProcessBuilder(crimf, "serve", florida.toString(), "--no-browser")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try {
        String address = server.inputReader(StandardCharsets.UTF_8).readLine();
        measure(florida, new Page(URI.create(address)), server.pid());
      } finally {
        server.destroy();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void measure(Path florida, Page page, long server) throws IOException {
    Random random = new Random(1);
    double[] seconds = new double[CLICKS];
    double early = 0;
    for (int click = 0; click < CLICKS; click++) {
      List<String> lost = page.sites(random, 1 + click % 5);
      List<String> plan = page.sites(random, 5);
      long began = System.nanoTime();
      page.click(lost, plan);
      seconds[click] = (System.nanoTime() - began) / 1e9;
      early = click == FIRST ? liveMegabytes(server) : early;
    }
    double late = liveMegabytes(server);

    List<String> lost = page.sites(random, 3);
    String flags = "--lost " + String.join(",", lost);
    double shown = costIn(JSON.readTree(page.click(lost, List.of())));
    double cost = programs.crimf("evaluate", florida, flags).cost();
    // The page's figure is rounded.
    if (Math.abs(shown - cost) > 0.5) {
      throw new IllegalStateException("A what-if costs " + shown + ", not " + cost);
    }
    double evaluate =
        Row.median(5, () -> programs.crimf("evaluate", florida, flags).proven().wallSeconds());
    for (int clicks : List.of(FIRST, CLICKS)) {
      double median = Row.median(Arrays.copyOf(seconds, clicks));
      String name = "A what-if click on Florida, with the best plan's; median of " + clicks;
      Row.speedUp(name, median, "`evaluate`", evaluate, "10x", "");
    }
    Row.print(
        "Live heap after " + CLICKS + " clicks",
        String.format(Locale.ROOT, "%.1f MB", late),
        String.format(Locale.ROOT, "after %d: %.1f MB", FIRST, early),
        Row.times(late / early),
        "flat",
        "");
  }

  private static double costIn(JsonNode reply) {
    for (JsonNode row : reply.required("service")) {
      if (row.get(0).asText().startsWith("Cost")) {
        return Double.parseDouble(row.get(2).asText().replace(",", ""));
      }
    }
    throw new IllegalStateException("A what-if gave no cost: " + reply.get("service"));
  }

  /** The histogram is taken after a full collection, and ends with the total of bytes. */
  private static double liveMegabytes(long pid) {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    String histogram =
        Programs.run(Map.of(), List.of(jcmd), pid + " GC.class_histogram")
            .proven()
            .output()
            .strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / 1e6;
  }

  /** Stands in for the page. */
  private static final class Page {
    private final HttpClient client =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI address;
    private final String reading;
    private final JsonNode assets;

    Page(URI address) throws IOException {
      this.address = address;
      Map<String, List<String>> flags =
          Map.of(
              "--customers", List.of("customers.csv"), "--facilities", List.of("facilities.csv"));
      JsonNode state = JSON.readTree(post("read?", Map.of("command", "check", "flags", flags)));
      reading = state.required("id").asText();
      while (state.required("running").asBoolean()) {
        state = JSON.readTree(send(request("reading?id=" + reading)));
      }
      assets = state.requiredAt("/result/network/assets");
    }

    List<String> sites(Random random, int count) {
      return random
          .ints(0, assets.size())
          .distinct()
          .limit(count)
          .mapToObj(site -> assets.get(site).get(0).asText())
          .toList();
    }

    String click(List<String> lost, List<String> plan) throws IOException {
      return post(
          "what-if?id=" + reading, Map.of("cases", List.of(of(lost, List.of()), of(lost, plan))));
    }

    private static Map<String, Object> of(List<String> lost, List<String> plan) {
      List<String> none = List.of();
      return Map.of(
          "title",
          "",
          "protect",
          plan,
          "buy",
          none,
          "lost",
          lost,
          "strike",
          none,
          "worstOf",
          0,
          "byBudget",
          false);
    }

    private String post(String path, Object body) throws IOException {
      return send(
          request(path).POST(HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body))));
    }

    private HttpRequest.Builder request(String path) {
      return HttpRequest.newBuilder(address.resolve("/" + path + "&" + address.getQuery()));
    }

    private String send(HttpRequest.Builder request) {
      HttpResponse<String> reply =
          client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
      if (reply.statusCode() != 200) {
        throw new IllegalStateException("The workbench refused: " + reply.body());
      }
      return reply.body();
    }
  }
}
