package org.honegumi.ui.loads;

import java.util.Locale;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.ui.PlatformUI;
import org.honegumi.loads.editor.Highlights;
import org.honegumi.loads.editor.Highlights.Highlight;
import org.honegumi.loads.editor.Highlights.Style;
import org.jspecify.annotations.Nullable;

/** Colours a script. */
public final class ScriptHighlighter extends PresentationReconciler
    implements IPresentationDamager, IPresentationRepairer {
  private @Nullable IDocument document;

  public ScriptHighlighter() {
    setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void setDocument(@Nullable IDocument document) {
    this.document = document;
  }

  /** All of the text, since one character can open or close a comment. */
  @Override
  public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean changed) {
    return partition;
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    if (document == null) {
      return;
    }
    ColorRegistry colors =
        PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
    int from = damage.getOffset();
    int damageEnd = from + damage.getLength();
    for (Highlight highlight : Highlights.of(document.get())) {
      int start = Math.max(from, highlight.span().offset());
      int end = Math.min(damageEnd, highlight.span().end());
      if (start < end) {
        addPlain(presentation, from, start);
        Style style = highlight.style();
        presentation.addStyleRange(
            new StyleRange(
                start,
                end - start,
                colors.get("org.honegumi.ui.loads." + style.name().toLowerCase(Locale.ROOT)),
                null,
                style == Style.KEYWORD ? SWT.BOLD : SWT.NORMAL));
        from = end;
      }
    }
    addPlain(presentation, from, damageEnd);
  }

  /** Text left out of a presentation would keep its old style. */
  private static void addPlain(TextPresentation presentation, int start, int end) {
    if (start < end) {
      presentation.addStyleRange(new StyleRange(start, end - start, null, null));
    }
  }
}
