package org.honegumi.stb.versions;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.binding.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Where the steel lies in an SRC beam: said once for the section in 2.0, and for each piece in 2.1.
 * The {@code level} of 2.0 is how far the steel's top lies below the concrete's. Its specification
 * says upward and shows downward, so either sign means that.
 */
final class EncasedSteel implements Conversion {
  private static final String SIDEWAYS = "horizontal_offset";
  private static final String UPWARD = "vertical_offset";

  @Override
  public void raise(XmlElement root, Findings findings) {
    for (XmlElement section : Trees.sections(root, "StbSecBeam_SRC")) {
      for (XmlElement figure : section.children("StbSecSteelFigureBeam_SRC")) {
        String level = figure.remove("level");
        Double depth = level == null ? null : Numbers.real(level);
        String upward = depth == null ? level : Numbers.format(0 - Math.abs(depth));
        String sideways = figure.remove("offset");
        figure.elements().forEach(cut -> cut.set(SIDEWAYS, sideways).set(UPWARD, upward));
      }
    }
  }

  @Override
  public void lower(XmlElement root) {
    for (XmlElement section : Trees.sections(root, "StbSecBeam_SRC")) {
      for (XmlElement figure : section.children("StbSecSteelFigureBeam_SRC")) {
        shared(figure, SIDEWAYS).ifPresent(offset -> figure.set("offset", Numbers.format(offset)));
        shared(figure, UPWARD)
            .filter(upward -> upward <= 0)
            .ifPresent(upward -> figure.set("level", Numbers.format(0 - upward)));
      }
    }
  }

  /** The offset that both ends of every piece have; empty if they differ or one has none. */
  private static Optional<Double> shared(XmlElement figure, String offset) {
    Set<@Nullable Double> values = new HashSet<>();
    for (XmlElement holder : figure.children("StbSecSteelBeam_SRC_Shape")) {
      for (XmlElement piece : holder.elements()) {
        for (String end :
            piece.is("StbSecSteelBeamTaper") ? List.of("start_", "end_") : List.of("")) {
          values.add(Numbers.real(Trees.word(piece, end + offset)));
        }
      }
    }
    return values.size() == 1 ? Optional.ofNullable(values.iterator().next()) : Optional.empty();
  }
}
