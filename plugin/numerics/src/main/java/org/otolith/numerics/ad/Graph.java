package org.otolith.numerics.ad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * The nodes of one recording, in flat arrays. A node that equals an earlier one is not added again.
 * The inputs come first. Once sealed, a graph is only read, by any number of threads.
 */
final class Graph {
  private static final int FIRST_CAPACITY = 256;

  final int inputs;
  int size;
  Op[] op = new Op[FIRST_CAPACITY];

  /** Node i's arguments and coefficients are at first[i] up to first[i + 1]. */
  int[] first = new int[FIRST_CAPACITY + 1];

  double[] offset = new double[FIRST_CAPACITY];
  double[] constant = new double[FIRST_CAPACITY];
  int[] argument = new int[2 * FIRST_CAPACITY];
  double[] coefficient = new double[2 * FIRST_CAPACITY];

  /** Each supplies one workspace with its own copy of an opaque function. */
  final List<Supplier<ToDoubleFunction<double[]>>> opaque = new ArrayList<>();

  /** The points of the transition matrices. */
  final List<double[]> grids = new ArrayList<>();

  private int edges;
  private int[] hashes = new int[FIRST_CAPACITY];

  /** Open addressing; holds node + 1, and 0 where empty. */
  private int[] table = new int[4 * FIRST_CAPACITY];

  private boolean sealed;

  Graph(int inputs) {
    this.inputs = inputs;
    for (int i = 0; i < inputs; i++) {
      add(Op.INPUT, 0, i);
    }
  }

  void seal() {
    sealed = true;
    table = new int[0];
    hashes = table;
  }

  /** The number of a grid, which is added if it is new. */
  int grid(double[] points) {
    requireOpen();
    for (int i = 0; i < grids.size(); i++) {
      if (Arrays.equals(grids.get(i), points)) {
        return i;
      }
    }
    grids.add(points);
    return grids.size() - 1;
  }

  /** Gives the next node one more argument. */
  Graph with(int node, double factor) {
    requireOpen();
    if (edges == argument.length) {
      argument = Arrays.copyOf(argument, 2 * edges);
      coefficient = Arrays.copyOf(coefficient, 2 * edges);
    }
    argument[edges] = node;
    coefficient[edges++] = factor;
    return this;
  }

  /** Completes a node from the arguments given since the last, and returns its number. */
  int add(Op kind, double k, double p) {
    requireOpen();
    int hash = hash(kind, k, p);
    int mask = table.length - 1;
    int slot = hash & mask;
    for (; table[slot] != 0; slot = (slot + 1) & mask) {
      int other = table[slot] - 1;
      if (hashes[other] == hash && equalsPending(other, kind, k, p)) {
        edges = first[size];
        return other;
      }
    }
    op[size] = kind;
    offset[size] = k;
    constant[size] = p;
    hashes[size] = hash;
    table[slot] = ++size;
    first[size] = edges;
    if (size == op.length) {
      grow();
    }
    return size - 1;
  }

  private void requireOpen() {
    if (sealed) {
      throw new IllegalStateException("A Var was used after its recording had ended");
    }
  }

  @SuppressWarnings("EnumOrdinal") // Only hashed, never stored.
  private int hash(Op kind, double k, double p) {
    long hash = mix(mix(kind.ordinal(), Double.hashCode(k)), Double.hashCode(p));
    for (int e = first[size]; e < edges; e++) {
      hash = mix(mix(hash, argument[e]), Double.hashCode(coefficient[e]));
    }
    return (int) (hash >>> 32);
  }

  private static long mix(long hash, int more) {
    return (Long.rotateLeft(hash, 23) + more) * 0x9E3779B97F4A7C15L;
  }

  private boolean equalsPending(int node, Op kind, double k, double p) {
    int from = first[node];
    int to = first[node + 1];
    return op[node] == kind
        && offset[node] == k
        && constant[node] == p
        && Arrays.equals(argument, from, to, argument, first[size], edges)
        && Arrays.equals(coefficient, from, to, coefficient, first[size], edges);
  }

  private void grow() {
    int capacity = 2 * size;
    op = Arrays.copyOf(op, capacity);
    first = Arrays.copyOf(first, capacity + 1);
    offset = Arrays.copyOf(offset, capacity);
    constant = Arrays.copyOf(constant, capacity);
    hashes = Arrays.copyOf(hashes, capacity);
    table = new int[2 * capacity];
    int mask = table.length - 1;
    for (int node = 0; node < size; node++) {
      int slot = hashes[node] & mask;
      while (table[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      table[slot] = node + 1;
    }
  }
}
