package org.honegumi.ui.problems;

import java.util.Comparator;
import java.util.function.Function;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.markers.MarkerField;
import org.eclipse.ui.views.markers.MarkerItem;
import org.honegumi.ui.session.ProblemMarkers;

/** The columns of the Problems view, which plugin.xml names. */
public final class ProblemColumns {
  private ProblemColumns() {}

  /** The message behind its severity's icon. Errors sort first. */
  public static final class Description extends Column {
    public Description() {
      super(88, item -> item.getAttributeValue(IMarker.MESSAGE, ""));
    }

    @Override
    public int compare(MarkerItem first, MarkerItem second) {
      return Integer.compare(severity(second), severity(first));
    }

    @Override
    public void update(ViewerCell cell) {
      super.update(cell);
      String icon =
          switch (severity((MarkerItem) cell.getElement())) {
            case IMarker.SEVERITY_ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
            case IMarker.SEVERITY_WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
            default -> ISharedImages.IMG_OBJS_INFO_TSK;
          };
      cell.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(icon));
    }

    private static int severity(MarkerItem item) {
      return item.getAttributeValue(IMarker.SEVERITY, IMarker.SEVERITY_INFO);
    }
  }

  /** The element, such as {@code StbGirder 12}. */
  public static final class Element extends Column {
    public Element() {
      super(26, item -> item.getAttributeValue(ProblemMarkers.ELEMENT, ""));
    }
  }

  /** The file and the line. */
  public static final class Place extends Column {
    public Place() {
      super(24, item -> line(item) > 0 ? file(item) + ":" + line(item) : file(item));
    }

    @Override
    public int compare(MarkerItem first, MarkerItem second) {
      return Comparator.comparing(Place::file).thenComparingInt(Place::line).compare(first, second);
    }

    private static String file(MarkerItem item) {
      return item.getMarker() == null ? "" : item.getMarker().getResource().getName();
    }

    private static int line(MarkerItem item) {
      return item.getAttributeValue(IMarker.LINE_NUMBER, 0);
    }
  }

  /** The diagnostic's stable code, by which the manual lists it. */
  public static final class Code extends Column {
    public Code() {
      super(24, item -> item.getAttributeValue(ProblemMarkers.CODE, ""));
    }
  }

  private abstract static class Column extends MarkerField {
    private final int characters;
    private final Function<MarkerItem, String> text;

    Column(int characters, Function<MarkerItem, String> text) {
      this.characters = characters;
      this.text = text;
    }

    @Override
    public String getValue(MarkerItem item) {
      return text.apply(item);
    }

    @Override
    public int getDefaultColumnWidth(Control control) {
      PixelConverter converter = new PixelConverter(control);
      return converter.convertWidthInCharsToPixels(characters);
    }
  }
}
