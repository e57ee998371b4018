package org.honegumi.solver;

/** Vertices by gain, the greatest first, with gains that can rise while they wait. */
final class GainHeap {
  private final int[] heap;
  private final int[] slotOf;
  private final int[] gains;
  private int size;

  GainHeap(int vertices) {
    heap = new int[vertices];
    slotOf = Graph.absent(vertices);
    gains = new int[vertices];
  }

  int size() {
    return size;
  }

  void add(int vertex, int gain) {
    gains[vertex] = gain;
    siftUp(vertex, size++);
  }

  /** Does nothing to a vertex that is not waiting. */
  void raise(int vertex, int amount) {
    if (slotOf[vertex] >= 0) {
      gains[vertex] += amount;
      siftUp(vertex, slotOf[vertex]);
    }
  }

  int removeBest() {
    int best = heap[0];
    int last = heap[--size];
    int slot = 0;
    for (int child = 1; child < size; child = 2 * slot + 1) {
      int better =
          child + 1 < size && gains[heap[child + 1]] > gains[heap[child]] ? child + 1 : child;
      if (gains[heap[better]] <= gains[last]) {
        break;
      }
      place(heap[better], slot);
      slot = better;
    }
    place(last, slot);
    slotOf[best] = -1;
    return best;
  }

  void clear() {
    while (size > 0) {
      slotOf[heap[--size]] = -1;
    }
  }

  private void siftUp(int vertex, int from) {
    int slot = from;
    while (slot > 0 && gains[heap[(slot - 1) / 2]] < gains[vertex]) {
      place(heap[(slot - 1) / 2], slot);
      slot = (slot - 1) / 2;
    }
    place(vertex, slot);
  }

  private void place(int vertex, int slot) {
    heap[slot] = vertex;
    slotOf[vertex] = slot;
  }
}
