package org.honegumi.stb.checks;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.References;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.binding.Fault;

/** Runs this package's checks. */
public final class Checks {
  private Checks() {}

  /** The faults are the values that could not be read, which are not also reported as missing. */
  public static void run(References references, List<Fault> faults, CheckReport report) {
    SchemaReport schema = new SchemaReport(references, report);
    RequiredValues required = new RequiredValues(faults, schema);
    ValueRanges ranges = new ValueRanges(schema);
    ChildCounts children = new ChildCounts(schema);
    Guids guids = new Guids(schema, report);
    DanglingReferences dangling = new DanglingReferences(references, report);
    for (StbIndex scope : references.scopes()) {
      DuplicateIds duplicates = new DuplicateIds(report);
      for (EObject object : scope.all(EObject.class)) {
        required.check(object);
        ranges.check(object);
        children.check(object);
        guids.check(object);
        duplicates.check(object);
        dangling.check(object);
      }
    }
    UnknownShapes.check(references.index(), report);
    ZeroLengths.check(references.index(), report);
  }
}
