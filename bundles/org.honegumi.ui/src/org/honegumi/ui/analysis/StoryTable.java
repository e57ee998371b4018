package org.honegumi.ui.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.honegumi.building.seismic.StoryResult;
import org.honegumi.ui.Texts;

/** Storey weights, shears and drift angles, from the top down as engineers list them. */
final class StoryTable {
  private static final double N_PER_KN = 1000;
  private static final String UNKNOWN = "–";

  private final TableViewer viewer;

  StoryTable(Composite parent) {
    viewer = new TableViewer(parent, SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.V_SCROLL);
    viewer.getTable().setHeaderVisible(true);
    viewer.getTable().setLinesVisible(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    column("story.case", SWT.LEFT, StoryResult::caseName);
    column("story.name", SWT.LEFT, StoryTable::name);
    column("story.weight", SWT.RIGHT, story -> number("%,.1f", story.weight() / N_PER_KN));
    column("story.ai", SWT.RIGHT, story -> number("%.3f", story.ai()));
    column("story.ci", SWT.RIGHT, story -> number("%.3f", story.ci()));
    column("story.shear", SWT.RIGHT, story -> number("%,.1f", story.shear() / N_PER_KN));
    column("story.drift", SWT.RIGHT, story -> driftAngle(story.drift()));
    column("story.rs", SWT.RIGHT, story -> number("%.3f", story.rs()));
    column("story.re", SWT.RIGHT, story -> number("%.3f", story.re()));
    column("story.fes", SWT.RIGHT, story -> number("%.3f", story.fes()));
    show(List.of());
  }

  /** Takes each case's storeys from the ground up. */
  void show(List<StoryResult> stories) {
    Map<String, List<StoryResult>> byCase =
        stories.stream()
            .collect(
                Collectors.groupingBy(
                    StoryResult::caseName, LinkedHashMap::new, Collectors.toList()));
    viewer.setInput(
        byCase.values().stream().flatMap(ofCase -> ofCase.reversed().stream()).toList());
    for (TableColumn column : viewer.getTable().getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + 10);
    }
  }

  void setFocus() {
    viewer.getControl().setFocus();
  }

  private void column(String key, int alignment, Function<StoryResult, String> text) {
    TableViewerColumn column = new TableViewerColumn(viewer, alignment);
    column.getColumn().setText(Texts.of(key));
    column.getColumn().setToolTipText(Texts.of(key + "-hint"));
    column.setLabelProvider(
        ColumnLabelProvider.createTextProvider(row -> text.apply((StoryResult) row)));
  }

  private static String name(StoryResult story) {
    return story.group().isEmpty() ? story.story() : story.story() + " (" + story.group() + ")";
  }

  private static String number(String format, double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, format, value) : UNKNOWN;
  }

  /** Rounded to the safe side: 1/199.6 must not read as the limit of 1/200. */
  private static String driftAngle(double radians) {
    if (!Double.isFinite(radians)) {
      return UNKNOWN;
    }
    return radians == 0 ? "0" : "1/" + number("%.0f", Math.floor(1 / Math.abs(radians)));
  }
}
