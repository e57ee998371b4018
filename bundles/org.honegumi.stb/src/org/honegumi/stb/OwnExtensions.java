package org.honegumi.stb;

import java.util.List;
import org.honegumi.stb.model.ExtensionValueType;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbExtObject;
import org.honegumi.stb.model.StbExtProperty;
import org.honegumi.stb.model.StbExtension;
import org.honegumi.stb.model.StbFactory;

/** Reads and replaces the extensions in which we keep what ST-Bridge has no element for. */
public final class OwnExtensions {
  private OwnExtensions() {}

  /** The objects of every extension with an identifier. */
  public static List<StbExtObject> objectsOf(StBridge root, String identifier) {
    if (root.getStbExtensions() == null) {
      return List.of();
    }
    return root.getStbExtensions().getStbExtension().stream()
        .filter(extension -> identifier.equals(extension.getIdentifier()))
        .flatMap(extension -> extension.getStbExtObject().stream())
        .toList();
  }

  /** The extension keeps its place among the others. Without objects it goes. */
  public static void replace(
      StBridge root, String identifier, String description, List<StbExtObject> objects) {
    StbExtension extension = StbFactory.eINSTANCE.createStbExtension();
    extension.setIdentifier(identifier);
    extension.setDescription(description);
    extension.getStbExtObject().addAll(objects);
    Containers.add(root, extension);
    var all = root.getStbExtensions().getStbExtension();
    all.move(all.stream().map(StbExtension::getIdentifier).toList().indexOf(identifier), extension);
    all.removeIf(
        old -> identifier.equals(old.getIdentifier()) && (old != extension || objects.isEmpty()));
    if (all.isEmpty()) {
      root.setStbExtensions(null);
    }
  }

  public static StbExtObject object(String name, int id) {
    StbExtObject object = StbFactory.eINSTANCE.createStbExtObject();
    object.setObjectName(name);
    object.setIdObject(id);
    return object;
  }

  public static void addProperty(
      StbExtObject object, String key, ExtensionValueType type, String value) {
    StbExtProperty property = StbFactory.eINSTANCE.createStbExtProperty();
    property.setKey(key);
    property.setType(type);
    property.setValue(value);
    object.getStbExtProperty().add(property);
  }
}
