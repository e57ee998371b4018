package org.honegumi.ui.tests;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** Answers modal dialogs, which block the test that opens them. */
final class Dialogs {
  private static final int POLL_MILLISECONDS = 30;

  private Dialogs() {}

  /** Does something that opens a dialog, presses a button there, and returns the dialog's text. */
  static String answer(String title, String button, Runnable opener) {
    return fillIn(title, _ -> {}, button, opener);
  }

  static String fillIn(String title, Consumer<Shell> filler, String button, Runnable opener) {
    CompletableFuture<String> text = new CompletableFuture<>();
    poll(
        title,
        text,
        dialog -> {
          filler.accept(dialog);
          String shown =
              Workbench.controls(dialog, Label.class).stream()
                  .map(Label::getText)
                  .collect(Collectors.joining("\n"));
          press(dialog, button);
          return shown;
        });
    try {
      opener.run();
      Workbench.await("the dialog " + title, text::isDone);
      return text.join();
    } finally {
      text.cancel(false);
    }
  }

  private static void poll(
      String title, CompletableFuture<String> outcome, Function<Shell, String> user) {
    Display.getCurrent()
        .timerExec(
            POLL_MILLISECONDS,
            () -> {
              Optional<Shell> dialog =
                  Stream.of(Display.getCurrent().getShells())
                      .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                      .reduce((_, last) -> last);
              if (dialog.isPresent()) {
                try {
                  outcome.complete(user.apply(dialog.get()));
                } catch (RuntimeException | AssertionError failure) {
                  outcome.completeExceptionally(failure);
                  dialog.get().close();
                }
              } else if (!outcome.isDone()) {
                poll(title, outcome, user);
              }
            });
  }

  private static void press(Shell dialog, String text) {
    Workbench.controls(dialog, Button.class).stream()
        .filter(button -> button.getText().replace("&", "").equals(text) && button.isEnabled())
        .findFirst()
        .orElseThrow(() -> new AssertionError("No button " + text))
        .notifyListeners(SWT.Selection, new Event());
  }
}
