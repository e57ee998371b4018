package org.honegumi.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.honegumi.frame.TestFrame.FIXED;
import static org.honegumi.frame.TestFrame.springs;
import static org.honegumi.frame.TestFrame.uniform;
import static org.honegumi.frame.TestFrame.zones;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.honegumi.core.Diagnostic;
import org.honegumi.stb.model.StbAnaBeam;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.SupportDirection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every fault of a model is an error that names its element. */
class FaultyModelTest {
  private final TestFrame frame = new TestFrame();

  static Stream<Arguments> faultyIds() {
    return Stream.of(
        fault("bad-reference", "StbAnaNode 9", frame -> frame.beam(2, 9)),
        fault("bad-reference", "StbAnaBeamProperty 9", frame -> beam(frame).setIdProperty(9)),
        fault("bad-reference", "StbAnaSection 1", frame -> frame.section.setId(9)),
        fault("bad-reference", "StbAnaMaterial 1", frame -> frame.material.setId(9)),
        fault(
            "bad-reference",
            "StbAnaSpringProperty 9",
            frame -> springs(beam(frame)).setIdPropertyEndZ(9)),
        fault(
            "bad-reference", "StbAnaSupport 1", frame -> frame.support(9, SupportDirection.UX, 1)),
        fault("bad-reference", "StbAnaFloorDiaphragm 1", frame -> frame.floor(2, 9)),
        fault("bad-reference", "StbAnaLoadNode", frame -> frame.force(9, 1, 0, 0)),
        fault("bad-reference", "StbAnaBeam 9", frame -> frame.cmq(9)),
        fault("bad-reference", "StbAnaLoadCase 9", frame -> frame.analysis("A", 9)),
        fault(
            "bad-reference",
            "StbAnaLoadCase 9",
            frame -> frame.spanLoads.add(9, 1, uniform(1, Vector3.Z))),
        fault(
            "bad-reference",
            "StbAnaBeam 9",
            frame -> frame.spanLoads.add(1, 9, uniform(1, Vector3.Z))),
        fault("duplicate-id", "StbAnaNode 2", frame -> frame.node(2, 1, 1, 1, "")),
        fault("duplicate-id", "StbAnaBeam 1", frame -> frame.beam(2, 1).setId(1)));
  }

  static Stream<Arguments> faultyValues() {
    return Stream.of(
        fault("zero-length", "StbAnaTruss 1", frame -> frame.truss(2, 2)),
        fault("missing-value", "StbAnaNode 3", frame -> frame.node(3, 0, 0, 0, "").unsetZ()),
        fault("missing-value", "Iz", frame -> frame.section.unsetIz()),
        fault("missing-shear-modulus", "StbAnaMaterial 1", frame -> frame.material.unsetG()),
        fault(
            "bad-poisson",
            "StbAnaMaterial 1",
            frame -> {
              frame.material.unsetG();
              frame.material.setPoisson(3);
            }),
        fault("not-positive", "StbAnaSection 1: Ay", frame -> frame.section.setAy(0)),
        fault("not-positive", "StbAnaMaterial 1: E", frame -> frame.material.setE(-1)),
        fault("not-finite", "StbAnaLoadNode", frame -> frame.force(2, Double.NaN, 0, 0)),
        fault(
            "negative",
            "StbAnaSpringProperty 1",
            frame -> frame.support(2, SupportDirection.UZ, -5)),
        fault("bad-rigid-zone", "start_y", frame -> zones(beam(frame)).setStartY(-1)),
        fault(
            "bad-rigid-zone",
            "StbAnaBeam 1",
            frame -> {
              zones(beam(frame)).setEndZ(4000);
              frame.load(beam(frame), uniform(4000, Vector3.Z));
            }),
        fault(
            "bad-critical-position",
            "StbAnaBeam 1",
            frame -> {
              beam(frame)
                  .setStbAnaBeamCriticalPosition(
                      StbFactory.eINSTANCE.createStbAnaBeamCriticalPosition());
              beam(frame).getStbAnaBeamCriticalPosition().setEndY(4001);
            }),
        fault(
            "bad-span-load",
            "StbAnaBeam 1",
            frame -> frame.load(beam(frame), uniform(4001, Vector3.Z))),
        fault(
            "span-load-mismatch",
            "StbAnaBeam 1",
            frame -> {
              frame.load(beam(frame), uniform(4000, Vector3.Z));
              frame.cmq(1).setEndQz(5);
            }),
        fault(
            "bad-reference",
            "StbAnaAnalysisStaticLinear 1",
            frame -> frame.analysis("A", 1).setIdInitialStressLoadCase(9)));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource({"faultyIds", "faultyValues"})
  void isRefused(String code, String named, Consumer<TestFrame> spoil) {
    frame.span(4000, FIXED, "");
    spoil.accept(frame);

    assertThat(frame.errors())
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.code()).isEqualTo(code);
              assertThat(error.message()).contains(named);
              assertThat(error.location().line()).isEqualTo(7);
            });
  }

  @Test
  void aModelWithoutNodesIsRefused() {
    assertThat(frame.errors()).extracting(Diagnostic::code).containsExactly("frame.no-nodes");
  }

  @Test
  void allFaultsOfAStageAreReportedTogether() {
    frame.span(4000, FIXED, "");
    frame.beam(2, 9);
    frame.section.setIy(0);
    frame.section.unsetAx();

    assertThat(frame.errors())
        .extracting(Diagnostic::code)
        .containsExactlyInAnyOrder(
            "frame.bad-reference", "frame.not-positive", "frame.missing-value");
  }

  private static Arguments fault(String code, String named, Consumer<TestFrame> spoil) {
    return arguments("frame." + code, named, spoil);
  }

  private static StbAnaBeam beam(TestFrame frame) {
    return frame.model.getStbAnaMembers().getStbAnaBeams().getStbAnaBeam().getFirst();
  }
}
