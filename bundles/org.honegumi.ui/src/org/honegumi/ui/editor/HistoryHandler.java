package org.honegumi.ui.editor;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.honegumi.ui.session.EditableModel;
import org.honegumi.ui.session.ModelSession;
import org.jspecify.annotations.Nullable;

/** Undo or Redo in a model's history, for any part that shows the model. */
public final class HistoryHandler extends AbstractHandler {
  private final ModelSession session;
  private final Predicate<CommandStack> possible;
  private final Consumer<CommandStack> step;
  private final Consumer<ModelSession.Change> listener = _ -> update();

  private HistoryHandler(
      ModelSession session, Predicate<CommandStack> possible, Consumer<CommandStack> step) {
    this.session = session;
    this.possible = possible;
    this.step = step;
    session.addListener(listener);
    update();
  }

  /** For as long as the site's part is active. */
  public static void activate(IWorkbenchSite site, ModelSession session) {
    IHandlerService handlers = site.getService(IHandlerService.class);
    handlers.activateHandler(
        IWorkbenchCommandConstants.EDIT_UNDO,
        new HistoryHandler(session, CommandStack::canUndo, CommandStack::undo));
    handlers.activateHandler(
        IWorkbenchCommandConstants.EDIT_REDO,
        new HistoryHandler(session, CommandStack::canRedo, CommandStack::redo));
  }

  private void update() {
    setBaseEnabled(session.model().map(EditableModel::history).filter(possible).isPresent());
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    session.model().map(EditableModel::history).filter(possible).ifPresent(step);
    return null;
  }

  @Override
  public void dispose() {
    session.removeListener(listener);
  }
}
