package dev.hornbeam.constraint.bool;

import dev.hornbeam.engine.machine.Machine;
import java.util.Arrays;

/**
 * A table of reduced, ordered decision diagrams, each of which is the number of its root. Equal
 * functions have equal numbers. A node tests the variable at its <i>level</i>, and its children
 * have greater levels and smaller numbers. Nothing recurses, so a diagram may be of any depth.
 */
final class Nodes {
  static final int FALSE = 0;
  static final int TRUE = 1;

  /** The level of the two constants, below every variable. */
  static final int BOTTOM = Integer.MAX_VALUE;

  private static final int FIRST_CAPACITY = 32;
  private static final int BYTES_PER_NODE = 36;
  private static final int POLL_MASK = 0xfff;
  private static final int PENDING = -1;

  /** A frame of {@link #choose} holds the three operands, and then the result for the low side. */
  private static final int FRAME = 4;

  private final Machine machine;
  private int[] levels = new int[FIRST_CAPACITY];
  private int[] lows = new int[FIRST_CAPACITY];
  private int[] highs = new int[FIRST_CAPACITY];
  private int size = 2;

  /** The nodes, by open hashing. An empty place holds 0. */
  private int[] unique = new int[2 * FIRST_CAPACITY];

  /** Recent results of {@link #choose}, laid out as frames. A collision replaces the older. */
  private int[] cache = new int[FRAME * FIRST_CAPACITY];

  private int[] stack = new int[FRAME * FIRST_CAPACITY];
  private int steps;

  Nodes(Machine machine) {
    this.machine = machine;
    levels[FALSE] = BOTTOM;
    levels[TRUE] = BOTTOM;
  }

  int level(int node) {
    return levels[node];
  }

  int low(int node) {
    return lows[node];
  }

  int high(int node) {
    return highs[node];
  }

  int variable(int level) {
    return node(level, FALSE, TRUE);
  }

  int not(int x) {
    return choose(x, FALSE, TRUE);
  }

  int and(int x, int y) {
    return choose(x, y, FALSE);
  }

  int or(int x, int y) {
    return choose(x, TRUE, y);
  }

  int xor(int x, int y) {
    return choose(x, not(y), y);
  }

  /** If the condition then the second, else the third. */
  int choose(int condition, int then, int otherwise) {
    int top = push(0, condition, then, otherwise);
    int result = PENDING;
    while (top > 0) {
      int frame = top - FRAME;
      int f = stack[frame];
      int g = stack[frame + 1];
      int h = stack[frame + 2];
      int level = Math.min(levels[f], Math.min(levels[g], levels[h]));
      if (result == PENDING) {
        result = known(f, g, h);
        top = result == PENDING ? descend(top, lows, level) : frame;
      } else if (stack[frame + 3] == PENDING) {
        stack[frame + 3] = result;
        result = PENDING;
        top = descend(top, highs, level);
      } else {
        result = node(level, stack[frame + 3], result);
        stack[frame + 3] = result;
        System.arraycopy(stack, frame, cache, cachePlace(f, g, h), FRAME);
        top = frame;
      }
    }
    return result;
  }

  /** Pushes the operands of the top frame, as they are on one side of a level. */
  private int descend(int top, int[] side, int level) {
    if ((++steps & POLL_MASK) == 0) {
      machine.poll();
    }
    int f = stack[top - FRAME];
    int g = stack[top - FRAME + 1];
    int h = stack[top - FRAME + 2];
    return push(
        top,
        levels[f] == level ? side[f] : f,
        levels[g] == level ? side[g] : g,
        levels[h] == level ? side[h] : h);
  }

  private int push(int top, int f, int g, int h) {
    if (top == stack.length) {
      stack = Arrays.copyOf(stack, 2 * top);
    }
    stack[top] = f;
    stack[top + 1] = g;
    stack[top + 2] = h;
    stack[top + 3] = PENDING;
    return top + FRAME;
  }

  private int known(int f, int g, int h) {
    if (f == TRUE || g == h) {
      return g;
    } else if (f == FALSE) {
      return h;
    } else if (g == TRUE && h == FALSE) {
      return f;
    }
    int place = cachePlace(f, g, h);
    boolean isHit = cache[place] == f && cache[place + 1] == g && cache[place + 2] == h;
    return isHit ? cache[place + 3] : PENDING;
  }

  private int cachePlace(int f, int g, int h) {
    return FRAME * (hash(f, g, h) & (levels.length - 1));
  }

  /** The node with these children, whose levels must be greater than this one. */
  int node(int level, int low, int high) {
    if (low == high) {
      return low;
    }
    if (size == levels.length) {
      grow();
    }
    int place = placeOf(level, low, high);
    if (unique[place] == 0) {
      levels[size] = level;
      lows[size] = low;
      highs[size] = high;
      unique[place] = size++;
    }
    return unique[place];
  }

  private int placeOf(int level, int low, int high) {
    int mask = unique.length - 1;
    int place = hash(level, low, high) & mask;
    for (int node = unique[place];
        node != 0 && (levels[node] != level || lows[node] != low || highs[node] != high);
        node = unique[place]) {
      place = (place + 1) & mask;
    }
    return place;
  }

  private void grow() {
    int capacity = 2 * size;
    machine.reserve((long) capacity * BYTES_PER_NODE);
    levels = Arrays.copyOf(levels, capacity);
    lows = Arrays.copyOf(lows, capacity);
    highs = Arrays.copyOf(highs, capacity);
    cache = new int[FRAME * capacity];
    unique = new int[2 * capacity];
    for (int node = 2; node < size; node++) {
      unique[placeOf(levels[node], lows[node], highs[node])] = node;
    }
  }

  private static int hash(int a, int b, int c) {
    long mixed = ((a * 0x9E3779B97F4A7C15L + b) * 0xC2B2AE3D27D4EB4FL + c) * 0x9E3779B97F4A7C15L;
    return (int) (mixed >>> Integer.SIZE);
  }
}
