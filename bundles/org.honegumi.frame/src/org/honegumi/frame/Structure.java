package org.honegumi.frame;

import java.util.ArrayList;
import java.util.List;
import org.honegumi.stb.model.StbAnaBeam;
import org.honegumi.stb.model.StbAnaModel;
import org.honegumi.stb.model.StbAnaNode;
import org.honegumi.stb.model.StbAnaSupport;
import org.honegumi.stb.model.StbAnaTruss;

/**
 * What an analysis model says about stiffness. It is complete only if reading found no errors.
 *
 * @param elements one for each bar, in the same order, and then the support springs
 */
record Structure(Nodes nodes, List<Bar> bars, List<Element> elements, List<RigidFloor> floors) {
  static Structure read(StbAnaModel model, ModelIndex index, Findings findings) {
    Nodes nodes = new Nodes(index.all(StbAnaNode.class));
    if (nodes.count() == 0) {
      findings.error("frame.no-nodes", model);
    }
    BarReader reader = new BarReader(model, index, findings);
    List<Bar> bars = new ArrayList<>();
    index.all(StbAnaBeam.class).forEach(beam -> reader.beam(beam).ifPresent(bars::add));
    index.all(StbAnaTruss.class).forEach(truss -> reader.truss(truss).ifPresent(bars::add));
    List<Element> elements = new ArrayList<>();
    bars.forEach(bar -> elements.add(bar.element(nodes)));
    for (StbAnaSupport support : index.all(StbAnaSupport.class)) {
      double stiffness = reader.spring(support, support.getIdProperty());
      index
          .resolve(support, StbAnaNode.class, support.getIdNode())
          .map(node -> Element.support(nodes.index(node.getId()), direction(support), stiffness))
          .ifPresent(elements::add);
    }
    return new Structure(
        nodes, List.copyOf(bars), List.copyOf(elements), RigidFloors.read(index, nodes, findings));
  }

  List<Element> supports() {
    return elements.subList(bars.size(), elements.size());
  }

  /** At each node, the force from outside that these displacements take beyond the loads. */
  double[] demand(double[] displacements, double[] loads) {
    double[] demand = nodes.newVector();
    for (Element element : elements) {
      element.scatter(element.endForces(displacements), 1, demand);
    }
    Matrices.addMultiple(loads, -1, demand, 0);
    return demand;
  }

  private static int direction(StbAnaSupport support) {
    return switch (support.getDirection()) {
      case UX -> 0;
      case UY -> 1;
      case UZ -> 2;
      case TX -> 3;
      case TY -> 4;
      case TZ -> 5;
    };
  }
}
