package org.honegumi.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.honegumi.stb.model.AnaEndDistances;
import org.honegumi.stb.model.AnaLineElement;
import org.honegumi.stb.model.StbAnaBeam;
import org.honegumi.stb.model.StbAnaBeamEndSpring;
import org.honegumi.stb.model.StbAnaBeamProperty;
import org.honegumi.stb.model.StbAnaTruss;
import org.honegumi.stb.model.StbAnaTrussProperty;
import org.jspecify.annotations.Nullable;

/** Reads beams and trusses. One that has a fault is reported and left out. */
final class BarReader {
  private final ModelIndex index;
  private final ElementProperties properties;
  private final Relations relations;
  private final Map<Integer, Panel> panels;
  private final Findings findings;

  BarReader(
      ModelIndex index,
      ElementProperties properties,
      Relations relations,
      Map<Integer, Panel> panels,
      Findings findings) {
    this.index = index;
    this.properties = properties;
    this.relations = relations;
    this.panels = panels;
    this.findings = findings;
  }

  Optional<Bar> truss(StbAnaTruss truss) {
    Optional<Rigidities> section = properties.rigidities(truss, StbAnaTrussProperty.class);
    return line(truss, LineElement.TRUSS, 0)
        .flatMap(
            line ->
                section.map(
                    each ->
                        new Bar(
                            line,
                            new Span(line.length(), 0, 0),
                            each.axial(),
                            0,
                            List.of(),
                            List.of(),
                            List.of())));
  }

  Optional<Bar> beam(StbAnaBeam beam) {
    Optional<Rigidities> section = properties.rigidities(beam, StbAnaBeamProperty.class);
    double[] springs = endSprings(beam);
    Optional<LineElement> line = line(beam, LineElement.BEAM, beam.getCoordAngle());
    if (line.isEmpty()) {
      return Optional.empty();
    }
    double length = line.get().length();
    List<Span> spans = spans(beam.getStbAnaBeamRigidzone(), length);
    List<Double> critical = criticalPositions(beam, length);
    if (!zonesFit(beam, spans)
        || section.isEmpty()
        || Double.isNaN(springs[0] + springs[1] + springs[2] + springs[3])) {
      return Optional.empty();
    }
    spans = besidePanels(line.get(), spans);
    double clear = Math.min(spans.get(1).clear(), spans.get(2).clear());
    if (!(clear > Nodes.SHORTEST)) {
      findings.error("frame.panel-too-large", beam, length - clear, length);
      return Optional.empty();
    }
    Rigidities own = section.get();
    // A zone is named by the direction of deflection, a spring by the axis of rotation.
    List<Bending> bendings =
        List.of(
            new Bending(
                BendingPlane.ABOUT_Y,
                spans.get(2),
                own.aboutY(),
                own.shearZ(),
                springs[0],
                springs[1]),
            new Bending(
                BendingPlane.ABOUT_Z,
                spans.get(1),
                own.aboutZ(),
                own.shearY(),
                springs[2],
                springs[3]));
    return Optional.of(
        new Bar(
            line.get(),
            spans.get(0),
            own.axial(),
            own.torsional(),
            bendings,
            critical,
            panelFaces(line.get())));
  }

  /** A zone reaches at least to the face of a panel that shears in its plane of bending. */
  private List<Span> besidePanels(LineElement line, List<Span> spans) {
    if (panels.isEmpty()) {
      return spans;
    }
    Panel start = panels.get(line.startNode());
    Panel end = panels.get(line.endNode());
    if (start == null && end == null) {
      return spans;
    }
    MemberAxes axes = line.axes();
    List<Span> longer = new ArrayList<>(spans.subList(0, 1));
    for (Vector3 about : List.of(axes.z(), axes.y())) {
      Span span = spans.get(longer.size());
      longer.add(
          new Span(
              span.length(),
              Math.max(span.startZone(), start == null ? 0 : start.zone(axes.x(), about)),
              Math.max(span.endZone(), end == null ? 0 : end.zone(axes.x(), about))));
    }
    return longer;
  }

