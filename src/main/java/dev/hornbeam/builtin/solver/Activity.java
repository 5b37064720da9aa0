package dev.hornbeam.builtin.solver;

import java.util.Arrays;

/** How much each variable has taken part in recent conflicts, and a heap of variables by that. */
final class Activity {
  private static final double DECAY = 0.95;
  private static final double LARGEST = 1e100;

  private final IntList heap = new IntList();

  /** The place of each variable in the heap, or -1. */
  private final IntList places = new IntList();

  private double[] scores = new double[16];
  private double increment = 1;

  Activity() {
    places.add(-1);
  }

  void addVariable() {
    int variable = places.size();
    places.add(-1);
    if (variable == scores.length) {
      scores = Arrays.copyOf(scores, 2 * variable);
    }
    offer(variable);
  }

  double of(int variable) {
    return scores[variable];
  }

  void bump(int variable) {
    scores[variable] += increment;
    if (places.get(variable) >= 0) {
      rise(variable, places.get(variable));
    }
  }

  /** Makes the conflicts so far count for less than the next. */
  void decay() {
    increment /= DECAY;
    if (increment > LARGEST) {
      increment /= LARGEST;
      for (int i = 0; i < scores.length; i++) {
        scores[i] /= LARGEST;
      }
    }
  }

  /** Puts a variable into the heap, unless it is there. */
  void offer(int variable) {
    if (places.get(variable) < 0) {
      heap.add(variable);
      rise(variable, heap.size() - 1);
    }
  }

  /** Removes the most active variable from the heap. Returns 0 if there is none. */
  int take() {
    if (heap.size() == 0) {
      return 0;
    }
    int best = heap.get(0);
    int last = heap.removeLast();
    places.set(best, -1);
    if (heap.size() > 0) {
      sink(last);
    }
    return best;
  }

  private void rise(int variable, int start) {
    int place = start;
    while (place > 0 && scores[heap.get((place - 1) / 2)] < scores[variable]) {
      put(heap.get((place - 1) / 2), place);
      place = (place - 1) / 2;
    }
    put(variable, place);
  }

  private void sink(int variable) {
    int place = 0;
    for (int child = 1; child < heap.size(); child = 2 * place + 1) {
      if (child + 1 < heap.size() && scores[heap.get(child + 1)] > scores[heap.get(child)]) {
        child++;
      }
      if (scores[heap.get(child)] <= scores[variable]) {
        break;
      }
      put(heap.get(child), place);
      place = child;
    }
    put(variable, place);
  }

  private void put(int variable, int place) {
    heap.set(place, variable);
    places.set(variable, place);
  }
}
