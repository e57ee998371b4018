package org.honegumi.stb.options;

import java.util.Optional;
import java.util.stream.Stream;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbBeam;
import org.honegumi.stb.model.StbBrace;
import org.honegumi.stb.model.StbColumn;
import org.honegumi.stb.model.StbDampingDevice;
import org.honegumi.stb.model.StbFrameDampingDevice;
import org.honegumi.stb.model.StbGirder;
import org.honegumi.stb.model.StbIsolatingDevice;
import org.honegumi.stb.model.StbPost;
import org.honegumi.stb.model.StbSlab;
import org.honegumi.stb.model.StbWall;
import org.jspecify.annotations.Nullable;

/** The kinds of member that can have an option of their own, named as in a script. */
public enum OptionTarget {
  COLUMNS(StbColumn.class),
  POSTS(StbPost.class),
  GIRDERS(StbGirder.class),
  BEAMS(StbBeam.class),
  BRACES(StbBrace.class),
  SLABS(StbSlab.class),
  WALLS(StbWall.class),
  ISOLATORS(StbIsolatingDevice.class),
  DAMPERS(StbDampingDevice.class),
  FRAME_DAMPERS(StbFrameDampingDevice.class);

  private final Class<? extends Identified> type;

  OptionTarget(Class<? extends Identified> type) {
    this.type = type;
  }

  public Class<? extends Identified> type() {
    return type;
  }

  /** Such as {@code StbGirder}. */
  public String elementName() {
    return type.getSimpleName();
  }

  static Optional<OptionTarget> ofElement(@Nullable String elementName) {
    return Stream.of(values())
        .filter(target -> target.elementName().equals(elementName))
        .findFirst();
  }
}
