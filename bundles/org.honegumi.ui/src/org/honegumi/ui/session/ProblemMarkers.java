package org.honegumi.ui.session;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Location;
import org.honegumi.core.Severity;
import org.honegumi.ui.Background;
import org.honegumi.ui.files.FileKind;

/** Shows one open model's diagnostics in the Problems view. Any thread may call it. */
public final class ProblemMarkers {
  public static final String TYPE = "org.honegumi.ui.problem";
  public static final String CODE = "code";
  public static final String ELEMENT = "element";
  private static final String FILE = "file";

  private final Map<Problem, IMarker> shown = new HashMap<>();
  private List<Problem> ofModel = List.of();
  private List<Problem> ofAnalysis = List.of();
  private List<Problem> ofExport = List.of();
  private boolean closed;

  private record Problem(IFile file, Diagnostic diagnostic) {}

  /** The diagnostic that a marker shows. */
  public static Diagnostic diagnostic(IMarker marker) {
    return new Diagnostic(
        switch (marker.getAttribute(IMarker.SEVERITY, IMarker.SEVERITY_INFO)) {
          case IMarker.SEVERITY_ERROR -> Severity.ERROR;
          case IMarker.SEVERITY_WARNING -> Severity.WARNING;
          default -> Severity.INFO;
        },
        marker.getAttribute(CODE, ""),
        new Location(
            marker.getAttribute(FILE, ""),
            marker.getAttribute(IMarker.LINE_NUMBER, 0),
            marker.getAttribute(ELEMENT, "")),
        marker.getAttribute(IMarker.MESSAGE, ""));
  }

  /** Replaces what the reader and the model's checks found. */
  synchronized void showModel(IFile model, List<Diagnostic> diagnostics) throws CoreException {
    ofModel = diagnostics.stream().map(diagnostic -> new Problem(model, diagnostic)).toList();
    update();
  }

  /** Replaces what the last analysis or export found. */
  synchronized void showAnalysis(AnalysisInput input, List<Diagnostic> diagnostics)
      throws CoreException {
    ofAnalysis = newProblems(input, diagnostics);
    ofExport = List.of();
    update();
  }

  /** Replaces what the last export found. The warnings of the results on show stay. */
  public synchronized void showExport(AnalysisInput input, List<Diagnostic> diagnostics)
      throws CoreException {
    ofExport = newProblems(input, diagnostics);
    update();
  }

  /** The model's own problems go as soon as they are mended, and must not linger in a copy. */
  private List<Problem> newProblems(AnalysisInput input, List<Diagnostic> diagnostics) {
    Set<Problem> known = new HashSet<>(ofModel);
    ScriptSource script = input.script();
    return diagnostics.stream()
        .map(
            diagnostic ->
                new Problem(
                    script != null && script.isPlaceOf(diagnostic) ? script.file() : input.file(),
                    diagnostic))
        .filter(problem -> !known.contains(problem))
        .toList();
  }

  /** The lines of an edited script are no longer those that the analysis spoke of. */
  synchronized void forget(IFile script) throws CoreException {
    ofAnalysis = ofAnalysis.stream().filter(problem -> !problem.file().equals(script)).toList();
    ofExport = ofExport.stream().filter(problem -> !problem.file().equals(script)).toList();
    update();
  }

  void close() {
    Background.job("Remove problems", _ -> clear()).schedule();
  }

  private synchronized void clear() throws CoreException {
    closed = true;
    update();
  }

  private void update() throws CoreException {
    Set<Problem> wanted = new LinkedHashSet<>();
    if (!closed) {
      wanted.addAll(ofModel);
      wanted.addAll(ofAnalysis);
      wanted.addAll(ofExport);
    }
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    ICoreRunnable change =
        _ -> {
          for (Problem problem : List.copyOf(shown.keySet())) {
            if (!wanted.contains(problem) || !shown.get(problem).exists()) {
              shown.remove(problem).delete();
            }
          }
          for (Problem problem : wanted) {
            if (!shown.containsKey(problem)
                && problem.file().exists()
                && !isShownByScriptEditor(problem)) {
              shown.put(
                  problem, problem.file().createMarker(TYPE, attributes(problem.diagnostic())));
            }
          }
        };
    workspace.run(change, null, IWorkspace.AVOID_UPDATE, null);
  }

  private static boolean isShownByScriptEditor(Problem problem) throws CoreException {
    Diagnostic diagnostic = problem.diagnostic();
    return FileKind.SCRIPT.matches(problem.file().getName())
        && Stream.of(problem.file().findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
            .anyMatch(
                marker ->
                    marker.getAttribute(IMarker.LINE_NUMBER, 0) == diagnostic.location().line()
                        && marker
                            .getAttribute(IMarker.MESSAGE, "")
                            .startsWith(diagnostic.message()));
  }

  private static Map<String, Object> attributes(Diagnostic diagnostic) {
    Location location = diagnostic.location();
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(IMarker.MESSAGE, diagnostic.message());
    attributes.put(
        IMarker.SEVERITY,
        switch (diagnostic.severity()) {
          case ERROR -> IMarker.SEVERITY_ERROR;
          case WARNING -> IMarker.SEVERITY_WARNING;
          case INFO -> IMarker.SEVERITY_INFO;
        });
    attributes.put(CODE, diagnostic.code());
    attributes.put(ELEMENT, location.element());
    attributes.put(FILE, location.file());
    attributes.put(IMarker.USER_EDITABLE, false);
    if (location.line() > 0) {
      attributes.put(IMarker.LINE_NUMBER, location.line());
    }
    return attributes;
  }
}
