package org.honegumi.ui;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.services.IServiceLocator;

/** Items for context menus. */
public final class MenuItems {
  private MenuItems() {}

  /** A workbench command under our own text. */
  public static IContributionItem command(IServiceLocator site, String command, String labelKey) {
    CommandContributionItemParameter parameter =
        new CommandContributionItemParameter(
            site, null, command, CommandContributionItem.STYLE_PUSH);
    parameter.label = Texts.of(labelKey);
    return new CommandContributionItem(parameter);
  }

  public static Action action(String labelKey, Runnable work) {
    return new Action(Texts.of(labelKey)) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  /** Gives a control a context menu that is filled each time it opens. */
  public static void attach(Control control, IMenuListener filler) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(filler);
    control.setMenu(menu.createContextMenu(control));
  }
}
