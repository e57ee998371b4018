package org.honegumi.codegen;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xsd.XSDAttributeGroupContent;
import org.eclipse.xsd.XSDAttributeGroupDefinition;
import org.eclipse.xsd.XSDAttributeUse;
import org.eclipse.xsd.ecore.XSDEcoreBuilder;

/** Keeps attributes in the schema's order, a start before its end, to show and to write them so. */
final class SchemaOrderBuilder extends XSDEcoreBuilder {
  @Override
  protected boolean useSortedAttributes() {
    return false;
  }

  /** EMF does not look inside a referenced attribute group. */
  @Override
  protected void reorderAttributeUses(
      List<XSDAttributeUse> uses, List<XSDAttributeGroupContent> contents) {
    super.reorderAttributeUses(uses, flatten(contents).toList());
  }

  private static Stream<XSDAttributeGroupContent> flatten(List<XSDAttributeGroupContent> contents) {
    return contents.stream()
        .flatMap(
            content ->
                content instanceof XSDAttributeGroupDefinition group
                    ? flatten(group.getResolvedAttributeGroupDefinition().getContents())
                    : Stream.of(content));
  }
}
