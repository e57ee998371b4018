package org.honegumi.report;

import java.util.AbstractList;
import java.util.List;

/**
 * A row of a few labels and then numbers, which the largest tables write without boxing them. Rows
 * that follow each other should share one list of labels, whose text is then made once.
 */
final class NumberRow extends AbstractList<Object> {
  private static final String[] NO_NOTES = {};

  private final List<Object> labels;
  private final double[] numbers;
  private final String[] notes;

  NumberRow(List<Object> labels, double... numbers) {
    this(labels, numbers, NO_NOTES);
  }

  /**
   * @param notes one for each of the last numbers, in a cell after its number
   */
  NumberRow(List<Object> labels, double[] numbers, String[] notes) {
    this.labels = labels;
    this.numbers = numbers;
    this.notes = notes;
  }

  List<Object> labels() {
    return labels;
  }

  double[] numbers() {
    return numbers;
  }

  String[] notes() {
    return notes;
  }

  /** How many numbers come before the first that has a note. */
  int bareCount() {
    return numbers.length - notes.length;
  }

  @Override
  public Object get(int index) {
    if (index < labels.size()) {
      return labels.get(index);
    }
    int noted = index - labels.size() - bareCount();
    if (noted < 0) {
      return numbers[index - labels.size()];
    }
    return noted % 2 == 0 ? numbers[bareCount() + noted / 2] : notes[noted / 2];
  }

  @Override
  public int size() {
    return labels.size() + numbers.length + notes.length;
  }
}
