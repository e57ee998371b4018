package org.honegumi.report;

import java.util.AbstractList;
import java.util.List;

/** A row of a few labels and then numbers, which the largest tables write without boxing them. */
final class NumberRow extends AbstractList<Object> {
  private final List<Object> labels;
  private final double[] numbers;

  NumberRow(List<Object> labels, double... numbers) {
    this.labels = labels;
    this.numbers = numbers;
  }

  List<Object> labels() {
    return labels;
  }

  double[] numbers() {
    return numbers;
  }

  @Override
  public Object get(int index) {
    return index < labels.size() ? labels.get(index) : numbers[index - labels.size()];
  }

  @Override
  public int size() {
    return labels.size() + numbers.length;
  }
}
