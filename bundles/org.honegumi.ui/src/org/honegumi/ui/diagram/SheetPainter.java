package org.honegumi.ui.diagram;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Transform;
import org.honegumi.drawing.Box;
import org.honegumi.drawing.Point;
import org.honegumi.drawing.Shape;
import org.honegumi.drawing.Sheet;
import org.honegumi.drawing.Spot;
import org.honegumi.drawing.Style;

/**
 * Paints a sheet.
 *
 * @param origin where the sheet's origin lies on the canvas, whose y runs downward
 * @param stale whether the results shown no longer belong to the model
 */
record SheetPainter(GC gc, Sheet sheet, Point origin, Set<EObject> selection, boolean stale) {
  private static final int FILL_ALPHA = 40;
  private static final int BACKING_ALPHA = 190;

  void paint() {
    gc.setAntialias(SWT.ON);
    for (Shape shape : sheet.drawing().shapes()) {
      switch (shape) {
        case Shape.Polyline line -> {
          take(line);
          gc.drawPolyline(pixels(line.spots()));
        }
        case Shape.Area area -> paint(area);
        case Shape.Circle circle -> paint(circle);
        case Shape.Label _ -> {
          // Labels are painted last, where the sheet has placed them.
        }
      }
    }
    sheet.labels().forEach(this::paint);
  }

  private void paint(Shape.Area area) {
    take(area);
    int[] outline = pixels(area.spots());
    gc.setAlpha(FILL_ALPHA);
    gc.fillPolygon(outline);
    gc.setAlpha(255);
    gc.drawPolygon(outline);
  }

  private void paint(Shape.Circle circle) {
    take(circle);
    int[] centre = pixels(List.of(circle.centre()));
    int radius = (int) Math.round(circle.radius());
    gc.fillOval(centre[0] - radius, centre[1] - radius, 2 * radius, 2 * radius);
    gc.drawOval(centre[0] - radius, centre[1] - radius, 2 * radius, 2 * radius);
  }

  private void paint(Sheet.PlacedLabel placed) {
    Box box = placed.box();
    int left = x(box.min());
    int top = y(box.max());
    if (!gc.getClipping().intersects(left, top, (int) box.width() + 1, (int) box.height() + 1)) {
      return;
    }
    if (placed.label().style() == Style.MOMENT_VALUE) {
      // A line through a digit can turn it into another.
      gc.setBackground(Pen.PAPER);
      gc.setAlpha(BACKING_ALPHA);
      gc.fillRectangle(left, top, (int) box.width(), (int) box.height());
      gc.setAlpha(255);
    }
    take(placed.label());
    String text = placed.label().text();
    // The box is as tight as the glyphs; SWT draws from the corner of the whole line.
    org.eclipse.swt.graphics.Point line = gc.stringExtent(text);
    Transform transform = new Transform(gc.getDevice());
    transform.translate(x(box.centre()), y(box.centre()));
    transform.rotate(placed.turned() ? -90 : 0);
    gc.setTransform(transform);
    gc.drawString(text, -line.x / 2, -line.y / 2, true);
    gc.setTransform(null);
    transform.dispose();
  }

  private void take(Shape shape) {
    boolean isResult = shape.style() == Style.MOMENT || shape.style() == Style.MOMENT_VALUE;
    Pen pen = Pen.of(shape.style());
    if (stale && isResult) {
      pen = Pen.stale();
    } else if (shape.element() != null && selection.contains(shape.element())) {
      pen = pen.selected();
    }
    gc.setForeground(pen.line());
    gc.setBackground(pen.fill());
    gc.setLineAttributes(new LineAttributes(pen.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND));
    gc.setLineDash(pen.dashes().length == 0 ? null : pen.dashes());
  }

  private int[] pixels(List<Spot> spots) {
    int[] pixels = new int[2 * spots.size()];
    for (int i = 0; i < spots.size(); i++) {
      Point point = spots.get(i).onSheet(sheet.scale());
      pixels[2 * i] = x(point);
      pixels[2 * i + 1] = y(point);
    }
    return pixels;
  }

  private int x(Point onSheet) {
    return (int) Math.round(origin.x() + onSheet.x());
  }

  private int y(Point onSheet) {
    return (int) Math.round(origin.y() - onSheet.y());
  }
}
