package org.honegumi.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.model.AnaEndDistances;
import org.honegumi.stb.model.AnaLineElement;
import org.honegumi.stb.model.AnaSectionProperty;
import org.honegumi.stb.model.IdListOwner;
import org.honegumi.stb.model.StbAnaBeam;
import org.honegumi.stb.model.StbAnaBeamEndSpring;
import org.honegumi.stb.model.StbAnaBeamProperty;
import org.honegumi.stb.model.StbAnaBeamRel;
import org.honegumi.stb.model.StbAnaModel;
import org.honegumi.stb.model.StbAnaNode;
import org.honegumi.stb.model.StbAnaRelations;
import org.honegumi.stb.model.StbAnaSpringProperty;
import org.honegumi.stb.model.StbAnaTruss;
import org.honegumi.stb.model.StbAnaTrussProperty;
import org.honegumi.stb.model.StbAnaTrussRel;
import org.jspecify.annotations.Nullable;

/** Reads beams and trusses. One that has a fault is reported and left out. */
final class BarReader {
  /** In mm. Anything shorter is two nodes at one place. */
  private static final double SHORTEST = 1e-6;

  private final ModelIndex index;
  private final Findings findings;
  private final Map<AnaSectionProperty, Optional<Rigidities>> rigidities = new HashMap<>();
  private final Map<EObject, MemberRef> members = new HashMap<>();

  BarReader(StbAnaModel model, ModelIndex index, Findings findings) {
    this.index = index;
    this.findings = findings;
    StbAnaRelations relations = model.getStbAnaRelations();
    if (relations != null) {
      for (StbAnaBeamRel relation : relations.getStbAnaBeamRel()) {
        index
            .resolve(relation, StbAnaBeam.class, relation.getIdAnaBeam())
            .filter(_ -> relation.isSetMemberKind())
            .ifPresent(beam -> relate(beam, relation.getMemberKind().getLiteral(), relation));
      }
      for (StbAnaTrussRel relation : relations.getStbAnaTrussRel()) {
        index
            .resolve(relation, StbAnaTruss.class, relation.getIdAnaTruss())
            .ifPresent(truss -> relate(truss, "StbBrace", relation));
      }
    }
  }

  Optional<Bar> truss(StbAnaTruss truss) {
    Optional<Rigidities> section = rigidities(truss, StbAnaTrussProperty.class);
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
                            List.of())));
  }

  Optional<Bar> beam(StbAnaBeam beam) {
    Optional<Rigidities> section = rigidities(beam, StbAnaBeamProperty.class);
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
        || Arrays.stream(springs).anyMatch(Double::isNaN)) {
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
        new Bar(line.get(), spans.get(0), own.axial(), own.torsional(), bendings, critical));
  }

  /** The stiffness of a spring property, or NaN after reporting its fault. */
  double spring(EObject referrer, int propertyId) {
    Optional<StbAnaSpringProperty> property =
        index.resolve(referrer, StbAnaSpringProperty.class, propertyId);
    if (property.isEmpty()) {
      return Double.NaN;
    }
    double stiffness = property.get().getSpring();
    if (stiffness < 0) {
      findings.error("frame.negative", property.get(), "spring", stiffness);
      return Double.NaN;
    }
    return Math.abs(stiffness);
  }

  private void relate(EObject element, String kind, IdListOwner relation) {
    List<Integer> ids = relation.getValue();
    if (ids != null && !ids.isEmpty()) {
      members.putIfAbsent(element, new MemberRef(kind, ids.getFirst()));
    }
  }

  private Optional<Rigidities> rigidities(
      AnaLineElement element, Class<? extends AnaSectionProperty> type) {
    return index
        .resolve(element, type, element.getIdProperty())
        .flatMap(
            property ->
                rigidities.computeIfAbsent(
                    property, each -> Rigidities.read(each, index, findings)));
  }

  private Optional<LineElement> line(AnaLineElement element, String kind, double angle) {
    int startId = element.getIdNodeStart();
    int endId = element.getIdNodeEnd();
    Optional<Vector3> start = position(element, startId);
    Optional<Vector3> end = position(element, endId);
    if (start.isEmpty() || end.isEmpty()) {
      return Optional.empty();
    }
    if (!(end.get().minus(start.get()).length() > SHORTEST)) {
      findings.error("frame.zero-length", element, startId, endId);
      return Optional.empty();
    }
    MemberAxes axes = MemberAxes.of(start.get(), end.get(), angle);
    Optional<MemberRef> member = Optional.ofNullable(members.get(element));
    return Optional.of(
        new LineElement(
            kind, element.getId(), startId, endId, start.get(), end.get(), axes, member));
  }

  private Optional<Vector3> position(EObject referrer, int nodeId) {
    return index
        .resolve(referrer, StbAnaNode.class, nodeId)
        .map(node -> new Vector3(node.getX(), node.getY(), node.getZ()));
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
      if (span.startZone() < 0 || span.endZone() < 0 || !(span.clear() > SHORTEST)) {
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
      ends.isSetIdPropertyStartY() ? spring(ends, ends.getIdPropertyStartY()) : rigid,
      ends.isSetIdPropertyEndY() ? spring(ends, ends.getIdPropertyEndY()) : rigid,
      ends.isSetIdPropertyStartZ() ? spring(ends, ends.getIdPropertyStartZ()) : rigid,
      ends.isSetIdPropertyEndZ() ? spring(ends, ends.getIdPropertyEndZ()) : rigid
    };
  }
}
