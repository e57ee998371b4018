package org.honegumi.ui.loads;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.honegumi.loads.LoadScripts;
import org.honegumi.loads.Script;
import org.honegumi.loads.problems.Problem;

/** Checks one open script in the background, and puts its problems on its file. */
final class ScriptCheck extends Job {
  private static final long TYPING_PAUSE_MS = 200;

  private final OpenScript script;
  private volatile Optional<Path> model = Optional.empty();
  private volatile boolean closed;

  ScriptCheck(OpenScript script) {
    super(script.path().toString());
    this.script = script;
    setSystem(true);
  }

  OpenScript script() {
    return script;
  }

  void request() {
    cancel();
    schedule(TYPING_PAUSE_MS);
  }

  /** Unsaved edits go with the editor, so the last check is of the file. */
  void close() {
    closed = true;
    cancel();
    if (!PlatformUI.getWorkbench().isClosing()) {
      request();
    }
  }

  /** Whether a change in the workspace touches the script's model. */
  boolean dependsOn(IResourceDelta change) {
    IPath location = change.getResource().getLocation();
    boolean markersOnly =
        change.getKind() == IResourceDelta.CHANGED && change.getFlags() == IResourceDelta.MARKERS;
    return (!markersOnly && location != null && model.equals(Optional.of(location.toPath())))
        || Arrays.stream(change.getAffectedChildren()).anyMatch(this::dependsOn);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Optional<Script> text = closed ? script.textAfterClosing() : Optional.of(script.text());
    model = text.flatMap(LoadScripts::modelPath);
    List<Problem> problems = text.map(OpenScript.SERVICES::check).orElse(List.of());
    if (monitor.isCanceled()) {
      return Status.CANCEL_STATUS;
    }
    script.workspaceFile().ifPresent(file -> ScriptMarkers.replace(file, problems));
    return Status.OK_STATUS;
  }
}
