package org.honegumi.ui.fix;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.honegumi.building.section.ShapeFromName;
import org.honegumi.stb.References;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.edit.AttributeValues;
import org.honegumi.stb.edit.fix.Edits;
import org.honegumi.stb.edit.fix.Flaw;
import org.honegumi.stb.edit.fix.Offer;
import org.honegumi.stb.edit.fix.QuickFix;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.StbSections;
import org.honegumi.stb.model.SteelShapeEntry;
import org.honegumi.ui.Texts;
import org.jspecify.annotations.Nullable;

/** Writes into the model the size that the analysis reads from a steel shape's name. */
final class TakeSizeFromName implements QuickFix {
  /** {@code stated} is null where the file does not define the shape. */
  private record Mend(@Nullable SteelShapeEntry stated, SteelShapeEntry read) {}

  @Override
  public Optional<String> labelFor(Flaw flaw, References references) {
    String sizes =
        names(flaw)
            .flatMap(name -> mend(name, references.index()).stream())
            .map(mend -> mend.read().getName() + " → " + ShapeFromName.describe(mend.read()))
            .collect(Collectors.joining("; "));
    return sizes.isEmpty() ? Optional.empty() : Optional.of(Texts.of("fix.size-from-name", sizes));
  }

  private static Stream<String> names(Flaw flaw) {
    if (flaw.is("stb.unknown-shape") && flaw.hasAttribute()) {
      return Stream.of(flaw.value());
    }
    if (flaw.element() instanceof SteelShapeEntry entry) {
      return Stream.ofNullable(entry.getName());
    }
    if (!flaw.is("building.shape-from-name")) {
      return Stream.empty();
    }
    return StbIndex.within(flaw.element()).all(EObject.class).stream()
        .flatMap(
            part ->
                part.eClass().getEAllAttributes().stream()
                    .filter(attribute -> StbNames.xmlName(attribute).contains("shape"))
                    .map(attribute -> AttributeValues.text(part, attribute)))
        .distinct();
  }

  private static Optional<Mend> mend(String name, StbIndex index) {
    List<SteelShapeEntry> named =
        index.all(SteelShapeEntry.class).stream().filter(it -> name.equals(it.getName())).toList();
    if (named.size() > 1) {
      return Optional.empty();
    }
    SteelShapeEntry stated = named.isEmpty() ? null : named.getFirst();
    return ShapeFromName.entry(name, stated).map(read -> new Mend(stated, read));
  }

  @Override
  public void apply(Offer offer, @Nullable Object answer, Edits edits) {
    StbIndex index = offer.references().index();
    offer.flaws().stream()
        .flatMap(TakeSizeFromName::names)
        .distinct()
        .flatMap(name -> mend(name, index).stream())
        .toList()
        .forEach(mend -> apply(mend, index.all(StbSections.class).getFirst(), edits));
  }

  private static void apply(Mend mend, StbSections sections, Edits edits) {
    SteelShapeEntry stated = mend.stated();
    SteelShapeEntry read = mend.read();
    if (stated != null && stated.eClass() == read.eClass()) {
      // In place, so that the entry keeps its line and what the schema does not know.
      read.eClass().getEAllAttributes().stream()
          .filter(read::eIsSet)
          .forEach(attribute -> edits.set(stated, attribute, read.eGet(attribute)));
      return;
    }
    if (stated != null) {
      edits.remove(List.of(stated));
    }
    if (sections.getStbSecSteel() == null) {
      add(sections, StbFactory.eINSTANCE.createStbSecSteel(), edits);
    }
    add(sections.getStbSecSteel(), read, edits);
  }

  private static void add(EObject parent, EObject child, Edits edits) {
    EReference place =
        parent.eClass().getEAllContainments().stream()
            .filter(feature -> feature.getEReferenceType() == child.eClass())
            .findFirst()
            .orElseThrow();
    edits.add(parent, place, child);
  }
}
