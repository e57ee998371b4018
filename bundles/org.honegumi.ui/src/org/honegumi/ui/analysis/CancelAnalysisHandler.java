package org.honegumi.ui.analysis;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.honegumi.ui.session.SessionAnalysis;
import org.jspecify.annotations.Nullable;

/** Stops every analysis that is running. */
public final class CancelAnalysisHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Job.getJobManager().cancel(SessionAnalysis.FAMILY);
    return null;
  }
}
