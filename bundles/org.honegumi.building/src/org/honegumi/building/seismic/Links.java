package org.honegumi.building.seismic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.model.FramePart;
import org.honegumi.building.stiffness.Frame;

/** Which joints a member, a wall or a device ties to each other. */
final class Links {
  private final Skeleton skeleton;
  private final Map<Joint, List<List<Joint>>> byParts = new HashMap<>();

  Links(Skeleton skeleton, Frame frame) {
    this.skeleton = skeleton;
    for (FramePart part : frame.parts()) {
      List<Joint> joints = part.joints();
      joints.forEach(it -> byParts.computeIfAbsent(it, _ -> new ArrayList<>()).add(joints));
    }
  }

  Stream<Joint> from(Joint joint) {
    return Stream.concat(
        skeleton.elementsAt(joint).stream().map(element -> element.otherEnd(joint)),
        byParts.getOrDefault(joint, List.of()).stream()
            .flatMap(List::stream)
            .filter(other -> !other.equals(joint)));
  }

  /** The seeds, and all the joints that a chain of steps reaches from them. */
  static Set<Joint> spread(Collection<Joint> seeds, Function<Joint, Stream<Joint>> step) {
    Set<Joint> reached = new LinkedHashSet<>(seeds);
    Deque<Joint> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      step.apply(open.pop()).filter(reached::add).forEach(open::add);
    }
    return reached;
  }
}
