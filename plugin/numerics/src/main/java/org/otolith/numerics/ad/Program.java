package org.otolith.numerics.ad;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * The nodes that some results need, in the order of replay and laid out as in {@link Graph}. The
 * {@link Compiler} fills it in; after that it is only read.
 */
final class Program {
  final int inputs;
  final int size;
  final Op[] op;
  final int[] first;
  final double[] offset;
  final double[] constant;
  final int[] argument;
  final double[] coefficient;

  /** The node that each argument belongs to. */
  final int[] owner;

  final int[] results;
  final List<Supplier<ToDoubleFunction<double[]>>> opaque;
  final List<double[]> grids;

  /** Nodes runs[r] up to runs[r + 1] are of one kind, and are replayed in one tight loop. */
  int[] runs = {};

  Program(Graph graph, int size, int edges, int results) {
    this.inputs = graph.inputs;
    this.size = size;
    this.op = new Op[size];
    this.first = new int[size + 1];
    this.offset = new double[size];
    this.constant = new double[size];
    this.argument = new int[edges];
    this.coefficient = new double[edges];
    this.owner = new int[edges];
    this.results = new int[results];
    this.opaque = graph.opaque;
    this.grids = graph.grids;
  }

  boolean isConstant(int node) {
    return op[node] == Op.SUM && first[node] == first[node + 1];
  }

  /** In {@link Rows}, a node's tangent has its own number. Cotangents follow, last node first. */
  int cotangentRow(int node) {
    return 2 * size - 1 - node;
  }
}
