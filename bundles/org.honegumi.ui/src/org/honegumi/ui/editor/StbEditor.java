package org.honegumi.ui.editor;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Location;
import org.honegumi.ui.Background;
import org.honegumi.ui.Texts;
import org.honegumi.ui.UiThread;
import org.honegumi.ui.diagram.DrawingCanvas;
import org.honegumi.ui.properties.ModelPropertiesPage;
import org.honegumi.ui.session.HistoryActions;
import org.honegumi.ui.session.ModelSession;
import org.honegumi.ui.session.ProblemMarkers;
import org.jspecify.annotations.Nullable;

/** Edits an ST-Bridge file as a tree, beside its frame elevations. */
public final class StbEditor extends EditorPart implements IGotoMarker {
  public static final String ID = "org.honegumi.ui.stbEditor";

  private final Consumer<ModelSession.Change> listener = this::sessionChanged;
  private @Nullable ModelSession session;
  private @Nullable EditorBody body;

  /** The model editors that have been shown, in every window. */
  public static Stream<StbEditor> allOpen() {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(page -> Stream.of(page.getEditorReferences()))
        .map(reference -> reference.getEditor(false))
        .filter(editor -> editor instanceof StbEditor open && open.session != null)
        .map(StbEditor.class::cast);
  }

  /** The session of the model that is open from this path. */
  public static Optional<ModelSession> sessionOf(Path file) {
    return allOpen()
        .map(StbEditor::session)
        .filter(open -> open.file().path().equals(file.toAbsolutePath().normalize()))
        .findFirst();
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IFileEditorInput fileInput)
        || fileInput.getFile().getLocation() == null) {
      throw new PartInitException(Texts.of("open.missing", input.getName()));
    }
    IFile file = fileInput.getFile();
    setSite(site);
    setInput(input);
    setPartName(file.getName());
    session =
        sessionOf(file.getLocation().toPath())
            .map(ModelSession::share)
            .orElseGet(() -> new ModelSession(file));
    session.addListener(listener);
  }

  public ModelSession session() {
    return Objects.requireNonNull(session);
  }

  @Override
  public void createPartControl(Composite parent) {
    body = new EditorBody(parent, this);
    HistoryActions history = new HistoryActions(session(), parent);
    IHandlerService handlers = getSite().getService(IHandlerService.class);
    handlers.activateHandler(
        IWorkbenchCommandConstants.EDIT_UNDO, new ActionHandler(history.undo()));
    handlers.activateHandler(
        IWorkbenchCommandConstants.EDIT_REDO, new ActionHandler(history.redo()));
  }

  public DrawingCanvas canvas() {
    return Objects.requireNonNull(body).canvas();
  }

  /** Selects an element in the tree, and so in Properties and the elevation. */
  public void select(EObject element) {
    Objects.requireNonNull(body).select(element);
  }

  private void sessionChanged(ModelSession.Change change) {
    if (change == ModelSession.Change.FILE) {
      IFile file = session().file().resource();
      if (!file.exists() && !isDirty()) {
        getSite().getPage().closeEditor(this, false);
        return;
      }
      setPartName(file.getName());
      setInputWithNotify(new FileEditorInput(file));
    }
    firePropertyChange(PROP_DIRTY);
  }

  @Override
  public String getTitleToolTip() {
    return session == null ? "" : session.file().path().toString();
  }

  @Override
  public boolean isDirty() {
    return session != null && session.isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // Cancelling keeps an editor open that was being saved in order to close it.
    if (!new ModelSaver(session(), getSite().getShell()).save()) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    new ModelSaver(session(), getSite().getShell()).askAndSaveAs();
  }

  @Override
  public void gotoMarker(IMarker marker) {
    Diagnostic diagnostic = ProblemMarkers.diagnostic(marker);
    session()
        .validation()
        .flatMap(checked -> checked.subjects().of(diagnostic).stream().findFirst())
        .ifPresentOrElse(subject -> select(subject.object()), () -> reveal(diagnostic.location()));
  }

  /** Selects the element at a place, as soon as the file has been read. */
  public void reveal(Location place) {
    session()
        .whenLoaded(
            () ->
                session()
                    .model()
                    .ifPresent(
                        model ->
                            Background.job(
                                    "Find element",
                                    _ ->
                                        model
                                            .read(document -> ElementSearch.at(place, document))
                                            .ifPresent(
                                                element -> UiThread.later(() -> select(element))))
                                .schedule()));
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    return type == IPropertySheetPage.class
        ? type.cast(new ModelPropertiesPage(session()))
        : super.getAdapter(type);
  }

  @Override
  public void setFocus() {
    if (body != null) {
      body.takeFocus();
    }
  }

  @Override
  public void dispose() {
    if (session != null) {
      session.removeListener(listener);
      session.release();
    }
    super.dispose();
  }
}
