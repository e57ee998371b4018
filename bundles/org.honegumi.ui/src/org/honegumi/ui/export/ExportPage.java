package org.honegumi.ui.export;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.honegumi.stb.StbVersion;
import org.honegumi.ui.Texts;
import org.honegumi.ui.analysis.ScriptSelector;
import org.honegumi.ui.editor.StbEditor;
import org.honegumi.ui.files.FileDialogs;
import org.honegumi.ui.files.FileKind;
import org.honegumi.ui.session.ModelSession;
import org.honegumi.workflow.ExportContent;
import org.honegumi.workflow.ModelFiles;
import org.jspecify.annotations.Nullable;

/** Asks for the file, the version and what to include. */
final class ExportPage extends WizardPage {
  private static final List<StbVersion> VERSIONS = List.of(StbVersion.V2_1_0, StbVersion.V2_0_2);

  /** XMI follows the versions in the list, and holds a model of 2.1. */
  private static final int XMI = VERSIONS.size();

  private final ModelSession session;
  private final List<IFile> scripts;
  private @Nullable Fields fields;

  private record Fields(Text file, Combo version, Combo script, Button analysisModel) {}

  /** What the user asked for; the script is null for the model's own loads alone. */
  record Choice(Path file, StbVersion version, @Nullable IFile script, ExportContent content) {}

  ExportPage(ModelSession session) {
    super("export");
    this.session = session;
    scripts = session.analysis().scripts();
    setTitle(Texts.of("export.title"));
    setDescription(Texts.of("export.description", session.file().resource().getName()));
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
    new Label(page, SWT.NONE).setText(Texts.of("export.file"));
    Text file = new Text(page, SWT.BORDER);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(420, SWT.DEFAULT)
        .applyTo(file);
    file.setText(proposal().toString());
    Button browse = new Button(page, SWT.PUSH);
    browse.setText(Texts.of("button.browse"));
    browse.addListener(
        SWT.Selection,
        _ ->
            FileDialogs.save(getShell(), getTitle(), target().orElse(proposal()), FileKind.MODEL)
                .ifPresent(path -> file.setText(path.toString())));

    Stream<String> formats =
        Stream.concat(VERSIONS.stream().map(StbVersion::text), Stream.of(Texts.of("export.xmi")));
    Combo version = combo(page, "export.version", formats, 0);
    version.addListener(SWT.Selection, _ -> nameAfterFormat(file, version));
    Stream<String> names =
        Stream.concat(
            Stream.of(Texts.of("script.none")),
            scripts.stream().map(script -> ScriptSelector.name(script, session)));
    Combo script =
        combo(
            page,
            "export.script",
            names,
            1 + session.analysis().script().map(scripts::indexOf).orElse(-1));
    Button analysisModel = new Button(page, SWT.CHECK);
    analysisModel.setText(Texts.of("export.analysis-model"));
    analysisModel.setSelection(true);
    GridDataFactory.swtDefaults().span(3, 1).applyTo(analysisModel);

    fields = new Fields(file, version, script, analysisModel);
    file.addModifyListener(
        _ -> {
          formatAfterName(version);
          validate();
        });
    setControl(page);
    validate();
  }

  private static Combo combo(Composite page, String labelKey, Stream<String> items, int chosen) {
    new Label(page, SWT.NONE).setText(Texts.of(labelKey));
    Combo combo = new Combo(page, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(chosen);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(combo);
    return combo;
  }

  private static void nameAfterFormat(Text file, Combo version) {
    String name = file.getText().strip();
    String stem = FileKind.MODEL.matches(name) ? FileKind.stem(name) : name;
    file.setText(stem + (version.getSelectionIndex() == XMI ? ".xmi" : ".stb"));
  }

  /** The name decides what is written, so the list must say the same. */
  private void formatAfterName(Combo version) {
    boolean isXmi = target().filter(ModelFiles::isXmi).isPresent();
    if (isXmi != (version.getSelectionIndex() == XMI)) {
      version.select(isXmi ? XMI : 0);
    }
  }

  Choice choice() {
    Fields form = Objects.requireNonNull(fields);
    int format = form.version().getSelectionIndex();
    int script = form.script().getSelectionIndex() - 1;
    return new Choice(
        target().orElseThrow(),
        format == XMI ? StbVersion.V2_1_0 : VERSIONS.get(format),
        script < 0 ? null : scripts.get(script),
        form.analysisModel().getSelection()
            ? ExportContent.WITH_ANALYSIS_MODEL
            : ExportContent.MODEL);
  }

  private Path proposal() {
    Path model = session.file().path();
    return model.resolveSibling(
        FileKind.MODEL.named(FileKind.stem(model.getFileName().toString()) + "-export"));
  }

  /** A name without a folder lies beside the model. */
  private Optional<Path> target() {
    String text = Objects.requireNonNull(fields).file().getText().strip();
    try {
      return text.isEmpty()
          ? Optional.empty()
          : Optional.of(
              session.file().path().resolveSibling(FileKind.MODEL.named(text)).normalize());
    } catch (InvalidPathException _) {
      return Optional.empty();
    }
  }

  private void validate() {
    Optional<Path> target = target();
    if (target.isEmpty()) {
      setErrorMessage(Texts.of("export.no-file"));
    } else {
      setErrorMessage(
          StbEditor.sessionOf(target.get()).isPresent()
              ? Texts.of("file.is-open", target.get().getFileName())
              : null);
    }
    setPageComplete(getErrorMessage() == null);
  }
}
