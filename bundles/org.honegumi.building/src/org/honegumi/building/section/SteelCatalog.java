package org.honegumi.building.section;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.design.ImpossibleShapeException;
import org.honegumi.design.Profile;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbModel;
import org.honegumi.stb.model.StbSecRollBOX;
import org.honegumi.stb.model.StbSecRollH;
import org.honegumi.stb.model.StbSecSteel;
import org.honegumi.stb.model.StbSecSteelProduct;
import org.honegumi.stb.model.StbSecSteelUndefined;
import org.honegumi.stb.model.StbSections;
import org.honegumi.stb.model.SteelShapeEntry;
import org.jspecify.annotations.Nullable;

/** The shapes of {@code StbSecSteel} by name. Only those that a section uses are judged. */
final class SteelCatalog {
  private final Findings findings;
  private final Map<String, List<SteelShapeEntry>> entries = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();

  SteelCatalog(StBridge root, Findings findings) {
    this.findings = findings;
    List<EObject> shapes =
        Optional.ofNullable(root.getStbModel())
            .map(StbModel::getStbSections)
            .map(StbSections::getStbSecSteel)
            .<List<EObject>>map(StbSecSteel::eContents)
            .orElse(List.of());
    for (EObject shape : shapes) {
      if (shape instanceof SteelShapeEntry entry && entry.getName() != null) {
        entries.computeIfAbsent(entry.getName(), _ -> new ArrayList<>()).add(entry);
      }
    }
  }

  /** The profile of that name, or empty after an error about the section that uses it. */
  Optional<Profile> find(@Nullable String name, EObject user) {
    if (name == null || name.isBlank()) {
      return findings.error("building.shape-blank", user);
    }
    List<SteelShapeEntry> named = entries.get(name);
    if (named == null) {
      Optional<Profile> read = fromName(name, null, user);
      return read.isPresent() ? read : findings.error("building.shape-missing", user, name);
    }
    used.add(name);
    Optional<Profile> first = checked(named.getFirst(), user);
    for (SteelShapeEntry repeat : named.subList(1, named.size())) {
      if (!checked(repeat, user).equals(first)) {
        return findings.error("building.shape-repeated", repeat, findings.lineOf(named.getFirst()));
      }
    }
    return first;
  }

  /** Whether the name is that of a product or an undefined shape, and says no size either. */
  boolean isUnsized(String name) {
    SteelShapeEntry entry = entries.containsKey(name) ? entries.get(name).getFirst() : null;
    return (entry instanceof StbSecSteelProduct || entry instanceof StbSecSteelUndefined)
        && ShapeFromName.entry(name, entry).isEmpty();
  }

  /** Reports the impossible shapes that no section has asked for. */
  void judgeUnused() {
    entries.forEach(
        (name, named) -> {
          if (!used.contains(name)) {
            named.forEach(this::judge);
          }
        });
  }

  private void judge(SteelShapeEntry entry) {
    try {
      SteelProfiles.of(entry);
    } catch (ImpossibleShapeException impossible) {
      findings.error("building.shape-entry-impossible", entry, findings.describe(impossible));
    }
  }

  private Optional<Profile> fromName(String name, @Nullable SteelShapeEntry entry, EObject user) {
    return ShapeFromName.entry(name, entry)
        .map(
            read -> {
              findings.warn(
                  "building.shape-from-name",
                  entry == null ? user : entry,
                  name,
                  ShapeFromName.describe(read));
              return SteelProfiles.of(read);
            });
  }

  private Optional<Profile> checked(SteelShapeEntry entry, EObject user) {
    Optional<Profile> read = fromName(entry.getName(), entry, user);
    if (read.isPresent()) {
      return read;
    }
    try {
      Profile profile = SteelProfiles.of(entry);
      if (profile == null) {
        return findings.error(
            "building.shape-undefined", user, entry.getName(), StbNames.elementName(entry));
      }
      if (entry instanceof StbSecRollBOX box && box.getR() == 0
          || entry instanceof StbSecRollH h && h.getR() == 0) {
        findings.warn("building.shape-square-corners", entry);
      }
      return Optional.of(profile);
    } catch (ImpossibleShapeException impossible) {
      return findings.error(
          "building.shape-impossible",
          user,
          entry.getName(),
          findings.lineOf(entry),
          findings.describe(impossible));
    }
  }
}
