package org.crimf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import org.crimf.model.InvalidInputException;
import org.crimf.model.Limit;
import org.crimf.result.Choice;
import org.crimf.result.Schedule;
import org.crimf.result.Status;
import org.crimf.testing.BruteForce;
import org.crimf.testing.Question;
import org.crimf.testing.RandomNetworks;
import org.crimf.testing.Shopping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Schedules against trying every chain of plans. */
class ScheduleTest {
  private static final int SEEDS = Integer.getInteger("crimf.seeds", 60);

  /** A question's plans as bit masks, with their true worst cases. */
  private record Truth(
      Function<Limit, List<Integer>> plans,
      IntToDoubleFunction worst,
      ToIntFunction<Choice> mask,
      double tolerance) {
    double leastSum(List<Limit> totals) {
      Map<Integer, Double> sums = Map.of(0, 0.0);
      for (Limit total : totals) {
        Map<Integer, Double> next = new HashMap<>();
        for (int plan : plans.apply(total)) {
          double cost = worst.applyAsDouble(plan);
          sums.forEach(
              (before, sum) -> {
                if ((before & ~plan) == 0) {
                  next.merge(plan, sum + cost, Math::min);
                }
              });
        }
        sums = next;
      }
      return sums.values().stream().mapToDouble(Double::doubleValue).min().orElseThrow();
    }

    void check(Schedule schedule, List<Limit> totals, String label) {
      assertThat(schedule.status()).as(label).isEqualTo(Status.OPTIMAL);
      assertThat(schedule.value())
          .as(label)
          .isCloseTo(leastSum(totals), within(tolerance * totals.size()));
      int before = 0;
      for (int at = 0; at < totals.size(); at++) {
        Schedule.Stage stage = schedule.stages().get(at);
        int plan = mask.applyAsInt(stage.choice());
        assertThat(plans.apply(totals.get(at))).as(label).contains(plan);
        assertThat(before & ~plan).as(label).isZero();
        assertThat(stage.cost()).as(label).isCloseTo(worst.applyAsDouble(plan), within(tolerance));
        assertThat(stage.best().cost())
            .as(label)
            .isCloseTo(leastSum(List.of(totals.get(at))), within(tolerance));
        before = plan;
      }
    }
  }

  @Test
  void matchesEveryOrderOfProtections() {
    List<Set<Question.Feature>> features = Question.featureSets();
    for (int seed = 0; seed < SEEDS; seed++) {
      Question question =
          seed % 4 == 3
              ? Question.onChain(seed)
              : Question.random(seed, features.get(seed % features.size()));
      BruteForce brute = question.truth();
      List<Limit> totals = totals(seed, question.protect());
      new Truth(
              brute::plans,
              plan -> brute.worst(plan, question.lose()),
              choice -> brute.mask(choice.assets()),
              brute.tolerance(brute.worst(0, question.lose())))
          .check(question.crimf().schedule(totals), totals, "seed " + seed);
    }
  }

  @Test
  void matchesEveryOrderOfOptions() {
    int regretted = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Shopping shop = new Shopping(seed);
      List<Limit> totals = totals(seed, shop.protect);
      Schedule schedule = shop.crimf().schedule(totals);
      new Truth(
              shop::plans,
              plan -> shop.worst(plan, shop.lose),
              shop::mask,
              shop.tolerance(shop.worst(0, shop.lose)))
          .check(schedule, totals, "seed " + seed);
      regretted += schedule.regret() > 1e-6 * schedule.value() ? 1 : 0;
    }
    assertThat(regretted).as("cases in which the stages' own plans do not nest").isPositive();
  }

  @Test
  void aRunStoppedAgainAndAgainKeepsValidBoundsAndEndsWithTheSameSchedule(@TempDir Path folder) {
    Crimf crimf =
        Crimf.on(RandomNetworks.planar(new SplittableRandom(3), 20, 9)).against(2).threads(1);
    List<Limit> totals = Limit.counts(1, 4);
    Schedule whole = crimf.schedule(totals);
    int stops = 0;
    Schedule part;
    do {
      AtomicInteger patience = new AtomicInteger(20 + 20 * stops++);
      part =
          crimf
              .checkpoint(folder.resolve("saved"))
              .cancelWhen(() -> patience.decrementAndGet() < 0)
              .schedule(totals);
      assertThat(whole.value())
          .isBetween(part.lowerBound() * (1 - 1e-9), part.upperBound() * (1 + 1e-9));
    } while (part.status() == Status.INTERRUPTED);

    assertThat(stops).isGreaterThan(2);
    assertThat(choices(part)).isEqualTo(choices(whole));
  }

  @Test
  void aTimeLimitIsNamedAsTheReasonForEachPart() {
    Schedule schedule =
        Crimf.on(RandomNetworks.planar(new SplittableRandom(3), 20, 9))
            .against(2)
            .timeLimit(Duration.ZERO)
            .schedule(Limit.counts(1, 2));

    assertThat(schedule.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(schedule.stages())
        .hasSize(2)
        .allMatch(stage -> stage.best().status() == Status.TIME_LIMIT);
  }

  @Test
  void limitsMustBeRunningTotalsOfOneKind() {
    Crimf crimf = new Shopping(1).crimf();

    assertThatThrownBy(() -> crimf.schedule(List.of(Limit.count(2), Limit.count(1))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("running totals");
    assertThatThrownBy(() -> crimf.schedule(List.of(Limit.count(1), Limit.budget(2))))
        .hasMessageContaining("mix");
    assertThatThrownBy(() -> crimf.schedule(List.of())).hasMessageContaining("empty");
  }

  private static List<Choice> choices(Schedule schedule) {
    return schedule.stages().stream().map(Schedule.Stage::choice).toList();
  }

  /** Returns up to four totals of a limit's kind. Some repeat, and some are zero. */
  private static List<Limit> totals(long seed, Limit kind) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Limit> totals = new ArrayList<>();
    int sum = 0;
    for (int left = random.nextInt(1, 5); left > 0; left--) {
      sum += random.nextInt(6) == 0 ? 0 : random.nextInt(1, 3);
      totals.add(kind instanceof Limit.Count ? Limit.count(sum) : Limit.budget(0.9 * sum));
    }
    return totals;
  }
}
