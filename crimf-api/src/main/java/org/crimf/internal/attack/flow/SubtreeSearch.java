package org.crimf.internal.attack.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.crimf.internal.attack.Attack;
import org.crimf.internal.attack.Exposure;
import org.crimf.internal.attack.Ranking;
import org.crimf.internal.attack.Threat;
import org.crimf.internal.work.Stop;

/** One task's depth-first branch and bound. */
final class SubtreeSearch {
  private final Threat threat;
  private final BitSet safe;
  private final LossPath path;
  private final Stop stop;
  private final SubtreeTask task;
  private final List<ProbeBound> probeBounds = new ArrayList<>();
  private final List<BackupBound> backupBounds = new ArrayList<>();
  private final Ranking found;
  private final List<Subtree> open = new ArrayList<>();
  private double threshold;

  /** The first way down ignores the floor, since a worse attack at its end spares much else. */
  private boolean diving;

  private long nodes;
  private long falseAlarms;
  private long wastedWork;

  SubtreeSearch(Exposure exposure, LossPath path, Stop stop, SubtreeTask task) {
    threat = exposure.threat();
    safe = exposure.plan();
    this.path = path;
    this.stop = stop;
    this.task = task;
    found = new Ranking(task.top());
    threshold = task.threshold();
    // A new search only bounds its root, so that there is soon a bound to report.
    diving = Double.isFinite(task.subtree().bound);
  }

  SubtreeTask.Outcome run() {
    for (int event : task.subtree().path) {
      path.push(event);
    }
    NodeBound node = resume(task.subtree());
    if (enter(node)) {
      node.start();
      branch(node, 0, task.subtree().bound);
    }
    return new SubtreeTask.Outcome(
        found.attacks(), open, path.work(), nodes, falseAlarms, wastedWork);
  }

  private NodeBound resume(Subtree subtree) {
    if (subtree.isOnBackups()) {
      backupsAt(0).setCandidates(subtree.candidates);
      return backupsAt(0);
    }
    probesAt(0).resume(subtree);
    return probesAt(0);
  }

  /** Tells whether the node needs branching. If all its candidates fit, it takes them all. */
  private boolean enter(NodeBound node) {
    node.enter(task.top() == 1);
    if (!node.allFit()) {
      return true;
    }
    int[] rest = node.candidates();
    for (int event : rest) {
      path.push(event);
    }
    offerPath();
    for (int unused : rest) {
      path.pop();
    }
    return false;
  }

  private void branch(NodeBound node, int level, double ceiling) {
    while (true) {
      stop.check();
      double packed = node.evaluate();
      double bound = Math.min(ceiling, packed);
      if (bound <= threshold) {
        return;
      }
      if (canWait(bound) || path.work() >= task.effort() + task.subtree().path.length) {
        open.add(node.suspend(bound));
        return;
      }
      if (node.refine()) {
        continue;
      }
      if (node.dropHopeless(packed, threshold)) {
        if (!enter(node)) {
          return;
        }
        continue;
      }
      if (node instanceof ProbeBound probes
          && mayChangeBound()
          && backupsAt(level).takesOver(probes)) {
        branch(backupsAt(level), level, bound);
        return;
      }
      int event = node.takeWorstEvent();
      descend(node, level, event, ceiling);
      diving = false;
      if (task.top() == 1 && threat.hasHazards()) {
        node.dropDominatedBy(event);
      }
      // An attack without a free event is no worse than the same attack with it.
      if (threat.allowance().weight(event) == 0 || !enter(node)) {
        return;
      }
    }
  }

  private boolean canWait(double bound) {
    return !diving && bound <= task.floor();
  }

  /** Below the root, comparing costs more than it saves. */
  private boolean mayChangeBound() {
    return path.depth() == 0 && path.backups().isPresent();
  }

  private void descend(NodeBound node, int level, int event, double ceiling) {
    NodeBound child = node instanceof ProbeBound ? probesAt(level + 1) : backupsAt(level + 1);
    double bound = Math.min(ceiling, node.narrow(event, threshold, child));
    if (bound > threshold) {
      nodes++;
      path.push(event);
      if (enter(child)) {
        if (node instanceof ProbeBound probes) {
          probesAt(level + 1).inherit(probes, event);
        }
        child.start();
        branch(child, level + 1, bound);
      }
      double cost = path.knownCost();
      path.pop();
      if (!Double.isNaN(cost) && node instanceof ProbeBound probes) {
        probes.learn(event, 1, cost);
      }
    }
  }

  private void offerPath() {
    if (path.cost() <= threshold) {
      return;
    }
    int[] events = path.events();
    // A ranking lists only attacks with no room for another event.
    if (task.top() > 1 && threat.filled(events, safe).length > events.length) {
      return;
    }
    if (!path.isExact() && canWait(path.cost())) {
      open.add(new Subtree(events, new int[0], new double[0], path.cost()));
      return;
    }
    long before = path.work();
    if (path.exactCost() > threshold) {
      found.offer(new Attack(events, threat.harmedBy(events, safe), path.exactCost()));
      threshold = Math.max(threshold, found.threshold());
    } else if (path.work() > before) {
      falseAlarms++;
      wastedWork += path.work() - before;
    }
  }

  private ProbeBound probesAt(int level) {
    while (level >= probeBounds.size()) {
      probeBounds.add(new ProbeBound(threat, path));
    }
    return probeBounds.get(level);
  }

  private BackupBound backupsAt(int level) {
    while (level >= backupBounds.size()) {
      backupBounds.add(new BackupBound(threat, path));
    }
    return backupBounds.get(level);
  }
}
