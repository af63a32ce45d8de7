package org.dee4j.replication.internal;

import java.util.ArrayList;
import java.util.List;

/** Collects a commit's steps. Removals that end with no row left become one clear. */
final class StepList {
  private final List<Step> steps = new ArrayList<>();
  private int trailingRemovals;
  private long cost;

  void add(Step step, int rowsLeft) {
    steps.add(step);
    cost += step.cost();
    trailingRemovals = step.kind() == Step.Kind.REMOVE ? trailingRemovals + 1 : 0;
    if (rowsLeft == 0 && trailingRemovals > 1) {
      steps.subList(steps.size() - trailingRemovals, steps.size()).clear();
      steps.add(new Step(Step.Kind.CLEAR, 0, trailingRemovals, Edit.NO_KEY, List.of()));
    }
  }

  List<Step> steps() {
    return steps;
  }

  /** What the steps add to the seqnum. */
  long cost() {
    return cost;
  }
}
