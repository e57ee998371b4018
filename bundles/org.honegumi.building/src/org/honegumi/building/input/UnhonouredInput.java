package org.honegumi.building.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.StbCalLoad;
import org.honegumi.stb.model.StbCalLoadArrangements;
import org.honegumi.stb.model.StbPile;

/**
 * Names whatever a file holds that the analysis leaves out. It lists what is honoured, so that
 * nothing can be overlooked. A load left out is an error, and a condition left out is a warning.
 */
public final class UnhonouredInput {
  /** Each subject lists the elements that it applies, and their containers, in its package. */
  private static final Set<String> HONOURED =
      Stream.of("section", "stiffness", "wall", "device", "weight", "load", "seismic")
          .flatMap(UnhonouredInput::listed)
          .collect(Collectors.toSet());

  private UnhonouredInput() {}

  public static void report(CalData data, Findings findings) {
    if (data.root().getStbCalData() != null) {
      walk(data.root().getStbCalData(), findings);
    }
    StbIndex index = data.index();
    index.all(StbPile.class).forEach(pile -> findings.warnOfMany("building.pile-ignored", pile));
  }

  private static void walk(EObject parent, Findings findings) {
    for (EObject child : parent.eContents()) {
      String name = StbNames.elementName(child);
      if (HONOURED.contains(name) || name.matches(".*(?<!CalMem)List")) {
        walk(child, findings);
      } else if (holdsData(child)) {
        if (isLoad(child)) {
          findings.error("building.load-not-supported", child);
        } else {
          findings.warnOfMany("building.condition-ignored", child);
        }
      }
    }
  }

  private static Stream<String> listed(String subject) {
    String path = "/org/honegumi/building/" + subject + "/honoured.txt";
    try (InputStream in = UnhonouredInput.class.getResourceAsStream(path)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static boolean holdsData(EObject element) {
    return element.eClass().getEAllAttributes().stream().anyMatch(element::eIsSet)
        || element.eContents().stream().anyMatch(UnhonouredInput::holdsData);
  }

  private static boolean isLoad(EObject element) {
    for (EObject owner = element; owner != null; owner = owner.eContainer()) {
      if (owner instanceof StbCalLoad || owner instanceof StbCalLoadArrangements) {
        return true;
      }
    }
    return false;
  }
}
