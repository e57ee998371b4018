package org.honegumi.ui.editor;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.Viewer;
import org.honegumi.stb.model.StBridge;
import org.honegumi.ui.session.EditableModel;
import org.jspecify.annotations.Nullable;

/** The tree's structure, from the item providers, with long lists cut into ranges. */
final class ModelContent implements ITreeContentProvider {
  /** A tree widget takes seconds over tens of thousands of rows. */
  private static final int RANGE_SIZE = 500;

  private @Nullable EditableModel model;

  /** The children of an element from index {@code from} on. */
  record Range(EObject parent, int from) {
    int to() {
      return Math.min(from + RANGE_SIZE, parent.eContents().size());
    }
  }

  @Override
  public void inputChanged(Viewer viewer, @Nullable Object oldInput, @Nullable Object newInput) {
    model = (EditableModel) newInput;
  }

  @Override
  public Object[] getElements(Object input) {
    return new Object[] {((EditableModel) input).document().root()};
  }

  @Override
  public Object[] getChildren(Object parent) {
    if (parent instanceof Range range) {
      List<?> all = children(range.parent());
      return all.subList(Math.min(range.from(), all.size()), range.to()).toArray();
    }
    List<?> all = children((EObject) parent);
    return all.size() <= RANGE_SIZE
        ? all.toArray()
        : IntStream.iterate(0, from -> from < all.size(), from -> from + RANGE_SIZE)
            .mapToObj(from -> new Range((EObject) parent, from))
            .toArray();
  }

  @Override
  public @Nullable Object getParent(Object child) {
    if (child instanceof Range range) {
      return range.parent();
    }
    EObject parent =
        child instanceof EObject element && !(child instanceof StBridge)
            ? element.eContainer()
            : null;
    if (parent == null || parent.eContents().size() <= RANGE_SIZE) {
      return parent;
    }
    return new Range(parent, children(parent).indexOf(child) / RANGE_SIZE * RANGE_SIZE);
  }

  @Override
  public boolean hasChildren(Object parent) {
    return !(parent instanceof EObject element) || !element.eContents().isEmpty();
  }

  private List<?> children(EObject parent) {
    return model == null ? List.of() : List.copyOf(model.domain().getChildren(parent));
  }
}
