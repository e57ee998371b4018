package org.honegumi.ui;

import org.eclipse.core.runtime.IProgressMonitor;
import org.honegumi.core.Progress;

/** Shows the stages of long work on a progress monitor, and takes cancelling from it. */
public record MonitorProgress(IProgressMonitor monitor) implements Progress {
  @Override
  public void stage(String description) {
    monitor.subTask(description);
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled();
  }
}
