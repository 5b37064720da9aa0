package dev.hornbeam.constraint;

import java.util.Arrays;

/**
 * The strongly connected components of a directed graph, by Tarjan's algorithm without recursion.
 */
final class Components {
  private Components() {}

  /**
   * For each node, the number of its component. Edges lead only to the same or lower numbers.
   *
   * @param edges for each node, the nodes that it leads to
   */
  static int[] of(int[][] edges) {
    int size = edges.length;
    int[] component = new int[size];
    Arrays.fill(component, -1);
    int[] order = new int[size];
    int[] low = new int[size];
    int[] tried = new int[size];
    int[] path = new int[size];
    int[] open = new int[size];
    int opened = 0;
    int visits = 0;
    int components = 0;
    for (int root = 0; root < size; root++) {
      path[0] = root;
      int depth = order[root] == 0 ? 1 : 0;
      while (depth > 0) {
        int node = path[depth - 1];
        if (order[node] == 0) {
          order[node] = ++visits;
          low[node] = visits;
          open[opened++] = node;
        }
        if (tried[node] < edges[node].length) {
          int next = edges[node][tried[node]];
          if (order[next] == 0) {
            path[depth++] = next;
          } else {
            low[node] = component[next] < 0 ? Math.min(low[node], low[next]) : low[node];
            tried[node]++;
          }
          continue;
        }
        depth--;
        if (low[node] == order[node]) {
          do {
            component[open[--opened]] = components;
          } while (open[opened] != node);
          components++;
        }
      }
    }
    return component;
  }
}
