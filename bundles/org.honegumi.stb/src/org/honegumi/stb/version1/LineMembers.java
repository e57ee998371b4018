package org.honegumi.stb.version1;

import java.util.List;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.version1.Members.Direction;

/**
 * Version 1 can shift a member as a whole, and version 2 only end by end. Where a member has both,
 * its ends' offsets hold, and the shift is left over.
 */
record LineMembers(Members members, Findings findings) {
  private static final List<String> BEAM_ENDS = List.of("start", "end");
  private static final List<String> COLUMN_ENDS = List.of("bottom", "top");

  /** Before 1.4 a joint is measured from the beam's own end, and from then on from the node. */
  void convert(XmlElement model, boolean jointsFromNodes) {
    Members.of(model, "StbColumn", "StbPost").forEach(this::shiftColumn);
    for (XmlElement beam : Members.of(model, "StbGirder", "StbBeam")) {
      Direction along =
          members.between(Values.id(beam, "idNode_start"), Values.id(beam, "idNode_end"));
      if (!jointsFromNodes) {
        measureJointFromNode(beam, "start", along, 1);
        measureJointFromNode(beam, "end", along, -1);
      }
      shiftBeam(beam, along.left());
    }
    for (XmlElement brace : Members.of(model, "StbBrace")) {
      if (Values.word(brace, "future_brace").equals("COMPRESSION")) {
        findings.inform("stb.v1-compression-brace", brace);
      }
    }
  }

  private void shiftColumn(XmlElement column) {
    if (findings.isNumber(column, "offset_X")
        && findings.isNumber(column, "offset_Y")
        && !hasOffsets(column, COLUMN_ENDS, List.of("X", "Y"))) {
      for (String axis : List.of("X", "Y")) {
        setBothEnds(column, COLUMN_ENDS, axis, Values.number(column, "offset_" + axis));
        column.remove("offset_" + axis);
      }
    }
  }

  private void shiftBeam(XmlElement beam, Direction left) {
    if (!findings.isNumber(beam, "offset")
        || !findings.isNumber(beam, "level")
        || hasOffsets(beam, BEAM_ENDS, List.of("X", "Y", "Z"))) {
      return;
    }
    setBothEnds(beam, BEAM_ENDS, "Z", Values.number(beam, "level"));
    beam.remove("level");
    if (!left.equals(Direction.NONE)) {
      double offset = Values.number(beam, "offset");
      setBothEnds(beam, BEAM_ENDS, "X", offset * left.x());
      setBothEnds(beam, BEAM_ENDS, "Y", offset * left.y());
      beam.remove("offset");
    }
  }

  private static void measureJointFromNode(XmlElement beam, String end, Direction along, int sign) {
    double joint = Values.number(beam, "joint_" + end);
    String offset = "offset_" + end + "_";
    double inset =
        sign
            * (Values.number(beam, offset + "X") * along.x()
                + Values.number(beam, offset + "Y") * along.y()
                + Values.number(beam, offset + "Z") * along.z());
    if (joint > 0 && inset != 0) {
      beam.set("joint_" + end, Values.millimetres(joint + inset));
    }
  }

  private static boolean hasOffsets(XmlElement member, List<String> ends, List<String> axes) {
    return ends.stream()
        .flatMap(end -> axes.stream().map(axis -> member.get("offset_" + end + "_" + axis)))
        .anyMatch(offset -> !Values.isPlaceholder(offset));
  }

  private static void setBothEnds(XmlElement member, List<String> ends, String axis, double value) {
    if (value != 0) {
      ends.forEach(end -> member.set("offset_" + end + "_" + axis, Values.millimetres(value)));
    }
  }
}
