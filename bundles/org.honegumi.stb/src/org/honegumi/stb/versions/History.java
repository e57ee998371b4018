package org.honegumi.stb.versions;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Location;
import org.honegumi.core.Messages;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.residue.Residue;
import org.honegumi.stb.residue.Residue.Misfit;

/**
 * What a document was on its way up to 2.1, so that the way down can restore it.
 *
 * <p>Each step between two dialects has a residue either way. A file in one dialect carries, in its
 * extensions, the residue of each other dialect that it has been in.
 */
public final class History {
  public static final History NONE = new History(Map.of(), Map.of());

  /** A tree in the form of 2.1, and what the way there found. */
  public record Raised(XmlElement tree, History history, List<Diagnostic> findings) {}

  private static final Messages MESSAGES = Messages.of(History.class);

  /**
   * The tree as read, in the file's dialect and in each newer one. They share parts: never change
   * them.
   */
  private final Map<Dialect, XmlElement> trees;

  /** The residues that the file carried. */
  private final Map<Dialect, Residue> carried;

  private History(Map<Dialect, XmlElement> trees, Map<Dialect, Residue> carried) {
    this.trees = trees;
    this.carried = carried;
  }

  /** Converts a file's tree, which it takes over. */
  public static Raised raise(XmlElement root, Dialect dialect, String file) {
    Findings findings = new Findings(file);
    Map<Dialect, Residue> carried = CarriedResidues.takeFrom(root, dialect, findings);
    Map<Dialect, XmlElement> trees = new EnumMap<>(Map.of(dialect, root));
    XmlElement tree = root;
    for (Step step : Step.ALL) {
      if (trees.containsKey(step.older())) {
        Residue residue = carried.getOrDefault(step.newer(), Residue.NONE);
        tree = step.raised(tree, findings);
        residue.applyTo(tree).forEach(findings::stale);
        tree = tree.sharingOrigins();
        trees.put(step.newer(), tree);
      }
    }
    return new Raised(tree, new History(trees, carried), findings.all());
  }

  /**
   * Converts the model's tree, which it takes over, and adds the residues that it has to carry.
   *
   * @param version the target's name, for the report
   */
  public XmlElement lower(
      XmlElement newest, Dialect target, String version, String file, Diagnostics diagnostics) {
    Map<Dialect, Residue> toCarry = new EnumMap<>(Dialect.class);
    XmlElement result = newest;
    XmlElement newer = newest;
    for (Step step : Step.ALL.reversed()) {
      boolean onTheWay = step.older().compareTo(target) >= 0;
      if (!onTheWay && !reaches(step.older())) {
        break;
      }
      // A large file has room for few whole trees, so each shares what it can as soon as it can.
      newer = newer.sharingOrigins();
      Residue residue = residueOf(step);
      XmlElement older = step.lowered(newer);
      for (Misfit misfit : residue.applyTo(older)) {
        if (misfit.losesElement()) {
          Location at = new Location(file, misfit.line(), misfit.place());
          diagnostics.add(MESSAGES.warning("stb.kept-replaced", at, misfit.place()));
        }
      }
      older = older.sharingOrigins();
      if (onTheWay) {
        toCarry.put(step.newer(), residueOfNewer(step, older, newer, file));
        result = older;
      } else {
        toCarry.put(step.older(), residueOfOlder(step, older, newer, file));
      }
      newer = older;
    }
    toCarry.replaceAll((dialect, residue) -> isEarly(dialect) ? residue.asEarly() : residue);
    if (!toCarry.isEmpty()) {
      // The loop has made it share parts with the trees as read.
      result = result.copy();
    }
    CarriedResidues.addTo(result, toCarry);
    report(toCarry, target, version, file, diagnostics);
    return result;
  }

  /**
   * What the first release failed to convert is no edit. Carried on, it would hide from the model
   * data that the restored file has, so only what differs without the early residue travels.
   */
  private Residue residueOfNewer(Step step, XmlElement older, XmlElement newer, String file) {
    Residue residue = Residue.between(step.raised(older, new Findings(file)), newer);
    if (!isEarly(step.older()) || trees.containsKey(step.older())) {
      return residue;
    }
    return residue.within(
        Residue.between(step.raised(step.lowered(newer), new Findings(file)), newer));
  }

  /** The counterpart of {@link #residueOfNewer}. */
  private Residue residueOfOlder(Step step, XmlElement older, XmlElement newer, String file) {
    // Whoever reads the file will not know the origins that guide this lowering.
    Residue residue = Residue.between(step.lowerInPlace(newer.copyAt(0)), older);
    if (!isEarly(step.newer()) || !trees.containsKey(step.older())) {
      return residue;
    }
    XmlElement unaided = step.raised(older, new Findings(file)).copyAt(0);
    return residue.within(Residue.between(step.lowerInPlace(unaided), older));
  }

  private boolean isEarly(Dialect dialect) {
    return carried.getOrDefault(dialect, Residue.NONE).isEarly();
  }

  /** Whether the document has ever been in a dialect as old as this. */
  private boolean reaches(Dialect dialect) {
    return trees.containsKey(dialect)
        || carried.keySet().stream().anyMatch(kept -> kept.compareTo(dialect) <= 0);
  }

  /** Found only on saving, since most files are read and never written. */
  private Residue residueOf(Step step) {
    XmlElement older = trees.get(step.older());
    return older == null
        ? carried.getOrDefault(step.older(), Residue.NONE)
        : Residue.between(step.lowered(trees.get(step.newer())), older);
  }

  private static void report(
      Map<Dialect, Residue> residues,
      Dialect target,
      String version,
      String file,
      Diagnostics diagnostics) {
    Map<String, Integer> contents = new TreeMap<>();
    for (Residue residue : residues.values()) {
      residue.contents().forEach((name, count) -> contents.merge(name, count, Integer::sum));
    }
    // End conditions are converted. All that travels is where the file spelt out the default.
    contents.keySet().removeIf(name -> name.contains("@condition_"));
    if (target == Dialect.V2_0_1
        && (contents.containsKey("StbCalData") || contents.containsKey("StbAnaModels"))) {
      diagnostics.add(MESSAGES.warning("stb.carried-loads", Location.of(file), version));
    }
    if (!contents.isEmpty()) {
      diagnostics.add(
          MESSAGES.warning("stb.carried", Location.of(file), version, Findings.listed(contents)));
    }
  }
}
