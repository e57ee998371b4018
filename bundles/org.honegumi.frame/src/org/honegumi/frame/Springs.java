package org.honegumi.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.honegumi.stb.model.SpringDirection;
import org.honegumi.stb.model.StbAnaSpring;
import org.honegumi.stb.model.StbAnaSupport;

/** Reads springs and support springs. One that has a fault is reported and left out. */
final class Springs {
  private static final List<String> DIRECTIONS = List.of("UX", "UY", "UZ", "TX", "TY", "TZ");

  private final ModelIndex index;
  private final Nodes nodes;
  private final ElementProperties properties;
  private final Relations relations;
  private final Findings findings;

  Springs(
      ModelIndex index,
      Nodes nodes,
      ElementProperties properties,
      Relations relations,
      Findings findings) {
    this.index = index;
    this.nodes = nodes;
    this.properties = properties;
    this.relations = relations;
    this.findings = findings;
  }

  List<Part> read() {
    List<Part> parts = new ArrayList<>();
    index.all(StbAnaSupport.class).forEach(each -> support(each).ifPresent(parts::add));
    List<StbAnaSpring> offset = new ArrayList<>();
    for (StbAnaSpring source : index.all(StbAnaSpring.class)) {
      Optional<Part> part = spring(source);
      part.ifPresent(parts::add);
      if (part.isPresent()
          && part.get().described() instanceof SpringElement spring
          && spring.reachesGround()) {
        offset.add(source);
      }
    }
    if (!offset.isEmpty()) {
      findings.warning("frame.spring-couple", offset.getFirst(), offset.size());
    }
    return parts;
  }

  private Optional<Part> support(StbAnaSupport source) {
    double stiffness = properties.spring(source, source.getIdProperty());
    String direction = source.getDirection().getLiteral();
    List<Integer> ids = List.of(source.getIdNode());
    SpringElement described =
        new SpringElement(
            SpringElement.SUPPORT,
            source.getId(),
            ids,
            direction,
            stiffness,
            Vector3.ZERO,
            relations.memberOf(source));
    return index.positions(source, ids).map(_ -> part(described, unit(direction)));
  }

  private Optional<Part> spring(StbAnaSpring source) {
    double stiffness = properties.spring(source, source.getIdProperty());
    List<Integer> ids = List.of(source.getIdNodeStart(), source.getIdNodeEnd());
    Optional<List<Vector3>> ends = index.positions(source, ids);
    if (ends.isEmpty()) {
      return Optional.empty();
    }
    if (ids.getFirst().equals(ids.getLast())) {
      findings.error("frame.spring-one-node", source, ids.getFirst());
      return Optional.empty();
    }
    Vector3 offset = ends.get().getLast().minus(ends.get().getFirst());
    String direction = source.getDirection().getLiteral();
    double[] atEnd = new double[Nodes.FREEDOMS];
    if (source.getDirection() != SpringDirection.AXIAL) {
      atEnd = unit(direction);
    } else if (offset.length() > Nodes.SHORTEST) {
      offset.unit().addTo(atEnd, 0);
    } else {
      findings.error("frame.zero-length", source, ids.getFirst(), ids.getLast());
      return Optional.empty();
    }
    double[] row = new double[2 * Nodes.FREEDOMS];
    Matrices.addMultiple(atEnd, -1, row, 0);
    Matrices.addMultiple(atEnd, 1, row, Nodes.FREEDOMS);
    Vector3 couple = offset.cross(Vector3.of(atEnd, 0));
    SpringElement described =
        new SpringElement(
            SpringElement.SPRING,
            source.getId(),
            ids,
            direction,
            stiffness,
            couple.length() > Nodes.SHORTEST ? couple : Vector3.ZERO,
            Optional.empty());
    return Optional.of(part(described, row));
  }

  private Part part(SpringElement spring, double[] row) {
    return new Part(
        spring,
        new Element(
            nodes.indices(spring.nodeIds()),
            new double[][] {row},
            new double[][] {{spring.stiffness()}}));
  }

  private static double[] unit(String direction) {
    double[] row = new double[Nodes.FREEDOMS];
    row[DIRECTIONS.indexOf(direction)] = 1;
    return row;
  }
}
