package org.honegumi.stb.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.honegumi.stb.References;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.binding.Layout;
import org.honegumi.stb.model.StBridge;

/** A number outside its type's range, or a value other than the one that the schema fixes. */
final class ValueRanges {
  private record Range(EAttribute attribute, double least, boolean includesLeast, double below) {
    boolean holds(double value) {
      return (value > least || includesLeast && value == least) && value < below;
    }

    String text() {
      return (long) least
          + (includesLeast ? " ≤ " : " < ")
          + StbNames.xmlName(attribute)
          + (Double.isFinite(below) ? " < " + (long) below : "");
    }
  }

  private record Limits(List<Range> ranges, List<EAttribute> fixed) {}

  private static final Map<EClass, Limits> LIMITS = new ConcurrentHashMap<>();
  private static final double FULL_TURN = 360;

  private final SchemaReport report;

  ValueRanges(SchemaReport report) {
    this.report = report;
  }

  void check(EObject object) {
    Limits limits = LIMITS.computeIfAbsent(object.eClass(), ValueRanges::describe);
    for (Range range : limits.ranges()) {
      if (object.eIsSet(range.attribute())) {
        Object value = object.eGet(range.attribute());
        for (Object item : value instanceof List<?> items ? items : List.of(value)) {
          if (item instanceof Number number && !range.holds(number.doubleValue())) {
            reject(object, range, number);
          }
        }
      }
    }
    for (EAttribute fixed : limits.fixed()) {
      String only = fixed.getDefaultValueLiteral();
      if (object.eGet(fixed) instanceof String value && !value.strip().equalsIgnoreCase(only)) {
        report.doubt("stb.fixed-value", object, fixed, value, only);
      }
    }
  }

  /**
   * Programs write 0 for "none", and any angle has a meaning. The sizes of a section are judged
   * with its shape, and a reference that leads nowhere is reported as that.
   */
  private void reject(EObject object, Range range, Number number) {
    EAttribute attribute = range.attribute();
    if (References.attributesOf(object.eClass()).contains(attribute)
        && !DanglingReferences.meansNone(attribute, number.intValue())) {
      return;
    }
    double value = number.doubleValue();
    boolean isPlain =
        value == range.least()
            || value == range.below()
            || range.below() == FULL_TURN
            || StbNames.xmlName(attribute).startsWith("id")
            || object.eClass().getName().startsWith("StbSec");
    if (isPlain) {
      report.warning("stb.out-of-range", object, attribute, number, range.text());
    } else {
      report.doubt("stb.out-of-range", object, attribute, number, range.text());
    }
  }

  private static Limits describe(EClass type) {
    List<Range> ranges = new ArrayList<>();
    List<EAttribute> fixed = new ArrayList<>();
    for (EAttribute attribute : type.getEAllAttributes()) {
      range(attribute, attribute.getEAttributeType()).ifPresent(ranges::add);
      // A schema gives a required attribute a value only by fixing it. Reading judges the version.
      if (attribute.isRequired()
          && attribute.getDefaultValueLiteral() != null
          && type.getInstanceClass() != StBridge.class) {
        fixed.add(attribute);
      }
    }
    return new Limits(ranges, fixed);
  }

  private static Optional<Range> range(EAttribute attribute, EDataType type) {
    ExtendedMetaData metaData = ExtendedMetaData.INSTANCE;
    // EMF fills its own caches of metadata without locks.
    synchronized (Layout.class) {
      EDataType item = metaData.getItemType(type);
      if (item != null) {
        return range(attribute, item);
      }
      String inclusive = metaData.getMinInclusiveFacet(type);
      String least = inclusive == null ? metaData.getMinExclusiveFacet(type) : inclusive;
      String below = metaData.getMaxExclusiveFacet(type);
      if (least == null) {
        return Optional.empty();
      }
      double top = below == null ? Double.POSITIVE_INFINITY : Double.parseDouble(below);
      return Optional.of(new Range(attribute, Double.parseDouble(least), inclusive != null, top));
    }
  }
}
