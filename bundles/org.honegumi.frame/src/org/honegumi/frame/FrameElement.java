package org.honegumi.frame;

import java.util.List;
import java.util.Optional;

/** Any element of an analysis model, as results speak of it. */
public sealed interface FrameElement
    permits LineElement, SpringElement, WallElement, PlaneElement, PanelElement {
  /** The element's name in ST-Bridge, such as {@code StbAnaBeam}. */
  String kind();

  /** Unique within its kind. */
  int id();

  /** In the order of {@link CaseResult#nodalForces}. */
  List<Integer> nodeIds();

  /** From {@code StbAnaRelations}; the first, where a relation lists several. */
  Optional<MemberRef> member();
}
