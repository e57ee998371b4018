package org.honegumi.ui.loads;

import java.util.Optional;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.jspecify.annotations.Nullable;

/** Has a script checked again whenever its text or its model's file changes. */
public final class ScriptReconciler
    implements IReconciler, ITextInputListener, IDocumentListener, IResourceChangeListener {
  private @Nullable ITextViewer viewer;
  private volatile @Nullable ScriptCheck check;

  @Override
  public void install(ITextViewer installed) {
    viewer = installed;
    installed.addTextInputListener(this);
    inputDocumentChanged(null, installed.getDocument());
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
  }

  @Override
  public void uninstall() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
    if (viewer != null) {
      viewer.removeTextInputListener(this);
      viewer = null;
    }
    stop();
  }

  @Override
  public void inputDocumentAboutToBeChanged(@Nullable IDocument old, @Nullable IDocument next) {
    stop();
  }

  @Override
  public void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument next) {
    stop();
    Optional.ofNullable(next).flatMap(OpenScript::of).ifPresent(this::start);
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    // Only the changed text matters.
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    if (check instanceof ScriptCheck running) {
      running.request();
    }
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    if (check instanceof ScriptCheck running && running.dependsOn(event.getDelta())) {
      running.request();
    }
  }

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  private void start(OpenScript script) {
    ScriptCheck started = new ScriptCheck(script);
    check = started;
    script.document().addDocumentListener(this);
    started.schedule();
  }

  private void stop() {
    if (check instanceof ScriptCheck running) {
      check = null;
      running.script().document().removeDocumentListener(this);
      running.close();
    }
  }
}
