package org.honegumi.building.device;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.section.CrossSection;
import org.honegumi.building.working.Unit;
import org.honegumi.design.SectionProperties;
import org.honegumi.design.Steel;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbSecDampingDevice;
import org.honegumi.stb.model.StbSecSteelFigureDampingDeviceHistory;

/**
 * The steel that yields in a damper, in one or two plates.
 *
 * @param length of the yielding part
 * @param weight in N, with the restrainer
 */
record SteelCore(List<SectionProperties> plates, double length, double weight) {
  static SteelCore of(Site site, Identified damper, StbSecDampingDevice section, Mounting on) {
    List<StbSecSteelFigureDampingDeviceHistory> figures =
        section.getStbSecSteelFigureDampingDevice().getStbSecSteelFigureDampingDeviceHistory();
    if (figures.size() != 1) {
      throw site.fault("building.damper-cores", section);
    }
    StbSecSteelFigureDampingDeviceHistory figure = figures.getFirst();
    double length =
        figure.isSetLength() ? site.positive(figure, "length", figure.getLength()) : on.body();
    if (length > on.body() + Joint.TOLERANCE) {
      throw site.fault("building.device-too-short", damper);
    }
    if (length < on.body() - Joint.TOLERANCE) {
      site.findings.assume("core-ends");
    }
    List<CrossSection> plates =
        Stream.concat(
                Stream.of(figure.getShape()),
                Stream.ofNullable(figure.getShapeSub()).filter(name -> !name.isBlank()))
            .map(name -> Pieces.steel(site, name, section))
            .toList();
    double perLength = plates.stream().mapToDouble(Pieces::weight).sum();
    if (figure.isSetKindSectionStiffner() && figure.isSetIdSectionStiffner()) {
      String kind = figure.getKindSectionStiffner().getLiteral();
      perLength +=
          Pieces.weight(
              Pieces.section(
                  site, damper, on.end().id(), kind, false, figure.getIdSectionStiffner()));
    }
    return new SteelCore(
        plates.stream().map(CrossSection::properties).toList(), length, perLength * length);
  }

  /** E·A/l, over the core's own length or, with a maker's factor, from node to node. */
  double axial(double over, double factor, Site site, EObject damper) {
    double area = sum(SectionProperties::area);
    double stiffness = factor * Steel.E * area / over;
    site.findings.explain(
        damper,
        "core-axial",
        step ->
            step.by("k0 = φ·E·A / l")
                .with("φ", factor, Unit.NONE)
                .with("E", Steel.E, Unit.N_PER_MM2)
                .with("A", area, Unit.MM2)
                .with("l", over, Unit.MM)
                .gives("k0", stiffness, Unit.KN_PER_MM));
    return stiffness;
  }

  /** As a panel held at both ends, and sheared along its depth. */
  double shear(Site site, EObject damper) {
    double inertia = sum(SectionProperties::iy);
    double area = sum(SectionProperties::shearAreaZ);
    double stiffness =
        1 / (Math.pow(length, 3) / (12 * Steel.E * inertia) + length / (Steel.G * area));
    site.findings.explain(
        damper,
        "core-shear",
        step ->
            step.by("1/k0 = l³ / (12·E·I) + l / (G·As)")
                .with("l", length, Unit.MM)
                .with("E", Steel.E, Unit.N_PER_MM2)
                .with("I", inertia, Unit.MM4)
                .with("G", Steel.G, Unit.N_PER_MM2)
                .with("As", area, Unit.MM2)
                .gives("k0", stiffness, Unit.KN_PER_MM));
    return stiffness;
  }

  private double sum(ToDoubleFunction<SectionProperties> figure) {
    return plates.stream().mapToDouble(figure).sum();
  }
}
