package org.honegumi.ui.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.honegumi.drawing.Box;
import org.honegumi.drawing.Drawing;
import org.honegumi.drawing.Picking;
import org.honegumi.drawing.Point;
import org.honegumi.drawing.Sheet;
import org.honegumi.ui.Texts;
import org.jspecify.annotations.Nullable;

/** Shows a drawing. The wheel zooms, dragging pans, a click picks, and a double click fits. */
public final class DrawingCanvas extends Canvas {
  // Room round a fitted drawing for names, dimensions and values, in points.
  private static final int LEFT_MARGIN = 96;
  private static final int RIGHT_MARGIN = 32;
  private static final int TOP_MARGIN = 32;
  private static final int BOTTOM_MARGIN = 84;

  private static final int SMALLEST_FONT = 8;
  private static final int PADDING = 6;
  private static final int DRAG_THRESHOLD = 4;
  private static final int ARROW_STEP = 40;
  private static final double ZOOM_STEP = 1.25;

  // Points to the mm.
  private static final double SMALLEST_SCALE = 1e-4;
  private static final double LARGEST_SCALE = 2;

  /** A line of text is taller than its digits and capitals. */
  private static final double GLYPH_HEIGHT = 0.8;

  private final Consumer<EObject> picked;
  private final Font labelFont;
  private final Map<String, Point> textSizes = new HashMap<>();
  private @Nullable Sheet sheet;
  private Point origin = Point.ZERO;
  private boolean fitted = true;
  private boolean stale;
  private Set<EObject> selection = Set.of();
  private @Nullable Point grabbed;
  private boolean dragging;

