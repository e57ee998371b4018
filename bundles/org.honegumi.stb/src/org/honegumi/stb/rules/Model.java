package org.honegumi.stb.rules;

import org.honegumi.stb.References;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbVersion;
import org.jspecify.annotations.Nullable;

/** What a rule may see beyond its own object, during one check. */
final class Model {
  private final References references;
  private final StbDocument document;
  private @Nullable Grades grades;

  Model(References references, StbDocument document) {
    this.references = references;
    this.document = document;
  }

  References references() {
    return references;
  }

  /** False if the file was of an older version, and converted on the way in. */
  boolean wasWrittenAsCurrent() {
    return !document.isVersion1() && document.version() == StbVersion.V2_1_0;
  }

  boolean wasWrittenAsVersion1() {
    return document.isVersion1();
  }

  Grades grades() {
    if (grades == null) {
      grades = new Grades(references.index());
    }
    return grades;
  }
}
