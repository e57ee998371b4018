package org.honegumi.building.device;

import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.section.CrossSection;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.SectionDefinition;
import org.honegumi.stb.model.StbSecBeamRC;
import org.honegumi.stb.model.StbSecBeamS;
import org.honegumi.stb.model.StbSecBeamSRC;
import org.honegumi.stb.model.StbSecColumnCFT;
import org.honegumi.stb.model.StbSecColumnRC;
import org.honegumi.stb.model.StbSecColumnS;
import org.honegumi.stb.model.StbSecColumnSRC;

/** The sections of pedestals, connection pieces, restrainers and cores. */
final class Pieces {
  private Pieces() {}

  /**
   * A column section or, for a piece that lies as a girder does, a beam section.
   *
   * @param kind such as {@code RC}
   * @param nodeId whose storey may give the concrete's grade
   */
  static CrossSection section(
      Site site, Identified device, int nodeId, String kind, boolean lying, int sectionId) {
    Class<? extends SectionDefinition> type =
        switch (kind) {
          case "RC" -> lying ? StbSecBeamRC.class : StbSecColumnRC.class;
          case "S" -> lying ? StbSecBeamS.class : StbSecColumnS.class;
          case "SRC" -> lying ? StbSecBeamSRC.class : StbSecColumnSRC.class;
          default -> StbSecColumnCFT.class;
        };
    SectionDefinition definition =
        site.data
            .index()
            .find(type, sectionId)
            .orElseThrow(() -> site.fault("building.device-piece-incomplete", device));
    return site.sections.ofDefinition(device, definition, nodeId).orElseThrow(Site.Unusable::new);
  }

  static CrossSection steel(Site site, String shape, EObject user) {
    return site.sections.steelShape(shape, user).orElseThrow(Site.Unusable::new);
  }

  /** In N/mm. */
  static double weight(CrossSection section) {
    return section.concreteWeight() + section.steelWeight();
  }
}
