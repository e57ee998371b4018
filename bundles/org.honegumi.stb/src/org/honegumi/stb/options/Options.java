package org.honegumi.stb.options;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.core.Diagnostics;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbIndex;

/** The options in force. A member's own value outranks the building's, and that the default. */
public final class Options {
  /** Every option there is. */
  public static final List<Option<?>> ALL =
      Stream.of(
              SectionOptions.ALL,
              JointOptions.ALL,
              WallOptions.ALL,
              DeviceOptions.ALL,
              WeightOptions.ALL,
              LoadOptions.ALL,
              SeismicOptions.ALL)
          .flatMap(List::stream)
          .toList();

  private final Map<String, Object> ofBuilding = new HashMap<>();
  private final Map<EObject, Map<String, Object>> ofMembers = new IdentityHashMap<>();
  private final List<Setting> settings;

  private Options(List<Setting> settings, StbIndex index) {
    this.settings = settings;
    for (Setting setting : settings) {
      Map<String, Object> values =
          setting
              .member()
              .map(member -> index.find(member.kind().type(), member.id()).orElseThrow())
              .map(member -> ofMembers.computeIfAbsent(member, _ -> new HashMap<>()))
              .orElse(ofBuilding);
      values.put(
          setting.option().name(), setting.option().type().parse(setting.value()).orElseThrow());
    }
  }

  /** A setting that is damaged is reported and left out. */
  public static Options of(StbDocument document, StbIndex index, Diagnostics diagnostics) {
    return new Options(StoredOptions.read(document, index, diagnostics), index);
  }

  public static Optional<Option<?>> named(String name) {
    return ALL.stream().filter(option -> option.name().equals(name)).findFirst();
  }

  /** All that the file sets, in its order. */
  public List<Setting> settings() {
    return settings;
  }

  /** For an option that has a default. */
  public <T> T get(Option<T> option) {
    return find(option).orElseThrow();
  }

  /** For an option that has a default. */
  public <T> T get(Option<T> option, EObject member) {
    return find(option, member).orElseThrow();
  }

  public <T> Optional<T> find(Option<T> option) {
    if (ofBuilding.isEmpty()) {
      return option.fallback();
    }
    Optional<T> given = valueIn(ofBuilding, option);
    return given.isPresent() ? given : option.fallback();
  }

  public <T> Optional<T> find(Option<T> option, EObject member) {
    if (ofMembers.isEmpty()) {
      return find(option);
    }
    Optional<T> own = valueIn(ofMembers.getOrDefault(member, Map.of()), option);
    return own.isPresent() ? own : find(option);
  }

  @SuppressWarnings("unchecked") // A value is stored by the type of the option of its name.
  private static <T> Optional<T> valueIn(Map<String, Object> values, Option<T> option) {
    return Optional.ofNullable((T) values.get(option.name()));
  }
}
