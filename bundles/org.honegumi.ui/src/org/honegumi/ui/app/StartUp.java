package org.honegumi.ui.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IWorkbenchPage;
import org.honegumi.ui.Background;
import org.honegumi.ui.Texts;
import org.honegumi.ui.files.FileOpener;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** Copies the examples on a first start, and opens the files named on the command line. */
final class StartUp {
  private static final String EXAMPLES_COPIED = "examplesCopied";
  private static final String FIRST_MODEL = "office/office.stb";

  private StartUp() {}

  static void run(IWorkbenchPage page) {
    List<Path> named =
        Stream.of(System.getProperty("honegumi.open", "").split(File.pathSeparator))
            .filter(path -> !path.isEmpty())
            .map(Path::of)
            .toList();
    Background.job(
            "Start",
            monitor -> {
              Optional<Path> example = copyExamplesOnce(monitor);
              FileOpener.open(page, named.isEmpty() ? example.stream().toList() : named, _ -> {});
            })
        .schedule();
  }

  /** The model to show first, if this is the first start. */
  private static Optional<Path> copyExamplesOnce(IProgressMonitor monitor) throws CoreException {
    String examples = System.getProperty("honegumi.examples", "");
    Preferences settings = InstanceScope.INSTANCE.getNode("org.honegumi.ui");
    IProject project =
        ResourcesPlugin.getWorkspace().getRoot().getProject(Texts.of("project.examples"));
    if (examples.isEmpty() || settings.getBoolean(EXAMPLES_COPIED, false) || project.exists()) {
      return Optional.empty();
    }
    project.create(null);
    project.open(null);
    Path target = project.getLocation().toPath();
    try {
      copy(Path.of(examples), target);
      settings.putBoolean(EXAMPLES_COPIED, true);
      settings.flush();
    } catch (IOException | BackingStoreException failure) {
      throw new CoreException(Status.error(Texts.of("examples.failed", examples), failure));
    }
    project.refreshLocal(IResource.DEPTH_INFINITE, monitor);
    return Optional.of(target.resolve(FIRST_MODEL));
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file));
        if (!Files.exists(copy)) {
          Files.createDirectories(copy.getParent());
          // Not Files.copy: the copies must be writable where the installation is not.
          Files.write(copy, Files.readAllBytes(file));
        }
      }
    }
  }
}
