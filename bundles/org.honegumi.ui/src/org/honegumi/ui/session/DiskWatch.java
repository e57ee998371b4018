package org.honegumi.ui.session;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.honegumi.ui.Background;
import org.honegumi.ui.Texts;
import org.honegumi.ui.UiThread;

/** Follows what happens to an open model's file outside its editor. */
final class DiskWatch implements IResourceChangeListener {
  private final ModelSession session;
  private final Job compare;
  private boolean asking;
  private boolean disposed;

  DiskWatch(ModelSession session) {
    this.session = session;
    compare =
        Background.job(
            "Compare with disk",
            _ -> {
              if (session.file().hasChanged()) {
                UiThread.later(this::changed);
              }
            });
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    IResourceDelta delta = event.getDelta().findMember(session.file().resource().getFullPath());
    if (delta == null) {
      return;
    }
    if ((delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
      IFile moved = ResourcesPlugin.getWorkspace().getRoot().getFile(delta.getMovedToPath());
      UiThread.later(() -> session.moveTo(session.file().at(moved)));
    } else if (delta.getKind() == IResourceDelta.REMOVED) {
      UiThread.later(() -> session.tell(ModelSession.Change.FILE));
    } else if (delta.getKind() == IResourceDelta.ADDED
        || (delta.getFlags() & IResourceDelta.CONTENT) != 0) {
      compare.schedule();
    }
  }

  private void changed() {
    if (!disposed && !asking && (!session.isDirty() || userGivesUpEdits())) {
      session.load();
    }
  }

  private boolean userGivesUpEdits() {
    asking = true;
    try {
      Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
      String message = Texts.of("disk.changed", session.file().resource().getName());
      return new MessageDialog(
                  shell,
                  Texts.of("disk.title"),
                  null,
                  message,
                  MessageDialog.WARNING,
                  1,
                  Texts.of("button.reload"),
                  Texts.of("button.keep"))
              .open()
          == 0;
    } finally {
      asking = false;
    }
  }

  void dispose() {
    disposed = true;
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
  }
}
