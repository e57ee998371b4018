package org.honegumi.building.wall;

import java.util.List;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.model.FramePart;
import org.honegumi.stb.model.StbWall;

/** One bay of a shear wall as it is solved: a wall element or a mesh. */
public interface ShearWall extends FramePart {
  @Override
  StbWall source();

  /** The joints that it is tied to along its lower edge, in order. */
  List<Joint> foot();

  /** The same along its upper edge. */
  List<Joint> head();
}
