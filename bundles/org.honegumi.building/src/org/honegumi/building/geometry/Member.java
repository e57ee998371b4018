package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.honegumi.building.section.MemberSection;
import org.honegumi.building.section.Structure;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.PlacedMember;

/** A column, post, girder, beam or brace, as the elements that it was split into. */
public final class Member {
  private final PlacedMember source;
  private final MemberKind kind;
  private final MemberSection section;
  private final List<Element> elements = new ArrayList<>();

  Member(PlacedMember source, MemberKind kind, MemberSection section) {
    this.source = source;
    this.kind = kind;
    this.section = section;
  }

  public PlacedMember source() {
    return source;
  }

  public MemberKind kind() {
    return kind;
  }

  public MemberSection section() {
    return section;
  }

  /** In order from the start. */
  public List<Element> elements() {
    return Collections.unmodifiableList(elements);
  }

  public Joint start() {
    return elements.getFirst().start();
  }

  public Joint end() {
    return elements.getLast().end();
  }

  public double length() {
    return elements.getLast().offset() + elements.getLast().length();
  }

  /** The element at a distance from the start. */
  public Element elementAt(double position) {
    return elements.stream()
        .filter(element -> position <= element.offset() + element.length())
        .findFirst()
        .orElse(elements.getLast());
  }

  /** From the start to the end. */
  public Stream<Joint> joints() {
    return Stream.concat(Stream.of(start()), elements.stream().map(Element::end));
  }

  /** Whether the file calls its section a cantilever's. */
  public boolean isCantilever() {
    EObject definition = section.definition();
    EStructuralFeature flag = definition.eClass().getEStructuralFeature("isCanti");
    return flag != null && Boolean.TRUE.equals(definition.eGet(flag));
  }

  public boolean endsAt(Joint joint) {
    return start().equals(joint) || end().equals(joint);
  }

  /** Whether concrete forms its faces, as the rules for joints ask. */
  public boolean isConcrete() {
    return section.structure() == Structure.RC || section.structure() == Structure.SRC;
  }

  /** The mean height of its top above its nodes, in mm. */
  public double levelOffset() {
    return source instanceof BeamMember beam
        ? (beam.getOffsetStartZ() + beam.getOffsetEndZ()) / 2
        : 0;
  }

  void append(Element element) {
    elements.add(element);
  }
}
