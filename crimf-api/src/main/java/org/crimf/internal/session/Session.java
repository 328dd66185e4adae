package org.crimf.internal.session;

import java.util.BitSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crimf.internal.attack.AttackSolver;
import org.crimf.internal.attack.Oracle;
import org.crimf.internal.attack.Threat;
import org.crimf.internal.attack.flow.FlowEngine;
import org.crimf.internal.attack.mip.MipAttackSolver;
import org.crimf.internal.attack.oracle.FlowOracle;
import org.crimf.internal.attack.oracle.MipOracle;
import org.crimf.internal.chance.OutcomeBatch;
import org.crimf.internal.checkpoint.CheckpointFile;
import org.crimf.internal.checkpoint.Fingerprint;
import org.crimf.internal.checkpoint.Ledger;
import org.crimf.internal.fortify.Defence;
import org.crimf.internal.master.MipMaster;
import org.crimf.internal.operations.Intact;
import org.crimf.internal.work.Stop;
import org.crimf.internal.work.Workers;
import org.crimf.mip.Availability;
import org.crimf.mip.Capability;
import org.crimf.mip.MipBackend;
import org.crimf.mip.SolverException;
import org.crimf.model.InvalidInputException;
import org.crimf.model.Limit;
import org.jspecify.annotations.Nullable;

/** One call of the entry point: its threads, its clock, its checkpoint and its engine. */
public final class Session implements AutoCloseable {
  public final Settings settings;
  public final Engine engine;
  public final Answers answers;
  public final Workers workers;
  private final @Nullable Cluster cluster;

  /** Opens a session that keeps no checkpoint. */
  public Session(Settings settings) {
    this(settings, null);
  }

  /** Takes the question in words, to tie a checkpoint to it. */
  public Session(Settings settings, @Nullable String question) {
    this.settings = settings;
    Stop stop = new Stop(settings.timeLimit, settings.cancelled);
    requireUsable(settings);
    Ledger ledger =
        settings.checkpoint == null || question == null
            ? Ledger.none()
            : Ledger.in(
                new CheckpointFile(
                    settings.checkpoint,
                    Fingerprint.of(settings.network, question + "; " + settings.describe())));
    try {
      Intact intact = settings.baseline.intact();
      cluster =
          settings.cluster == null
              ? null
              : provider().open(settings.cluster, intact.exact().problem(), stop);
      workers = new Workers(settings.threads);
      engine =
          new Engine(
              intact,
              threat -> oracle(intact, threat, stop),
              settings.algorithm,
              settings.backend == null
                  ? null
                  : new MipMaster(settings.backend, settings.mipOptions, stop),
              workers,
              stop,
              cluster == null ? ledger : ledger.kept(),
              settings.progress);
      answers = new Answers(settings, intact, stop);
    } catch (RuntimeException | Error failure) {
      ledger.close();
      throw failure;
    }
  }

  public Defence defence(Limit protect) {
    return Defence.of(settings.network, protect, settings.given(), settings.unprotectable);
  }

  public Threat threat(Limit lose) {
    return new Threat(settings.network, lose);
  }

  public Scenario scenario(Limit lose) {
    return engine.scenario(Settings.lossName(lose), threat(lose));
  }

  /**
   * Runs one job for each size of loss, side by side where that is safe, the largest size first.
   */
  public <T> List<T> forEachSize(List<Limit> sizes, IntFunction<T> job) {
    List<Integer> order =
        IntStream.range(0, sizes.size())
            .boxed()
            .sorted((a, b) -> Double.compare(sizes.get(b).amount(), sizes.get(a).amount()))
            .toList();
    IntFunction<T> ordered = at -> job.apply(order.get(at));
    boolean serial =
        settings.backend != null
            && !settings.backend.capabilities().contains(Capability.CONCURRENT_SOLVES);
    List<T> results =
        serial
            ? IntStream.range(0, order.size()).mapToObj(ordered).toList()
            : workers.map(order.size(), ordered);
    return IntStream.range(0, sizes.size()).mapToObj(s -> results.get(order.indexOf(s))).toList();
  }

  /** Prices outcomes on the threads, or on the cluster if there is one. */
  public OutcomeBatch.Runner outcomeRunner() {
    OutcomeBatch.Runner local =
        (batches, stopped) ->
            workers.map(
                batches.size(), at -> batches.get(at).price(engine.intact().exact(), stopped));
    return cluster == null ? local : cluster.outcomeRunner(local);
  }

  /** Gives a cluster, if there is one, the first go at some columns. */
  public void distribute(List<Column> columns) {
    if (cluster != null) {
      engine.ledger().putAll(cluster.start(columns, settings.algorithm, engine.ledger().parts()));
    }
  }

  @Override
  public void close() {
    workers.close();
    try (Cluster unused = cluster) {
      engine.ledger().close();
    }
  }

  private Oracle oracle(Intact intact, Threat threat, Stop stop) {
    FlowEngine local = new FlowEngine(intact, workers, stop);
    if (settings.backend == null) {
      return new FlowOracle(cluster != null ? cluster.runner(local) : local, threat, intact);
    }
    AttackSolver solver =
        new MipAttackSolver(
            settings.network,
            intact.exact(),
            threat,
            settings.backend,
            settings.formulation,
            settings.mipOptions,
            stop);
    return new MipOracle(solver, threat, intact, settings.isFlowAssisted() ? local : null);
  }

  private static void requireUsable(Settings settings) {
    MipBackend backend = settings.backend;
    if (backend != null && settings.cluster != null) {
      throw new InvalidInputException(
          "A cluster runs the flow engine only, not '"
              + backend.name()
              + "'. Choose one or the other.");
    }
    if (backend != null && backend.availability() instanceof Availability.Unavailable why) {
      throw new SolverException("Backend '" + backend.name() + "' is unavailable: " + why.reason());
    }
    BitSet both = (BitSet) settings.alreadyProtected.clone();
    both.and(settings.unprotectable);
    if (!both.isEmpty()) {
      throw new InvalidInputException(
          (both.nextSetBit(0) < settings.network.facilities().size() ? "Facility '" : "Lane '")
              + settings.network.assets().get(both.nextSetBit(0)).id()
              + "' is named as both protected and unprotectable. Take it off one list.");
    }
  }

  private static Cluster.Provider provider() {
    return ServiceLoader.load(Cluster.Provider.class)
        .findFirst()
        .orElseThrow(() -> new SolverException(Cluster.NOT_INSTALLED));
  }
}
