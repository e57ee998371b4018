package org.honegumi.stb.versions;

import static org.honegumi.stb.versions.BeamFigures.NEGLIGIBLE;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.versions.BeamEnd.Slot;
import org.honegumi.stb.versions.BeamFamily.Piece;
import org.honegumi.stb.versions.MemberLines.Line;

/**
 * Turns the cuts of a 2.0 beam section into pieces. Members of one section may differ in their kind
 * of haunch, so the section gets every piece that any of them needs.
 */
record BeamFigureRaiser(
    BeamFamily family, MemberLines lines, Map<String, XmlElement> shapes, Findings findings) {
  private record Figure(XmlElement section, String form, BeamEnd start, BeamEnd end) {
    /** Either end of such a section may come to lie at either end of a member. */
    boolean isOuterToInner() {
      return Trees.isTrue(section, "isOutin");
    }
  }

  private record Lengths(
      XmlElement member, Line line, Map<Slot, Double> start, Map<Slot, Double> end) {}

  private static final Map<String, List<String>> POSITIONS =
      Map.of(
          "Straight", List.of(""),
          "Taper", List.of("START", "END"),
          "Haunch", List.of("START", "CENTER", "END"),
          "Joint", List.of("START", "CENTER", "END"),
          "FiveTypes", List.of("START", "HAUNCH_S", "CENTER", "HAUNCH_E", "END"));

  /** In mm: by how much the two ends may overlap through rounding. */
  private static final double OVERLAP = 1;

  /** Gives false for steel whose cuts make no figure, as 2.1 cannot hold such a section. */
  boolean raise(XmlElement section, List<XmlElement> members) {
    for (XmlElement figure : section.children(family.figureName())) {
      List<XmlElement> cuts =
          figure.elements().stream().filter(cut -> POSITIONS.containsKey(formOf(cut))).toList();
      if (cuts.isEmpty()) {
        continue;
      }
      figure.children().removeAll(cuts);
      List<XmlElement> pieces = pieces(section, cuts, members);
      if (family.isSteel() && pieces.isEmpty()) {
        return false;
      } else if (family.isSteel()) {
        figure.children().addAll(0, pieces);
      } else {
        // What the schema does not know goes along, so that it is reported.
        pieces.stream().limit(1).forEach(first -> carryOver(figure, first));
        Trees.replace(section, figure, pieces);
      }
    }
    return true;
  }

  private static void carryOver(XmlElement figure, XmlElement piece) {
    Trees.copy(figure, piece, figure.attributeNames()).children().addAll(figure.children());
  }

  private String formOf(XmlElement cut) {
    return cut.name().startsWith(family.cutPrefix())
        ? cut.name().substring(family.cutPrefix().length())
        : "";
  }

  private List<XmlElement> pieces(
      XmlElement section, List<XmlElement> cuts, List<XmlElement> members) {
    XmlElement first = cuts.getFirst();
    String form = formOf(first);
    if (form.equals("Straight") && cuts.size() == 1) {
      return List.of(family.write(new Piece(first, first), first, 1));
    }
    Map<String, XmlElement> at = Trees.byPosition(cuts, POSITIONS.get(form));
    if (at != null && form.equals("Taper") && at.size() == 2) {
      return List.of(family.write(new Piece(at.get("START"), at.get("END")), at.get("START"), 1));
    }
    if (at == null || !at.containsKey("CENTER")) {
      findings.error("stb.bad-figure", section, first.name());
      return List.of();
    }
    BeamEnd start = BeamEnd.of(at, "START", "HAUNCH_S");
    return layOut(new Figure(section, form, start, BeamEnd.of(at, "END", "HAUNCH_E")), members);
  }

  private List<XmlElement> layOut(Figure figure, List<XmlElement> members) {
    Set<Slot> startSlots = EnumSet.noneOf(Slot.class);
    Set<Slot> endSlots = figure.isOuterToInner() ? startSlots : EnumSet.noneOf(Slot.class);
    List<Lengths> placed = new ArrayList<>();
    for (XmlElement member : members) {
      Line line = lines.of(member, "start", "end").orElse(null);
      if (line != null) {
        Lengths lengths =
            new Lengths(
                member,
                line,
                reaches(figure, member, "start", line.startInset()),
                reaches(figure, member, "end", line.endInset()));
        startSlots.addAll(lengths.start().keySet());
        endSlots.addAll(lengths.end().keySet());
        placed.add(lengths);
      }
    }
    showUnusedCuts(figure, figure.start(), startSlots);
    showUnusedCuts(figure, figure.end(), endSlots);
    List<XmlElement> pieces = new ArrayList<>();
    for (Slot slot : startSlots) {
      Piece piece = figure.start().piece(slot);
      notePlates(figure, piece);
      pieces.add(family.write(piece, sourceOf(piece, figure), pieces.size() + 1));
    }
    XmlElement centre = figure.start().centre();
    pieces.add(family.write(new Piece(centre, centre), centre, pieces.size() + 1));
    for (Slot slot : List.copyOf(endSlots).reversed()) {
      Piece piece = figure.end().piece(slot);
      notePlates(figure, piece);
      pieces.add(family.write(piece.reversed(), sourceOf(piece, figure), pieces.size() + 1));
    }
    placed.forEach(lengths -> addSwitches(lengths, startSlots, endSlots));
    return pieces;
  }

  /** Only the centre piece has the centre cut as its origin, so that the way down can find it. */
  private static XmlElement sourceOf(Piece piece, Figure figure) {
    XmlElement cut = piece.from();
    return cut == figure.start().centre() ? cut.copyAt(cut.line()).set("pos", null) : cut;
  }

  private Map<Slot, Double> reaches(Figure figure, XmlElement member, String end, double inset) {
    BeamEnd cuts = cutsAt(figure, member, end);
    // Where the member does not say which of its ends is the outer, either may be.
    if (figure.isOuterToInner()
        ? figure.start().isPlain() && figure.end().isPlain()
        : cuts.isPlain()) {
      return Map.of();
    }
    double haunch = figure.form().equals("Joint") ? 0 : findings.length(member, "haunch_" + end);
    // A joint is measured from the column, and a haunch from the beam's own reference point.
    double joint = figure.form().equals("Haunch") ? 0 : findings.length(member, "joint_" + end);
    boolean drops = findings.choice(member, "kind_haunch_" + end, "SLOPE", "DROP").equals("DROP");
    Map<Slot, Double> reaches =
        BeamEnd.reaches(cuts.hasMiddle(), haunch, joint > 0 ? joint - inset : 0, drops);
    boolean lacksLength =
        cuts.hasMiddle()
            ? haunch == 0 && differ(cuts.outer(), cuts.middle())
                || joint == 0 && differ(cuts.middle(), cuts.centre())
            : reaches.isEmpty() && differ(cuts.outer(), cuts.centre());
    if (lacksLength) {
      findings.warn("stb.no-haunch-length", member, end, Trees.whole(figure.section(), "id"));
    }
    return reaches;
  }

  private static BeamEnd cutsAt(Figure figure, XmlElement member, String end) {
    boolean atStart = end.equals("start");
    String own = Trees.word(member, "section_io_" + end);
    String other = Trees.word(member, "section_io_" + (atStart ? "end" : "start"));
    if (!figure.isOuterToInner() || own.isEmpty() && other.isEmpty()) {
      return atStart ? figure.start() : figure.end();
    }
    return own.equals("OUT") || own.isEmpty() && other.equals("IN") ? figure.start() : figure.end();
  }

  private boolean differ(XmlElement cut, XmlElement other) {
    return !family.haveSameSize(cut, other);
  }

  /** Cuts that no member uses still belong to the section. */
  private static void showUnusedCuts(Figure figure, BeamEnd cuts, Set<Slot> slots) {
    if (slots.isEmpty() && !cuts.isPlain()) {
      slots.add(figure.form().equals("Joint") ? Slot.OUTER : Slot.OUTER_TAPER);
    }
    if (cuts.hasMiddle() && !slots.contains(Slot.INNER_TAPER)) {
      slots.add(Slot.MIDDLE);
    }
  }

  /** In 2.0 a sloped haunch keeps the plates of its outer cut, which no taper of 2.1 can say. */
  private void notePlates(Figure figure, Piece piece) {
    XmlElement outer = shapes.get(Trees.word(piece.from(), "shape"));
    XmlElement inner = shapes.get(Trees.word(piece.to(), "shape"));
    if (family.isSteel()
        && outer != null
        && inner != null
        && List.of("t1", "t2").stream()
            .anyMatch(plate -> Trees.number(outer, plate) != Trees.number(inner, plate))) {
      findings.warn("stb.haunch-plates", figure.section());
    }
  }

  private void addSwitches(Lengths lengths, Set<Slot> startSlots, Set<Slot> endSlots) {
    double length = lengths.line().length();
    List<Double> distances = cumulative(startSlots, lengths.start());
    double startReach = distances.isEmpty() ? 0 : distances.getLast();
    List<Double> fromEnd = cumulative(endSlots, lengths.end());
    if (startReach + (fromEnd.isEmpty() ? 0 : fromEnd.getLast()) > length + OVERLAP) {
      findings.error("stb.haunch-too-long", lengths.member(), length);
    }
    for (double reach : fromEnd.reversed()) {
      double previous = distances.isEmpty() ? 0 : distances.getLast();
      distances.add(Math.max(length - reach, previous + NEGLIGIBLE));
    }
    XmlElement member = lengths.member();
    for (int i = 0; i < distances.size(); i++) {
      Trees.insert(
          member,
          member
              .derive(family.switchName(member))
              .set("order", String.valueOf(i + 1))
              .set("distance", Trees.millimetres(distances.get(i))));
    }
  }

  private static List<Double> cumulative(Set<Slot> slots, Map<Slot, Double> reaches) {
    List<Double> distances = new ArrayList<>();
    double reach = 0;
    for (Slot slot : slots) {
      reach = Math.max(reach + NEGLIGIBLE, reaches.getOrDefault(slot, 0.0));
      distances.add(reach);
    }
    return distances;
  }
}
