package org.honegumi.ui.fix;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.edit.fix.Flaw;
import org.honegumi.stb.edit.fix.Offer;
import org.honegumi.stb.edit.fix.QuickFix;
import org.honegumi.stb.edit.fix.QuickFixes;
import org.honegumi.ui.Texts;
import org.honegumi.ui.editor.StbEditor;
import org.honegumi.ui.session.Validation;
import org.jspecify.annotations.Nullable;

/** The quick fixes for a selection, as menu items. */
public final class FixMenu {
  /** The platform's command, which has Ctrl+1. */
  public static final String COMMAND =
      "org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals";

  private static final int MOST_ITEMS = 20;
  private static final List<QuickFix> FIXES =
      Stream.concat(Stream.of(new TakeSizeFromName(), new ChooseGrade()), QuickFixes.ALL.stream())
          .toList();

  private FixMenu() {}

  /** Adds an item for each fix of the chosen flaws, or one that says why there is none. */
  public static void fill(
      IMenuManager menu, StbEditor editor, Function<Validation, List<Flaw>> chosen) {
    Validation validation = editor.session().validation().orElse(null);
    if (validation == null) {
      note(menu, Texts.of(editor.session().model().isPresent() ? "fix.checking" : "fix.none"));
      return;
    }
    StbDocument document = validation.revision().model().document();
    List<Offer> offers =
        Offer.all(FIXES, chosen.apply(validation), document, validation.references());
    // Those that mend the most are not to be crowded out.
    List<Offer> widest =
        offers.stream()
            .sorted(Comparator.comparingInt(offer -> -offer.flaws().size()))
            .limit(MOST_ITEMS)
            .toList();
    offers.stream()
        .filter(widest::contains)
        .forEach(offer -> menu.add(new FixAction(editor, validation, offer)));
    if (offers.isEmpty()) {
      note(menu, Texts.of("fix.none"));
    } else if (offers.size() > MOST_ITEMS) {
      note(menu, Texts.of("fix.more", offers.size() - MOST_ITEMS));
    }
  }

  /** An item that only informs. */
  public static void note(IMenuManager menu, String text) {
    Action note = new Action(text) {};
    note.setEnabled(false);
    menu.add(note);
  }

  /** Makes Ctrl+1 in a part open its tree's context menu, which starts with the fixes. */
  public static void openOnKey(IWorkbenchPartSite site, Tree tree) {
    site.getService(IHandlerService.class)
        .activateHandler(
            COMMAND,
            new AbstractHandler() {
              @Override
              public @Nullable Object execute(ExecutionEvent event) {
                if (tree.getSelectionCount() > 0) {
                  Rectangle row = tree.getSelection()[0].getBounds();
                  tree.getMenu().setLocation(tree.toDisplay(row.x, row.y + row.height));
                  tree.getMenu().setVisible(true);
                }
                return null;
              }
            });
  }
}