  public DrawingCanvas(Composite parent, Consumer<EObject> picked) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    this.picked = picked;
    FontDescriptor plain = JFaceResources.getDefaultFontDescriptor();
    int height = Math.max(SMALLEST_FONT, plain.getFontData()[0].getHeight() * 4 / 5);
    labelFont = JFaceResources.managerFor(this).create(plain.setHeight(height));
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.Resize, _ -> refit());
    addListener(
        SWT.MouseVerticalWheel,
        event -> zoom(Math.pow(ZOOM_STEP, Math.signum(event.count)), position(event)));
    addListener(SWT.MouseDown, this::grab);
    addListener(SWT.MouseMove, this::drag);
    addListener(SWT.MouseUp, this::letGo);
    addListener(SWT.MouseDoubleClick, _ -> fit());
    addListener(SWT.KeyDown, this::keyPressed);
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  /** Keeps the user's zoom, if there is one; null shows a blank sheet. */
  public void show(@Nullable Drawing drawing) {
    sheet =
        drawing == null ? null : layOut(drawing, sheet == null ? SMALLEST_SCALE : sheet.scale());
    fitted |= drawing == null;
    refit();
    redraw();
  }

  public Optional<Sheet> sheet() {
    return Optional.ofNullable(sheet);
  }

  /** Where a point of the model's plane, in mm, is on this canvas. */
  public Point toCanvas(Point model) {
    Point onSheet = model.times(sheet().orElseThrow().scale());
    return new Point(origin.x() + onSheet.x(), origin.y() - onSheet.y());
  }

  public void setStale(boolean stale) {
    this.stale = stale;
    redraw();
  }

  public void highlight(Set<EObject> elements) {
    selection = elements;
    redraw();
  }

  /** Shows the whole drawing, and goes on doing so until the user zooms or pans. */
  public void fit() {
    fitted = true;
    refit();
  }

  private void refit() {
    if (!fitted || sheet == null) {
      return;
    }
    Drawing drawing = sheet.drawing();
    Box extent = drawing.extent();
    double top = TOP_MARGIN + PADDING + (1 + drawing.notes().size()) * lineHeight(drawing.title());
    double width = getClientArea().width - LEFT_MARGIN - RIGHT_MARGIN;
    double height = getClientArea().height - top - BOTTOM_MARGIN;
    double scale =
        Math.clamp(
            Math.min(width / Math.max(1, extent.width()), height / Math.max(1, extent.height())),
            SMALLEST_SCALE,
            LARGEST_SCALE);
    Point centre = extent.centre().times(scale);
    sheet = layOut(drawing, scale);
    origin = new Point(LEFT_MARGIN + width / 2 - centre.x(), top + height / 2 + centre.y());
    redraw();
  }

  private void zoom(double factor, Point about) {
    if (sheet != null) {
      double scale = Math.clamp(sheet.scale() * factor, SMALLEST_SCALE, LARGEST_SCALE);
      origin = about.towards(origin, scale / sheet.scale());
      sheet = layOut(sheet.drawing(), scale);
      fitted = false;
      redraw();
    }
  }

  private void pan(Point by) {
    origin = origin.plus(by);
    fitted = false;
    redraw();
  }

  private void grab(Event event) {
    forceFocus();
    grabbed = position(event);
    dragging = false;
  }

  private void drag(Event event) {
    if (grabbed != null && (dragging || position(event).minus(grabbed).length() > DRAG_THRESHOLD)) {
      dragging = true;
      pan(position(event).minus(grabbed));
      grabbed = position(event);
    }
  }

  private void letGo(Event event) {
    if (grabbed != null && !dragging && event.button == 1 && sheet != null) {
      Picking.elementAt(sheet, new Point(event.x - origin.x(), origin.y() - event.y))
          .ifPresent(picked);
    }
    grabbed = null;
  }

  private void keyPressed(Event event) {
    Point centre = new Point(getClientArea().width / 2.0, getClientArea().height / 2.0);
    switch (event.character == 0 ? event.keyCode : event.character) {
      case '+', '=' -> zoom(ZOOM_STEP, centre);
      case '-' -> zoom(1 / ZOOM_STEP, centre);
      case SWT.HOME -> fit();
      case SWT.ARROW_LEFT -> pan(new Point(ARROW_STEP, 0));
      case SWT.ARROW_RIGHT -> pan(new Point(-ARROW_STEP, 0));
      case SWT.ARROW_UP -> pan(new Point(0, ARROW_STEP));
      case SWT.ARROW_DOWN -> pan(new Point(0, -ARROW_STEP));
      default -> {
        // Not ours.
      }
    }
  }

  private static Point position(Event event) {
    return new Point(event.x, event.y);
  }

  private Sheet layOut(Drawing drawing, double scale) {
    GC gc = new GC(this);
    try {
      gc.setFont(labelFont);
      return Sheet.layOut(
          drawing,
          scale,
          text ->
              textSizes.computeIfAbsent(
                  text,
                  _ ->
                      new Point(
                          gc.stringExtent(text).x + 2, GLYPH_HEIGHT * gc.stringExtent(text).y)));
    } finally {
      gc.dispose();
    }
  }

  /** Measured on a real text: Japanese glyphs come from a taller font. */
  private int lineHeight(String sample) {
    GC gc = new GC(this);
    try {
      return gc.stringExtent(sample).y;
    } finally {
      gc.dispose();
    }
  }

  private void paint(GC gc) {
    gc.setBackground(Pen.PAPER);
    gc.fillRectangle(getClientArea());
    if (sheet != null) {
      gc.setFont(labelFont);
      new SheetPainter(gc, sheet, origin, selection, stale).paint();
      paintCaption(gc, sheet);
    }
  }

  /** On a band of its own, since a value half hidden behind a note would read as another. */
  private void paintCaption(GC gc, Sheet shown) {
    String title = shown.drawing().title();
    List<String> notes = new ArrayList<>(shown.drawing().notes());
    if (shown.hiddenLabels() > 0) {
      notes.add(Texts.of("diagram.hidden-labels", shown.hiddenLabels()));
    }
    int notesHeight = notes.stream().mapToInt(note -> gc.stringExtent(note).y).sum();
    gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    int y = PADDING + gc.stringExtent(title).y;
    gc.setBackground(Pen.PAPER);
    gc.fillRectangle(0, 0, getClientArea().width, y + notesHeight + 2);
    gc.setForeground(stale ? Pen.ALERT : Pen.INK);
    gc.drawString(stale ? Texts.of("diagram.stale-title", title) : title, PADDING, PADDING);
    gc.setFont(labelFont);
    gc.setForeground(Pen.FAINT_INK);
    for (String note : notes) {
      gc.drawString(note, PADDING, y);
      y += gc.stringExtent(note).y;
    }
  }
}
