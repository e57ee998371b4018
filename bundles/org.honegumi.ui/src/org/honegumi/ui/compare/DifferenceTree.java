package org.honegumi.ui.compare;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.honegumi.stb.compare.Category;
import org.honegumi.stb.compare.Difference;
import org.honegumi.ui.Icon;
import org.honegumi.ui.TextFilter;
import org.honegumi.ui.Texts;
import org.jspecify.annotations.Nullable;

/** The rows that pass the filter, under their categories. */
final class DifferenceTree {
  /** A tree widget takes seconds over tens of thousands of rows. */
  private static final int MOST_IN_GROUP = 1000;

  private static final List<Column> COLUMNS =
      List.of(
          new Column("compare.element", 340),
          new Column("compare.change", 80),
          new Column("compare.attribute", 290),
          new Column("compare.before", 260),
          new Column("compare.after", 260));

  private static final Map<Difference.Kind, ImageDescriptor> ICONS =
      Map.of(
          Difference.Kind.ADDED, Icon.ADDED.descriptor(),
          Difference.Kind.REMOVED, Icon.REMOVED.descriptor(),
          Difference.Kind.CHANGED, Icon.CHANGED.descriptor());

  private final TreeViewer viewer;
  private final ResourceManager images;
  private Map<Category, List<Row>> groups = Map.of();

  private record Column(String titleKey, int width) {}

  /** Stands for the rows of a category that are not shown. */
  private record Rest(Category category) {}

  DifferenceTree(Composite parent) {
    viewer = new TreeViewer(parent, SWT.MULTI | SWT.FULL_SELECTION);
    images = JFaceResources.managerFor(viewer.getTree());
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(viewer.getTree());
    viewer.setUseHashlookup(true);
    viewer.getTree().setHeaderVisible(true);
    viewer.setContentProvider(new Content());
    for (Column column : COLUMNS) {
      TreeViewerColumn shown = new TreeViewerColumn(viewer, SWT.NONE);
      shown.getColumn().setText(Texts.of(column.titleKey()));
      shown.getColumn().setWidth(column.width());
      shown.setLabelProvider(new Cells(COLUMNS.indexOf(column)));
    }
    ColumnViewerToolTipSupport.enableFor(viewer);
  }

  TreeViewer viewer() {
    return viewer;
  }

  void show(List<Row> rows, TextFilter filter) {
    groups =
        rows.stream()
            .filter(row -> filter.matches(row.text()))
            .collect(Collectors.groupingBy(Row::category, TreeMap::new, Collectors.toList()));
    viewer.setInput(groups);
    viewer.expandAll(true);
  }

  /** The selected rows and whole selected groups, or all without a selection, under a heading. */
  String selectedText() {
    Set<?> selected = new HashSet<>((List<?>) viewer.getStructuredSelection().toList());
    String heading =
        Stream.concat(Stream.of("compare.category"), COLUMNS.stream().map(Column::titleKey))
            .map(Texts::of)
            .collect(Collectors.joining("\t"));
    Stream<String> lines =
        groups.values().stream()
            .flatMap(List::stream)
            .filter(
                row ->
                    selected.isEmpty()
                        || selected.contains(row)
                        || selected.contains(row.category())
                        || selected.contains(new Rest(row.category())))
            .map(Row::text);
    return Stream.concat(Stream.of(heading), lines)
        .collect(Collectors.joining(System.lineSeparator(), "", System.lineSeparator()));
  }

  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return groups.keySet().toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
      if (!(parent instanceof Category category)) {
        return new Object[0];
      }
      List<Row> rows = groups.get(category);
      return rows.size() <= MOST_IN_GROUP
          ? rows.toArray()
          : Stream.concat(rows.stream().limit(MOST_IN_GROUP), Stream.of(new Rest(category)))
              .toArray();
    }

    @Override
    public @Nullable Object getParent(Object child) {
      return child instanceof Row row ? row.category() : null;
    }

    @Override
    public boolean hasChildren(Object parent) {
      return parent instanceof Category;
    }
  }

  private final class Cells extends ColumnLabelProvider {
    private final int column;

    Cells(int column) {
      this.column = column;
    }

    @Override
    public String getText(Object element) {
      return switch (element) {
        case Row row -> row.cells().get(column);
        case Category category when column == 0 -> category.text();
        case Rest rest when column == 0 ->
            Texts.of("compare.rest", groups.get(rest.category()).size() - MOST_IN_GROUP);
        default -> "";
      };
    }

    @Override
    public @Nullable String getToolTipText(Object element) {
      String text = getText(element);
      return text.isEmpty() ? null : text;
    }

    @Override
    public @Nullable Image getImage(Object element) {
      if (column > 0 || !(element instanceof Row row)) {
        return null;
      }
      return images.get(ICONS.get(row.kind()));
    }
  }
}
