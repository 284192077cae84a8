package org.otolith.numerics.ad;

import java.util.Arrays;

/** y = G·n at replay. Its arguments are the numbers n and then the matrix. */
final class MoveBlock extends Block {
  static final int UNUSED = -1;

  /** The node of each element of y. */
  final int[] elements;

  final double[] numbers;

  /** The adjoint of y, and whether any of it is not zero. */
  final double[] weights;

  boolean matters;

  private final MatrixBlock matrix;
  private final NormalKernel kernel;
  private final int columns;
  private final double[] before;
  private final double[] after;

  MoveBlock(Program program, int node, MatrixBlock matrix) {
    super(program, node);
    this.matrix = matrix;
    this.kernel = matrix.kernel;
    this.columns = matrix.columns;
    this.elements = new int[kernel.points.length];
    this.numbers = new double[columns];
    this.weights = new double[elements.length];
    this.before = new double[columns];
    this.after = new double[elements.length];
    Arrays.fill(elements, UNUSED);
  }

  @Override
  void forward(double[] value) {
    for (int j = 0; j < columns; j++) {
      numbers[j] = value[argument(j)];
    }
    kernel.matrix.multiply(numbers, after);
    for (int i = 0; i < elements.length; i++) {
      if (elements[i] != UNUSED) {
        value[elements[i]] = after[i];
      }
    }
  }

  @Override
  void reverse(double[] adjoint) {
    matters = false;
    for (int i = 0; i < elements.length; i++) {
      weights[i] = elements[i] == UNUSED ? 0 : adjoint[elements[i]];
      matters |= weights[i] != 0;
    }
    if (matters) {
      matrix.transpose().multiply(weights, before);
      for (int j = 0; j < columns; j++) {
        adjoint[argument(j)] += before[j];
      }
    }
  }

  @Override
  void tangents(Rows rows) {
    int matrixLanes = matrix.lanes(rows, columns + 1);
    int lanes = Math.max(matrixLanes, lanes(rows, columns));
    for (int lane = 0; lane < lanes; lane++) {
      for (int j = 0; j < columns; j++) {
        before[j] = rows.get(argument(j), lane);
      }
      kernel.matrix.multiply(before, after);
      for (int j = 0; j < columns && lane < matrixLanes; j++) {
        double mean = rows.get(matrix.argument(j), lane);
        double variance = rows.get(matrix.argument(columns), lane);
        kernel.addChange(j, numbers[j] * mean, numbers[j] * variance, after);
      }
      for (int i = 0; i < elements.length; i++) {
        if (elements[i] != UNUSED) {
          rows.set(elements[i], lane, after[i]);
        }
      }
    }
  }

  @Override
  void cotangents(Rows rows) {
    int matrixLanes = matrix.lanes(rows, columns + 1);
    int lanes = Math.max(matrixLanes, lanes(rows, columns));
    double[] pair = new double[2];
    for (int lane = 0; lane < lanes; lane++) {
      boolean any = false;
      for (int i = 0; i < elements.length; i++) {
        after[i] = elements[i] == UNUSED ? 0 : rows.get(program.cotangentRow(elements[i]), lane);
        any |= after[i] != 0;
      }
      if (!any) {
        continue;
      }
      matrix.transpose().multiply(after, before);
      for (int j = 0; j < columns; j++) {
        rows.set(firstRow + j, lane, before[j]);
      }
      for (int j = 0; j < columns && lane < matrixLanes; j++) {
        kernel.slopes(j, after, pair);
        addToMatrix(rows, j, lane, numbers[j], pair);
      }
    }
    for (int j = 0; j < columns && matters && matrixLanes > 0; j++) {
      // The terms in one change of the matrix and one of the numbers.
      kernel.slopes(j, weights, pair);
      for (int lane = 0; lane < matrixLanes; lane++) {
        double mean = rows.get(matrix.argument(j), lane);
        double variance = rows.get(matrix.argument(columns), lane);
        addCotangent(rows, j, lane, pair[0] * mean + pair[1] * variance);
        addToMatrix(rows, j, lane, rows.get(argument(j), lane), pair);
      }
    }
  }

  private void addToMatrix(Rows rows, int j, int lane, double factor, double[] slopes) {
    matrix.addCotangent(rows, j, lane, factor * slopes[0]);
    matrix.addCotangent(rows, columns, lane, factor * slopes[1]);
  }
}
