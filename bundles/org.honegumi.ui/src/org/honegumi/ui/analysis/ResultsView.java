package org.honegumi.ui.analysis;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.honegumi.ui.Texts;
import org.honegumi.ui.editor.StbEditor;
import org.honegumi.ui.session.ModelSession;
import org.honegumi.ui.session.Results;
import org.jspecify.annotations.Nullable;

/** The assumptions and the storey results of the model whose editor was last in front. */
public final class ResultsView extends ViewPart implements IPartListener2 {
  public static final String ID = "org.honegumi.ui.results";

  private final Consumer<ModelSession.Change> listener = _ -> refresh();
  private @Nullable StbEditor editor;
  private @Nullable Results shown;
  private @Nullable Controls controls;

  private record Controls(StatusBanner banner, StoryTable stories, Text assumptions) {}

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    StatusBanner banner = new StatusBanner(parent);
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    controls =
        new Controls(
            banner,
            new StoryTable(sash),
            new Text(sash, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
    IWorkbenchPage page = getSite().getPage();
    page.addPartListener(this);
    follow(page.getActiveEditor() instanceof StbEditor active ? active : null);
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    partBroughtToTop(part);
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof StbEditor front) {
      follow(front);
    }
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (part.getPart(false) == editor) {
      follow(null);
    }
  }

  private void follow(@Nullable StbEditor front) {
    if (editor != null) {
      editor.session().removeListener(listener);
    }
    editor = front;
    if (front != null) {
      front.session().addListener(listener);
    }
    refresh();
  }

  private void refresh() {
    if (controls == null) {
      return;
    }
    ModelSession session = editor == null ? null : editor.session();
    Results results = session == null ? null : session.analysis().results().orElse(null);
    setPartName(
        session == null
            ? Texts.of("results.title")
            : Texts.of("results.title-of", session.file().resource().getName()));
    controls.banner().show(session);
    if (results != shown) {
      shown = results;
      controls.stories().show(results == null ? List.of() : results.analysis().stories());
      controls
          .assumptions()
          .setText(results == null ? "" : assumptions(results.analysis().assumptions()));
    }
  }

  private static String assumptions(List<String> all) {
    return all.isEmpty()
        ? Texts.of("results.no-assumptions")
        : Texts.of("results.assumptions")
            + all.stream().map(assumption -> "\n• " + assumption).collect(Collectors.joining());
  }

  @Override
  public void setFocus() {
    if (controls != null) {
      controls.stories().setFocus();
    }
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(this);
    controls = null;
    follow(null);
    super.dispose();
  }
}
