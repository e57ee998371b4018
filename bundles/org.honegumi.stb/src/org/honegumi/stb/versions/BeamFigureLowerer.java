package org.honegumi.stb.versions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.versions.BeamFamily.Piece;
import org.honegumi.stb.versions.MemberLines.Line;

/** Turns the pieces of a 2.1 beam section into the nearest figure that 2.0 has. */
record BeamFigureLowerer(BeamFamily family, MemberLines lines) {
  /** A piece that a member really has, and how far it reaches from the member's end, in mm. */
  private record Reach(Piece piece, double distance) {}

  /** Where each piece of one member begins, and the last ends. */
  private record Bounds(XmlElement member, Line line, List<Double> at) {}

  private static final double SHORTEST = 10 * BeamFigures.NEGLIGIBLE;

  void lower(XmlElement section, List<XmlElement> members) {
    XmlElement parent = family.isSteel() ? section.child(family.figureName()) : section;
    List<XmlElement> holders =
        parent == null ? List.of() : Trees.byOrder(parent.children(family.pieceName()));
    if (parent == null || holders.isEmpty()) {
      return;
    }
    List<XmlElement> filled = holders.stream().filter(one -> !family.read(one).isEmpty()).toList();
    List<XmlElement> cuts = filled.isEmpty() ? List.of() : cuts(filled, members);
    int at = parent.children().indexOf(holders.getFirst());
    if (family.isSteel()) {
      parent.children().addAll(at, cuts);
    } else if (!cuts.isEmpty()) {
      XmlElement figure = holders.getFirst().derive(family.figureName());
      figure.children().addAll(cuts);
      parent.children().add(at, figure);
    }
    parent.children().removeAll(holders);
    if (family.isSteel() && cuts.isEmpty()) {
      // An SRC beam with no steel anywhere: 2.0 allows no figure, but not an empty one.
      section.children().remove(parent);
    }
  }

  private List<XmlElement> cuts(List<XmlElement> holders, List<XmlElement> members) {
    List<Piece> pieces = holders.stream().flatMap(holder -> family.read(holder).stream()).toList();
    if (pieces.size() == 1 && pieces.getFirst().isStraight()) {
      return List.of(pieces.getFirst().from().rename(family.cutPrefix() + "Straight"));
    }
    List<Bounds> placed = members.stream().flatMap(one -> bounds(one, holders).stream()).toList();
    int centre = centre(pieces, holders, placed);
    if (centre < 0) {
      return List.of(
          cut("Taper", "START", pieces.getFirst().from()),
          cut("Taper", "END", pieces.getLast().to()));
    }
    List<Piece> start = pieces.subList(0, centre);
    List<Piece> end =
        pieces.subList(centre + 1, pieces.size()).reversed().stream().map(Piece::reversed).toList();
    XmlElement centreCut = pieces.get(centre).from();
    Optional<XmlElement> startMiddle = middle(start, centreCut);
    Optional<XmlElement> endMiddle = middle(end, centreCut);
    String form = form(pieces, holders.get(centre), startMiddle.or(() -> endMiddle).isPresent());
    for (Bounds bounds : placed) {
      Line line = bounds.line();
      List<Double> fromEnd = bounds.at().reversed().stream().map(at -> line.length() - at).toList();
      setLengths(bounds.member(), "start", reaches(start, bounds.at()), line.startInset(), form);
      setLengths(bounds.member(), "end", reaches(end, fromEnd), line.endInset(), form);
    }
    List<XmlElement> cuts = new ArrayList<>();
    start.stream().limit(1).forEach(piece -> cuts.add(cut(form, "START", piece.from())));
    startMiddle.ifPresent(middle -> cuts.add(cut(form, "HAUNCH_S", middle)));
    cuts.add(cut(form, "CENTER", centreCut));
    endMiddle.ifPresent(middle -> cuts.add(cut(form, "HAUNCH_E", middle)));
    end.stream().limit(1).forEach(piece -> cuts.add(cut(form, "END", piece.from())));
    return cuts;
  }

