package org.honegumi.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which kernel a Java picks. */
class KernelTest {
  /** Prints the kernel of the Java that runs it, and the solution of 4x = 2. */
  static final class Probe {
    private Probe() {}

    public static void main(String[] arguments) throws LostPivotException {
      SymmetricMatrix matrix = new BlockPattern(new int[] {1}).newMatrix();
      matrix.add(new int[] {0}, new double[] {4});
      SparseCholesky factor =
          SparseCholesky.factor(
              matrix, EliminationPlan.of(matrix, () -> false), Kernel.best(), () -> false);
      System.out.print(
          factor.kernel().name() + " " + factor.solve(new double[][] {{2}}, () -> false)[0][0]);
    }
  }

  @Test
  void plainLoopsRunWithoutTheVectorModule() throws IOException, URISyntaxException {
    String classPath = home(Kernel.class) + File.pathSeparator + home(Probe.class);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder = new ProcessBuilder(java, "-cp", classPath, Probe.class.getName());
    builder.environment().keySet().removeAll(List.of("JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS"));

    Process process = builder.redirectErrorStream(true).start();

    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .isEqualTo("plain 4x4 0.5");
  }

  @Test
  void theVectorKernelRunsWhereVectorsAreWideEnough() {
    boolean suited = VectorKernel.LANES >= 4 || "aarch64".equals(System.getProperty("os.arch"));

    assertThat(Kernel.best().isVectorized()).isEqualTo(suited);
    assertThat(Kernel.best().name()).startsWith(suited ? "vector" : "plain");
  }

  private static Path home(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
