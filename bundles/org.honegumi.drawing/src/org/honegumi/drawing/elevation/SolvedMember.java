package org.honegumi.drawing.elevation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.drawing.Point;
import org.honegumi.drawing.elevation.Framework.Member;
import org.honegumi.frame.LineElement;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.StbDampingDevice;
import org.honegumi.stb.model.StbIsolatingDevice;
import org.jspecify.annotations.Nullable;

/**
 * The elements that one member was solved as, in order from its start to its end.
 *
 * @param start the solved member's first node in the elevation
 * @param element null where the analysis model has an element that the building has not
 */
record SolvedMember(List<LineElement> pieces, Point start, Point end, @Nullable EObject element) {
  private record Key(String kind, int id) {}

  static List<SolvedMember> on(Axis axis, List<Member> members, List<LineElement> elements) {
    Map<Key, Member> drawn = new HashMap<>();
    members.forEach(member -> drawn.putIfAbsent(new Key(member.kind(), member.id()), member));
    // The format relates no element to a device, so its nodes must tell.
    Map<List<Integer>, Key> devices = new HashMap<>();
    for (Member member : members) {
      if (member.element() instanceof StbIsolatingDevice
          || member.element() instanceof StbDampingDevice) {
        devices.put(
            List.of(member.start().id(), member.end().id()), new Key(member.kind(), member.id()));
      }
    }
    Map<Key, List<LineElement>> groups = new LinkedHashMap<>();
    for (LineElement element : elements) {
      Key own = new Key(element.kind(), element.id());
      Key key =
          element
              .member()
              .map(member -> new Key(member.kind(), member.id()))
              .or(
                  () ->
                      Optional.ofNullable(
                          devices.get(List.of(element.startNode(), element.endNode()))))
              .filter(drawn::containsKey)
              .orElse(own);
      if (drawn.containsKey(key)
          || axis.contains(element.start()) && axis.contains(element.end())) {
        groups.computeIfAbsent(key, _ -> new ArrayList<>()).add(element);
      }
    }
    List<SolvedMember> solved = new ArrayList<>();
    groups.forEach(
        (key, pieces) -> {
          Member member = drawn.get(key);
          solved.add(inOrder(pieces, axis, member == null ? null : member.element()));
        });
    solved.removeIf(member -> member.end().minus(member.start()).length() <= Axis.TOLERANCE);
    return solved;
  }

  private static SolvedMember inOrder(
      List<LineElement> pieces, Axis axis, @Nullable EObject element) {
    Vector3 along = pieces.getFirst().axes().x();
    List<LineElement> ordered =
        pieces.stream()
            .sorted(Comparator.comparingDouble(piece -> piece.start().plus(piece.end()).dot(along)))
            .toList();
    List<Vector3> nodes =
        ordered.stream()
            .flatMap(piece -> Stream.of(piece.start(), piece.end()))
            .sorted(Comparator.comparingDouble(along::dot))
            .toList();
    return new SolvedMember(
        ordered, axis.project(nodes.getFirst()), axis.project(nodes.getLast()), element);
  }

  Point along() {
    return end.minus(start).unit();
  }
}
