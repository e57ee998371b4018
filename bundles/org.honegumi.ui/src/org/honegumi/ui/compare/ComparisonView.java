package org.honegumi.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Location;
import org.honegumi.ui.Banner;
import org.honegumi.ui.Findings;
import org.honegumi.ui.Icon;
import org.honegumi.ui.MenuItems;
import org.honegumi.ui.TextFilter;
import org.honegumi.ui.Texts;
import org.honegumi.ui.editor.StbEditor;
import org.honegumi.ui.files.FileOpener;
import org.jspecify.annotations.Nullable;

/** What was added, removed and changed between two models. */
public final class ComparisonView extends ViewPart {
  public static final String ID = "org.honegumi.ui.comparison";

  /** In ms. Files outside the workspace send no events. */
  private static final int WATCH_INTERVAL = 700;

  private final Action again = tool("compare.again", Icon.REFRESH, () -> repeat(false));
  private final Action swap = tool("compare.swap", Icon.SWAP, () -> repeat(true));
  private final Action cancel = tool("compare.cancel", Icon.CANCEL, this::cancel);
  private @Nullable Controls controls;
  private @Nullable ComparisonRun run;
  private List<Row> rows = List.of();

  private record Controls(Banner banner, Text filter, DifferenceTree tree) {}

  /** Shows the view, and starts comparing in it. */
  public static ComparisonView compare(IWorkbenchPage page, Source before, Source after)
      throws PartInitException {
    ComparisonView view = (ComparisonView) page.showView(ID);
    view.start(before, after);
    return view;
  }

  private static Action tool(String labelKey, Icon icon, Runnable work) {
    Action action = MenuItems.action(labelKey, work);
    action.setImageDescriptor(icon.descriptor());
    return action;
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
    Banner banner = new Banner(parent);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(banner.control());
    Text filter = TextFilter.field(parent);
    GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(filter);
    DifferenceTree tree = new DifferenceTree(parent);
    controls = new Controls(banner, filter, tree);
    filter.addModifyListener(_ -> tree.show(rows, TextFilter.of(filter.getText())));
    tree.viewer().addDoubleClickListener(_ -> selectedRow().ifPresent(row -> reveal(row, true)));

    Action copy = MenuItems.action("menu.copy", () -> copy(tree.selectedText()));
    IActionBars bars = getViewSite().getActionBars();
    bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
    Stream.of(again, swap, cancel).forEach(bars.getToolBarManager()::add);
    MenuItems.attach(
        tree.viewer().getControl(),
        menu -> {
          selectedRow().ifPresent(row -> addRevealing(menu, row));
          Stream.of(copy, again, swap).forEach(menu::add);
        });
    refresh();
    watch();
  }

  private void addRevealing(IMenuManager menu, Row row) {
    if (row.before() != null) {
      menu.add(MenuItems.action("compare.show-before", () -> reveal(row, false)));
    }
    if (row.after() != null) {
      menu.add(MenuItems.action("compare.show-after", () -> reveal(row, true)));
    }
    menu.add(new Separator());
  }

  private void start(Source before, Source after) {
    cancel();
    run = new ComparisonRun(before, after, this::refresh);
    refresh();
  }

  private void repeat(boolean swapped) {
    if (run != null) {
      Source before = run.before().current();
      Source after = run.after().current();
      start(swapped ? after : before, swapped ? before : after);
    }
  }

  private void cancel() {
    if (run != null) {
      run.cancel();
    }
  }

  private void watch() {
    if (controls != null) {
      if (run != null && controls.filter().isVisible()) {
        run.checkStaleness();
      }
      controls.filter().getDisplay().timerExec(WATCH_INTERVAL, this::watch);
    }
  }

  private void refresh() {
    if (controls == null) {
      return;
    }
    again.setEnabled(run != null);
    swap.setEnabled(run != null);
    cancel.setEnabled(run != null && run.isRunning());
    Optional<Outcome> outcome = Optional.ofNullable(run).flatMap(ComparisonRun::outcome);
    List<Diagnostic> findings = outcome.map(Outcome::findings).orElse(List.of());
    controls
        .banner()
        .show(
            run == null ? Texts.of("compare.none") : status(run),
            run != null && run.isStale() || !findings.isEmpty());
    controls.banner().control().setToolTipText(run == null ? null : details(run, findings));
    List<Row> now = outcome.map(Outcome::rows).orElse(List.of());
    if (now != rows) {
      rows = now;
      controls.tree().show(rows, TextFilter.of(controls.filter().getText()));
    }
  }

  private static String status(ComparisonRun run) {
    String state;
    if (run.isStale()) {
      state = Texts.of("compare.stale");
    } else if (run.isRunning()) {
      state = Texts.of("compare.running");
    } else {
      state = run.outcome().map(Outcome::status).orElse(Texts.of("status.cancelled"));
    }
    return Texts.of("compare.sides", run.before().name(), run.after().name(), state);
  }

  private static String details(ComparisonRun run, List<Diagnostic> findings) {
    return Texts.of(
            "compare.details", run.before().path(), run.after().path(), Findings.text(findings))
        .strip();
  }

  private Optional<Row> selectedRow() {
    return controls != null
            && controls.tree().viewer().getStructuredSelection().getFirstElement()
                instanceof Row row
        ? Optional.of(row)
        : Optional.empty();
  }

  /** An element that is on one side only is shown there. */
  private void reveal(Row row, boolean preferAfter) {
    boolean inAfter = row.before() == null || preferAfter && row.after() != null;
    Location place = inAfter ? row.after() : row.before();
    if (run != null && place != null) {
      FileOpener.open(
          getSite().getPage(),
          List.of((inAfter ? run.after() : run.before()).current().path()),
          opened -> {
            if (opened instanceof StbEditor editor) {
              editor.reveal(place);
            }
          });
    }
  }

  private void copy(String text) {
    Clipboard clipboard = new Clipboard(getSite().getShell().getDisplay());
    try {
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }

  @Override
  public void setFocus() {
    if (controls != null) {
      controls.tree().viewer().getControl().setFocus();
    }
  }

  @Override
  public void dispose() {
    controls = null;
    cancel();
    super.dispose();
  }
}