  private Optional<Bounds> bounds(XmlElement member, List<XmlElement> holders) {
    List<XmlElement> switches = member.children(family.switchName(member));
    List<Double> at = new ArrayList<>(List.of(0.0));
    for (XmlElement holder : holders.subList(0, holders.size() - 1)) {
      switches.stream()
          .filter(point -> Trees.whole(point, "order") == Trees.whole(holder, "order"))
          .limit(1)
          .forEach(point -> at.add(Trees.number(point, "distance")));
    }
    Line line = at.size() < holders.size() ? null : lines.of(member, "start", "end").orElse(null);
    if (line == null) {
      return Optional.empty();
    }
    at.add(line.length());
    return Optional.of(new Bounds(member, line, at));
  }

  /** The straight piece that was the centre, else the middle one, else the longest; -1 for none. */
  private static int centre(List<Piece> pieces, List<XmlElement> holders, List<Bounds> placed) {
    Comparator<Integer> likeliest =
        Comparator.<Integer, Boolean>comparing(i -> wasCentre(holders.get(i)))
            .thenComparing(i -> pieces.size() == 3 && i == 1)
            .thenComparingDouble(
                i ->
                    placed.stream().mapToDouble(one -> one.at().get(i + 1) - one.at().get(i)).sum())
            .thenComparingInt(i -> -Math.abs(2 * i - pieces.size() + 1));
    return IntStream.range(0, pieces.size())
        .filter(i -> pieces.get(i).isStraight())
        .boxed()
        .max(likeliest)
        .orElse(-1);
  }

  private static boolean wasCentre(XmlElement holder) {
    return Trees.word(holder.origin(), "pos").equals("CENTER");
  }

  /** The cut between the outer one and the centre, which only steel can have. */
  private Optional<XmlElement> middle(List<Piece> side, XmlElement centre) {
    if (!family.isSteel() || side.size() < 2) {
      return Optional.empty();
    }
    XmlElement cut = side.getLast().from();
    boolean isOwn =
        Trees.word(cut.origin(), "pos").startsWith("HAUNCH")
            || !family.haveSameSize(cut, side.getFirst().from())
                && !family.haveSameSize(cut, centre);
    return isOwn ? Optional.of(cut) : Optional.empty();
  }

  private String form(List<Piece> pieces, XmlElement centre, boolean hasMiddle) {
    if (hasMiddle) {
      return "FiveTypes";
    }
    boolean stepped = pieces.stream().allMatch(Piece::isStraight);
    boolean wasHaunch = centre.origin().name().endsWith("_Haunch");
    return family.isSteel() && stepped && !wasHaunch ? "Joint" : "Haunch";
  }

  private static List<Reach> reaches(List<Piece> side, List<Double> bounds) {
    return IntStream.range(0, side.size())
        .filter(i -> bounds.get(i + 1) - bounds.get(i) > SHORTEST)
        .mapToObj(i -> new Reach(side.get(i), bounds.get(i + 1)))
        .toList();
  }

  /** The inverse of {@link BeamEnd#reaches}. */
  private static void setLengths(
      XmlElement member, String end, List<Reach> reaches, double inset, String form) {
    if (reaches.isEmpty()) {
      return;
    }
    Reach outer = reaches.getFirst();
    Reach inner = reaches.getLast();
    Reach haunch = inner;
    Reach joint = null;
    if (form.equals("FiveTypes") && outer != inner) {
      haunch = inner.piece().isStraight() ? outer : inner;
      joint = inner.piece().isStraight() ? inner : outer;
    } else if (!form.equals("Haunch") && inner.piece().isStraight()) {
      haunch = null;
      joint = inner;
    }
    if (joint != null && joint.distance() + inset > SHORTEST) {
      member.set("joint_" + end, Trees.millimetres(joint.distance() + inset));
    }
    // The concrete of an SRC beam comes first, and has the say.
    if (haunch != null && haunch.distance() > SHORTEST && !member.has("haunch_" + end)) {
      member.set("haunch_" + end, Trees.millimetres(haunch.distance()));
      member.set("kind_haunch_" + end, haunch.piece().isStraight() ? "DROP" : null);
    }
  }

  private XmlElement cut(String form, String position, XmlElement values) {
    XmlElement cut = values.derive(family.cutPrefix() + form).set("pos", position);
    return Trees.copy(values, cut, values.attributeNames());
  }
}
