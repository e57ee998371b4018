package org.honegumi.stb.binding;

import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.SteelShapeEntry;

/** Names a model object for a diagnostic. */
public final class Labels {
  private static final Pattern MENTION =
      Pattern.compile("StbNodeId|StbAnaNodeid|StbAnaMemberid|StbConnect(ed|ing).*");

  private static final ClassValue<Boolean> IS_MENTION =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return MENTION.matcher(type.getSimpleName()).matches();
        }
      };

  private Labels() {}

  /** {@code StbGirder 12}, or for a part without an id {@code StbSlab 7/StbSlabOffset}. */
  public static String of(EObject object) {
    String name = Layout.of(object.eClass()).name();
    for (EObject at = object; at != null; at = at.eContainer()) {
      String own = ownLabel(at);
      if (!own.isEmpty()) {
        return at == object ? own : own + "/" + name;
      }
    }
    return name;
  }

  /** False where the id is not the object's own, but that of something which it mentions. */
  public static boolean ownsId(Identified object) {
    return object.isSetId() && !IS_MENTION.get(object.getClass());
  }

  private static String ownLabel(EObject object) {
    String name = Layout.of(object.eClass()).name();
    return switch (object) {
      case Identified identified when ownsId(identified) -> name + " " + identified.getId();
      case SteelShapeEntry shape when shape.getName() != null -> name + " " + shape.getName();
      default -> "";
    };
  }
}
