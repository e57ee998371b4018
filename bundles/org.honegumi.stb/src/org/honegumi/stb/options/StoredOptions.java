package org.honegumi.stb.options;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Location;
import org.honegumi.core.Messages;
import org.honegumi.stb.OwnExtensions;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.ExtensionValueType;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbExtObject;
import org.honegumi.stb.model.StbExtProperty;

/**
 * The options in a file's extensions: an object for the building and for each member that has any,
 * with a property for each option.
 */
public final class StoredOptions {
  public static final String IDENTIFIER = "org.honegumi.options";

  private static final Messages MESSAGES = Messages.of(StoredOptions.class);
  private static final String BUILDING = "StbModel";
  private static final Comparator<Optional<Setting.MemberKey>> BUILDING_FIRST =
      Comparator.<Optional<Setting.MemberKey>>comparingInt(
              member -> member.map(key -> key.kind().ordinal()).orElse(-1))
          .thenComparingInt(member -> member.map(Setting.MemberKey::id).orElse(0));

  private StoredOptions() {}

  public static List<Setting> read(StbDocument document, StbIndex index, Diagnostics diagnostics) {
    List<Setting> settings = new ArrayList<>();
    for (StbExtObject object : OwnExtensions.objectsOf(document.root(), IDENTIFIER)) {
      Optional<Setting.MemberKey> member =
          OptionTarget.ofElement(object.getObjectName())
              .map(kind -> new Setting.MemberKey(kind, object.getIdObject()));
      boolean exists =
          member
              .map(key -> index.find(key.kind().type(), key.id()).isPresent())
              .orElse(BUILDING.equals(object.getObjectName()));
      if (!exists) {
        diagnostics.add(
            MESSAGES.warning(
                "stb.option-without-member",
                document.locate(object),
                String.valueOf(object.getObjectName()),
                object.getIdObject()));
        continue;
      }
      for (StbExtProperty property : object.getStbExtProperty()) {
        setting(property, member, document.locate(property), diagnostics).ifPresent(settings::add);
      }
    }
    return settings;
  }

  /** Replaces the model's options. Of two settings for one option and member, the later holds. */
  public static void write(StBridge root, List<Setting> settings) {
    Map<Optional<Setting.MemberKey>, Map<String, Setting>> byMember = new TreeMap<>(BUILDING_FIRST);
    for (Setting setting : settings) {
      byMember
          .computeIfAbsent(setting.member(), _ -> new TreeMap<>())
          .put(setting.option().name(), setting);
    }
    List<StbExtObject> objects = new ArrayList<>();
    byMember.forEach(
        (member, own) -> {
          StbExtObject object =
              OwnExtensions.object(
                  member.map(key -> key.kind().elementName()).orElse(BUILDING),
                  member.map(Setting.MemberKey::id).orElse(0));
          own.forEach(
              (name, setting) ->
                  OwnExtensions.addProperty(
                      object,
                      name,
                      setting.option().type() instanceof OptionType.Amount
                          ? ExtensionValueType.DOUBLE
                          : ExtensionValueType.STRING,
                      setting.value()));
          objects.add(object);
        });
    OwnExtensions.replace(root, IDENTIFIER, "Options of the analysis", objects);
  }

  private static Optional<Setting> setting(
      StbExtProperty property,
      Optional<Setting.MemberKey> member,
      Location at,
      Diagnostics diagnostics) {
    String name = String.valueOf(property.getKey());
    String value = String.valueOf(property.getValue());
    Option<?> option =
        Options.named(name)
            .filter(known -> member.map(key -> known.targets().contains(key.kind())).orElse(true))
            .orElse(null);
    if (option == null) {
      diagnostics.add(
          MESSAGES.error(
              "stb.unknown-option",
              at,
              name,
              member.map(key -> key.kind().elementName()).orElse(BUILDING)));
    } else if (option.type().parse(value).isEmpty()) {
      diagnostics.add(MESSAGES.error("stb.bad-option", at, name, value, option.type().range()));
    } else {
      return Optional.of(new Setting(option, value, member));
    }
    return Optional.empty();
  }
}
