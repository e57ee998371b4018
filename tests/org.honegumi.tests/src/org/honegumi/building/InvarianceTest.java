package org.honegumi.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.building.Rearranged.Motion;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Progress;
import org.honegumi.frame.CaseResult;
import org.honegumi.frame.FrameAnalysis;
import org.honegumi.frame.FrameElement;
import org.honegumi.frame.FrameSolution;
import org.honegumi.frame.Vector3;
import org.honegumi.loads.LoadScripts;
import org.honegumi.loads.Script;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbReader;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbAnaModel;
import org.honegumi.stb.model.StbAnaNode;
import org.honegumi.testing.ProjectFiles;
import org.honegumi.testing.SharedFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Renumbering a building, or moving or turning it with its loads, changes no member force. */
@PropertyDefaults(tries = 2, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class InvarianceTest {
  /** Of the largest force or moment in the case. */
  private static final double ROUNDING = 1e-6;

  static final List<String> EXAMPLES = List.of("office", "apartments", "warehouse", "isolated");
  static final List<String> REAL_FILES =
      List.of(
          "ss7-2.0.1-rc",
          "ss7-2.0.2-steel-b",
          "hoaryfox-2.0.2-steel",
          "asin-1.3-rc",
          "asin-1.3-mixed",
          "asin-1.3-braced");

  /** A member's end, or a point along it, where it was before the motion. */
  private record Place(int member, long x, long y, long z) {}

  @Property(seed = "401")
  void renumberingChangesNoForce(@ForAll long seed) {
    for (String name : EXAMPLES) {
      assertSameForces(
          example(name), Motion.NONE, root -> Rearranged.renumber(root, new Random(seed)));
    }
  }

  @Property(seed = "402")
  void movingAndTurningChangeNoForce(@ForAll long seed) {
    Motion motion = randomMotion(seed);
    for (String name : EXAMPLES) {
      assertSameForces(example(name), motion, root -> Rearranged.move(root, motion));
    }
  }

  @ParameterizedTest
  @FieldSource("REAL_FILES")
  void aRealFileTakesBothAtOnce(String name) {
    Motion motion = randomMotion(name.hashCode());
    StbDocument document =
        StbReader.read(SharedFiles.path("stb/models/" + name + ".stb"), new Diagnostics());
    assertSameForces(
        document,
        motion,
        root -> {
          Rearranged.renumber(root, new Random(name.hashCode()));
          Rearranged.move(root, motion);
        });
  }

  /** Otherwise an exported analysis model would count as stale, now and then. */
  @ParameterizedTest
  @FieldSource("REAL_FILES")
  void aBuildingGivesTheSameModelToTheLastBit(String name) {
    StbDocument document =
        StbReader.read(SharedFiles.path("stb/models/" + name + ".stb"), new Diagnostics());
    Supplier<StbAnaModel> built =
        () -> Building.of(document.copy(), new Diagnostics(), Progress.NONE).model();
    assertThat(EcoreUtil.equals(built.get(), built.get())).isTrue();
  }

  private static Motion randomMotion(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return new Motion(
        random.nextDouble(360),
        new Vector3(
            random.nextDouble(-1e5, 1e5),
            random.nextDouble(-1e5, 1e5),
            random.nextDouble(-1e4, 1e4)));
  }

  private static StbDocument example(String name) {
    Path folder = ProjectFiles.path("models/examples/" + name);
    Diagnostics diagnostics = new Diagnostics();
    StbDocument document = StbReader.read(folder.resolve(name + ".stb"), diagnostics);
    LoadScripts.apply(
        Script.read(folder.resolve(name + ".loads"), diagnostics), document, diagnostics);
    return document;
  }

  private static void assertSameForces(
      StbDocument document, Motion motion, Consumer<StBridge> change) {
    List<Identified> members = StbIndex.of(document.root()).all(Identified.class);
    Forces before = new Forces(document, members, Motion.NONE);
    change.accept(document.root());
    Forces after = new Forces(document, members, motion);
    for (String name : before.building.loads().cases().keySet()) {
      if (!name.matches(".*[KW][XY].*")) {
        assertClose(name, after.of(Map.of(name, 1.0)), before.of(Map.of(name, 1.0)));
      }
    }
    // The earthquake that was along X is now along the turned X.
    Vector3 along = motion.turn(Vector3.X);
    assertClose(
        "KX", after.of(Map.of("KX", along.x(), "KY", along.y())), before.of(Map.of("KX", 1.0)));
  }

  private static void assertClose(
      String caseName, Map<Place, double[]> actual, Map<Place, double[]> expected) {
    assertThat(actual.keySet()).as(caseName).isEqualTo(expected.keySet());
    // A moment counts as its force on an arm of a metre.
    double largest =
        expected.values().stream()
            .flatMapToDouble(DoubleStream::of)
            .map(Math::abs)
            .max()
            .orElseThrow();
    expected.forEach(
        (place, forces) ->
            assertThat(actual.get(place))
                .as("%s at %s", caseName, place)
                .containsExactly(forces, within(ROUNDING * largest)));
  }

  /** What the nodes exert on each member, turned back to where the building was. */
  private static final class Forces {
    private final Building building;
    private final FrameSolution solution;
    private final Map<EObject, Integer> members = new IdentityHashMap<>();
    private final Map<Integer, Vector3> nodes = new HashMap<>();
    private final Motion back;

    Forces(StbDocument document, List<Identified> inFirstOrder, Motion motion) {
      Diagnostics diagnostics = new Diagnostics();
      building = Building.of(document, diagnostics, Progress.NONE);
      solution =
          FrameAnalysis.solve(
              building.model(), building.spanLoads(), document::locate, diagnostics, Progress.NONE);
      inFirstOrder.forEach(member -> members.put(member, members.size()));
      back = new Motion(-motion.degrees(), Vector3.ZERO);
      for (StbAnaNode node : building.model().getStbAnaNodes().getStbAnaNode()) {
        nodes.put(
            node.getId(),
            back.turn(new Vector3(node.getX(), node.getY(), node.getZ()).minus(motion.shift())));
      }
    }

    Map<Place, double[]> of(Map<String, Double> factors) {
      Map<Place, double[]> sums = new HashMap<>();
      factors.forEach(
          (name, factor) -> {
            CaseResult result = solution.caseNamed(name).orElseThrow();
            for (FrameElement element : solution.allElements()) {
              if (!element.kind().equals("StbAnaSupport")) {
                add(element, result.nodalForces(element), factor, sums);
              }
            }
          });
      return sums;
    }

    private void add(
        FrameElement element, double[] forces, double factor, Map<Place, double[]> sums) {
      int member = members.get(building.sources().get(element.id()));
      for (int i = 0; i < element.nodeIds().size(); i++) {
        // The offset keeps halves and quarters of a millimetre off the edge of rounding.
        Vector3 at = nodes.get(element.nodeIds().get(i)).plus(new Vector3(0.0123, 0.0123, 0.0123));
        double[] sum =
            sums.computeIfAbsent(
                new Place(member, Math.round(at.x()), Math.round(at.y()), Math.round(at.z())),
                _ -> new double[6]);
        for (int part = 0; part < 6; part += 3) {
          Vector3 value =
              back.turn(Vector3.of(forces, 6 * i + part)).times(part == 0 ? factor : factor / 1000);
          sum[part] += value.x();
          sum[part + 1] += value.y();
          sum[part + 2] += value.z();
        }
      }
    }
  }
}
