package org.honegumi.ui.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.honegumi.ui.Background;
import org.honegumi.ui.Texts;
import org.honegumi.ui.UiThread;
import org.honegumi.ui.diagram.Selector;
import org.honegumi.ui.files.FileDialogs;
import org.honegumi.ui.files.FileKind;
import org.honegumi.ui.files.WorkspaceFiles;
import org.honegumi.ui.session.ModelSession;
import org.honegumi.ui.session.SessionAnalysis;

/** Shows which script the model is analysed with, and lets the user take another or none. */
public final class ScriptSelector {
  private final SessionAnalysis analysis;
  private final ModelSession session;
  private final Selector selector;
  private final Shell shell;
  private List<IFile> scripts = List.of();

  public ScriptSelector(Composite parent, ModelSession session) {
    this.session = session;
    analysis = session.analysis();
    shell = parent.getShell();
    selector = new Selector(parent, Texts.of("script.label"), 190, this::chosen);
  }

  public void refresh() {
    scripts = analysis.scripts();
    List<String> names = new ArrayList<>(List.of(Texts.of("script.none")));
    scripts.forEach(script -> names.add(name(script, session)));
    names.add(Texts.of("script.other"));
    selector.offer(names, 0);
    selector.select(1 + analysis.script().map(scripts::indexOf).orElse(-1));
  }

  /** With its folder, for a script that is not beside the model. */
  public static String name(IFile script, ModelSession session) {
    boolean beside = script.getParent().equals(session.file().resource().getParent());
    return beside ? script.getName() : script.getParent().getName() + "/" + script.getName();
  }

  private void chosen() {
    int index = selector.index() - 1;
    if (index < scripts.size()) {
      analysis.choose(index < 0 ? null : scripts.get(index));
      return;
    }
    refresh();
    for (Path path :
        FileDialogs.open(
            shell,
            Texts.of("open.title"),
            session.file().path().getParent(),
            SWT.SINGLE,
            FileKind.SCRIPT)) {
      Background.job(
              "Link script",
              _ -> {
                IFile script = WorkspaceFiles.of(path);
                UiThread.later(() -> analysis.choose(script));
              })
          .schedule();
    }
  }
}
