package org.honegumi.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.honegumi.ui.Background;
import org.honegumi.ui.MonitorProgress;
import org.honegumi.ui.Texts;
import org.honegumi.ui.UiThread;
import org.jspecify.annotations.Nullable;

/** Compares two sources as a job, and then watches whether they change. For the UI thread. */
final class ComparisonRun {
  private final Source before;
  private final Source after;
  private final Runnable changed;
  private final Job job;
  private final Job watch = Background.job("Watch compared files", _ -> lookForChanges());
  private volatile @Nullable Outcome outcome;
  private boolean running = true;
  private boolean stale;

  /** Starts at once; {@code changed} hears when the run ends and when its staleness changes. */
  ComparisonRun(Source before, Source after, Runnable changed) {
    this.before = before;
    this.after = after;
    this.changed = changed;
    job = Background.job(Texts.of("compare.running"), this::compare);
    job.setSystem(false);
    job.addJobChangeListener(IJobChangeListener.onDone(_ -> UiThread.later(this::ended)));
    job.schedule();
  }

  private void compare(IProgressMonitor monitor) {
    monitor.beginTask("", IProgressMonitor.UNKNOWN);
    try {
      outcome = Outcome.of(before, after, new MonitorProgress(monitor));
    } catch (CancellationException _) {
      throw new OperationCanceledException();
    }
  }

  private void ended() {
    running = false;
    changed.run();
    checkStaleness();
  }

  Source before() {
    return before;
  }

  Source after() {
    return after;
  }

  /** Empty while it runs, and after cancelling. */
  Optional<Outcome> outcome() {
    return running ? Optional.empty() : Optional.ofNullable(outcome);
  }

  boolean isRunning() {
    return running;
  }

  boolean isStale() {
    return stale;
  }

  void cancel() {
    job.cancel();
  }

  void checkStaleness() {
    watch.schedule();
  }

  private void lookForChanges() {
    Outcome done = outcome;
    boolean differs = done != null && !done.stamps().equals(List.of(before.stamp(), after.stamp()));
    UiThread.later(
        () -> {
          if (stale != differs) {
            stale = differs;
            changed.run();
          }
        });
  }
}
