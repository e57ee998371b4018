package org.honegumi.ui.session;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Control;

/** Undo and Redo in a model's history, for any part that shows the model. */
public final class HistoryActions {
  private final ModelSession session;
  private final Step undo = new Step(CommandStack::canUndo, CommandStack::undo);
  private final Step redo = new Step(CommandStack::canRedo, CommandStack::redo);

  /** They follow the session for as long as {@code owner} lives. */
  public HistoryActions(ModelSession session, Control owner) {
    this.session = session;
    session.follow(owner, _ -> update());
    update();
  }

  public IAction undo() {
    return undo;
  }

  public IAction redo() {
    return redo;
  }

  private void update() {
    undo.setEnabled(undo.history().isPresent());
    redo.setEnabled(redo.history().isPresent());
  }

  private final class Step extends Action {
    private final Predicate<CommandStack> possible;
    private final Consumer<CommandStack> step;

    Step(Predicate<CommandStack> possible, Consumer<CommandStack> step) {
      this.possible = possible;
      this.step = step;
    }

    /** The history, if this step can be taken in it. */
    Optional<? extends CommandStack> history() {
      return session.model().map(EditableModel::history).filter(possible);
    }

    @Override
    public void run() {
      history().ifPresent(step);
    }
  }
}