  private List<PanelFace> panelFaces(LineElement line) {
    if (panels.isEmpty()) {
      return List.of();
    }
    List<PanelFace> faces = new ArrayList<>(0);
    for (int end = 0; end < 2; end++) {
      Panel panel = panels.get(line.nodeIds().get(end));
      if (panel != null) {
        faces.add(panel.face(end, line.axes().x().times(1 - 2 * end)));
      }
    }
    return List.copyOf(faces);
  }

  private Optional<LineElement> line(AnaLineElement element, String kind, double angle) {
    int startId = element.getIdNodeStart();
    int endId = element.getIdNodeEnd();
    Optional<List<Vector3>> ends = index.positions(element, List.of(startId, endId));
    if (ends.isEmpty()) {
      return Optional.empty();
    }
    Vector3 start = ends.get().getFirst();
    Vector3 end = ends.get().getLast();
    if (!(end.minus(start).length() > Nodes.SHORTEST)) {
      findings.error("frame.zero-length", element, startId, endId);
      return Optional.empty();
    }
    MemberAxes axes = MemberAxes.of(start, end, angle);
    return Optional.of(
        new LineElement(
            kind, element.getId(), startId, endId, start, end, axes, relations.memberOf(element)));
  }

  /** For x, y and z. */
  private static List<Span> spans(@Nullable AnaEndDistances distances, double length) {
    if (distances == null) {
      Span whole = new Span(length, 0, 0);
      return List.of(whole, whole, whole);
    }
    return List.of(
        new Span(length, distances.getStartX(), distances.getEndX()),
        new Span(length, distances.getStartY(), distances.getEndY()),
        new Span(length, distances.getStartZ(), distances.getEndZ()));
  }

  private boolean zonesFit(StbAnaBeam beam, List<Span> spans) {
    boolean fit = true;
    for (int axis = 0; axis < spans.size(); axis++) {
      Span span = spans.get(axis);
      if (span.startZone() < 0 || span.endZone() < 0 || !(span.clear() > Nodes.SHORTEST)) {
        findings.error(
            "frame.bad-rigid-zone",
            beam,
            "xyz".charAt(axis),
            span.startZone(),
            span.endZone(),
            span.length());
        fit = false;
      }
    }
    return fit;
  }

  private List<Double> criticalPositions(StbAnaBeam beam, double length) {
    if (beam.getStbAnaBeamCriticalPosition() == null) {
      return List.of();
    }
    List<Double> positions = new ArrayList<>();
    for (Span span : spans(beam.getStbAnaBeamCriticalPosition(), length)) {
      for (double distance : new double[] {span.startZone(), span.endZone()}) {
        if (distance < 0 || distance > length) {
          findings.error("frame.bad-critical-position", beam, distance, length);
        }
      }
      positions.add(span.startZone());
      positions.add(span.endFace());
    }
    return List.copyOf(positions);
  }

  /** About y at the start and the end, then about z; infinite where there is none. */
  private double[] endSprings(StbAnaBeam beam) {
    double rigid = Double.POSITIVE_INFINITY;
    StbAnaBeamEndSpring ends = beam.getStbAnaBeamEndSpring();
    if (ends == null) {
      return new double[] {rigid, rigid, rigid, rigid};
    }
    return new double[] {
      ends.isSetIdPropertyStartY() ? properties.spring(ends, ends.getIdPropertyStartY()) : rigid,
      ends.isSetIdPropertyEndY() ? properties.spring(ends, ends.getIdPropertyEndY()) : rigid,
      ends.isSetIdPropertyStartZ() ? properties.spring(ends, ends.getIdPropertyStartZ()) : rigid,
      ends.isSetIdPropertyEndZ() ? properties.spring(ends, ends.getIdPropertyEndZ()) : rigid
    };
  }
}
