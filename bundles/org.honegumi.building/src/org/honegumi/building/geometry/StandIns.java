package org.honegumi.building.geometry;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.StbCalGirder;
import org.honegumi.stb.model.StbColumn;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.StbGirder;
import org.honegumi.stb.model.StbSecBeamRC;
import org.honegumi.stb.model.StbSecBeamS;
import org.honegumi.stb.model.StbSecBeamSRC;
import org.honegumi.stb.model.SwitchPoint;

/** A split member as the column or girder that it would be, so that one set of rules reads both. */
final class StandIns {
  /** What a split member takes from its parent where it says nothing. */
  private static final Set<String> INHERITED =
      Set.of("rotate", "strength_concrete", "composite_beam");

  private StandIns() {}

  /** It has the parent's id, and belongs to no document. */
  static PlacedMember of(Identified split, PlacedMember parent, Joints joints, StbIndex index) {
    PlacedMember standIn = (PlacedMember) EcoreUtil.create(parent.eClass());
    for (EAttribute attribute : parent.eClass().getEAllAttributes()) {
      if (split.eClass().getEStructuralFeature(attribute.getName()) instanceof EAttribute own
          && split.eIsSet(own)) {
        copy(split.eGet(own), standIn, attribute);
      } else if (INHERITED.contains(StbNames.xmlName(attribute)) && parent.eIsSet(attribute)) {
        standIn.eSet(attribute, parent.eGet(attribute));
      }
    }
    standIn.setId(parent.getId());
    if (split instanceof StbCalGirder girder) {
      addHaunches(girder, (StbGirder) standIn, joints, index);
    }
    if (standIn instanceof StbColumn column && parent instanceof StbColumn whole) {
      keepSteelSwitches(column, whole);
    }
    return standIn;
  }

  /** The two elements have enumerations of their own for the same words. */
  private static void copy(Object value, EObject to, EAttribute attribute) {
    if (value instanceof Enumerator word && attribute.getEType() instanceof EEnum words) {
      Optional.ofNullable(words.getEEnumLiteralByLiteral(word.getLiteral()))
          .ifPresent(literal -> to.eSet(attribute, literal.getInstance()));
    } else {
      to.eSet(attribute, value);
    }
  }

  /** Each height runs from its own end, so it holds for the part that has that end. */
  private static void keepSteelSwitches(StbColumn part, StbColumn whole) {
    if (part.getIdNodeBottom() == whole.getIdNodeBottom() && whole.isSetSteelSwitchHeightBottom()) {
      part.setSteelSwitchHeightBottom(whole.getSteelSwitchHeightBottom());
    }
    if (part.getIdNodeTop() == whole.getIdNodeTop() && whole.isSetSteelSwitchHeigthTop()) {
      part.setSteelSwitchHeigthTop(whole.getSteelSwitchHeigthTop());
    }
  }

  /** The section's first and last parts are the haunches. One that is not given has no length. */
  private static void addHaunches(
      StbCalGirder split, StbGirder standIn, Joints joints, StbIndex index) {
    MemberPath path = MemberPath.of(standIn, joints);
    Joint start = path.corners().getFirst();
    Joint end = path.corners().getLast();
    double length =
        end.at().plus(path.offsetAt(end)).minus(start.at().plus(path.offsetAt(start))).length();
    double first = split.getHaunchStart();
    double last = length - split.getHaunchEnd();
    Optional<? extends EObject> section =
        switch (split.getKindStructure()) {
          case RC -> index.find(StbSecBeamRC.class, split.getIdSection());
          case S -> index.find(StbSecBeamS.class, split.getIdSection());
          case SRC -> index.find(StbSecBeamSRC.class, split.getIdSection());
          case UNDEFINED -> Optional.empty();
        };
    StbFactory factory = StbFactory.eINSTANCE;
    switches(partCount(section, "StbSecFigure"), first, last)
        .forEach(
            (order, at) ->
                standIn
                    .getStbGirderConcreteSwitch()
                    .add(placed(factory.createStbGirderConcreteSwitch(), order, at)));
    switches(partCount(section, "StbSecSteel"), first, last)
        .forEach(
            (order, at) ->
                standIn
                    .getStbGirderSteelSwitch()
                    .add(placed(factory.createStbGirderSteelSwitch(), order, at)));
  }

  private static Map<Integer, Double> switches(int parts, double first, double last) {
    if (parts == 2) {
      return Map.of(1, first > 0 ? first : last);
    }
    return parts < 2 ? Map.of() : new TreeMap<>(Map.of(1, first, parts - 1, last));
  }

  private static <T extends SwitchPoint> T placed(T point, int order, double distance) {
    point.setOrder(order);
    point.setDistance(distance);
    return point;
  }

  /** The highest {@code order} among the section's elements of one family. */
  private static int partCount(Optional<? extends EObject> section, String family) {
    int count = 0;
    for (var all = EcoreUtil.<EObject>getAllContents(section.stream().toList()); all.hasNext(); ) {
      EObject part = all.next();
      if (part.eClass().getName().startsWith(family)
          && part.eClass().getEStructuralFeature("order") instanceof EAttribute order
          && part.eGet(order) instanceof Integer number) {
        count = Math.max(count, number);
      }
    }
    return count;
  }
}
