package org.honegumi.ui.editor;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.honegumi.stb.edit.NewChild;
import org.honegumi.stb.model.StBridge;
import org.honegumi.ui.Texts;
import org.honegumi.ui.session.EditableModel;
import org.honegumi.ui.session.ModelSession;
import org.jspecify.annotations.Nullable;

/** New Child and Delete, in the tree's context menu and on the Delete key. */
final class TreeCommands {
  private final ModelTree tree;
  private final ModelSession session;

  private TreeCommands(ModelTree tree, ModelSession session) {
    this.tree = tree;
    this.session = session;
  }

  static void install(ModelTree tree, ModelSession session, IEditorSite site) {
    TreeCommands commands = new TreeCommands(tree, session);
    site.getService(IHandlerService.class)
        .activateHandler(IWorkbenchCommandConstants.EDIT_DELETE, commands.new DeleteHandler());
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(_ -> commands.fill(menu, site));
    Control control = tree.viewer().getControl();
    control.setMenu(menu.createContextMenu(control));
  }

  private void fill(MenuManager menu, IEditorSite site) {
    List<EObject> selected = tree.selection();
    MenuManager children = new MenuManager(Texts.of("menu.new-child"));
    if (selected.size() == 1) {
      session
          .model()
          .ifPresent(
              model ->
                  NewChild.offeredFor(selected.getFirst(), model.domain())
                      .forEach(child -> children.add(action(child, model))));
    }
    menu.add(children);
    menu.add(item(site, IWorkbenchCommandConstants.EDIT_DELETE, "menu.delete"));
    menu.add(new Separator());
    menu.add(item(site, IWorkbenchCommandConstants.EDIT_UNDO, "menu.undo"));
    menu.add(item(site, IWorkbenchCommandConstants.EDIT_REDO, "menu.redo"));
  }

  private static Action action(NewChild child, EditableModel model) {
    return new Action(child.elementName()) {
      @Override
      public void run() {
        model.execute(Texts.of("command.new", child.elementName()), child.command(model.domain()));
      }
    };
  }

  private static CommandContributionItem item(IEditorSite site, String command, String labelKey) {
    CommandContributionItemParameter parameter =
        new CommandContributionItemParameter(
            site, null, command, CommandContributionItem.STYLE_PUSH);
    parameter.label = Texts.of(labelKey);
    return new CommandContributionItem(parameter);
  }

  private final class DeleteHandler extends AbstractHandler {
    DeleteHandler() {
      setBaseEnabled(false);
      tree.viewer()
          .addSelectionChangedListener(
              _ ->
                  setBaseEnabled(
                      !tree.selection().isEmpty()
                          && tree.selection().stream().noneMatch(StBridge.class::isInstance)));
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
      List<EObject> doomed = EcoreUtil.filterDescendants(tree.selection());
      session
          .model()
          .ifPresent(
              model ->
                  model.execute(
                      Texts.of("command.delete"), RemoveCommand.create(model.domain(), doomed)));
      return null;
    }
  }
}
