package org.honegumi.ui.session;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.honegumi.loads.LoadScripts;
import org.honegumi.ui.files.FileKind;
import org.honegumi.workflow.Workflow;
import org.jspecify.annotations.Nullable;

/**
 * The scripts beside a model.
 *
 * @param likeliest the one to use until the user chooses, or null where none is for this model
 */
record ScriptSearch(List<IFile> all, @Nullable IFile likeliest) {
  static ScriptSearch beside(DiskFile model) throws CoreException {
    IContainer folder = model.resource().getParent();
    if (!folder.isAccessible()) {
      return new ScriptSearch(List.of(), null);
    }
    List<IFile> all =
        Stream.of(folder.members())
            .filter(member -> member instanceof IFile && FileKind.SCRIPT.matches(member.getName()))
            .map(IFile.class::cast)
            .toList();
    if (all.isEmpty()) {
      return new ScriptSearch(all, null);
    }
    Set<String> naming =
        Workflow.scriptsFor(model.path()).stream()
            .map(path -> path.getFileName().toString())
            .collect(Collectors.toSet());
    String stem = FileKind.stem(model.resource().getName());
    // A namesake counts even if its model line is broken: passing it over would drop its loads.
    Predicate<IFile> isNamesake = script -> FileKind.stem(script.getName()).equals(stem);
    Optional<IFile> likeliest =
        all.stream()
            .filter(
                script ->
                    naming.contains(script.getName())
                        || isNamesake.test(script) && namesNoModel(script))
            .min(Comparator.comparing(script -> !isNamesake.test(script)));
    return new ScriptSearch(all, likeliest.orElse(null));
  }

  private static boolean namesNoModel(IFile script) {
    return new ScriptSource(script, script.getLocation().toPath(), null)
        .tryRead()
        .flatMap(LoadScripts::modelPath)
        .isEmpty();
  }
}
