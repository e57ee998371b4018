package org.honegumi.ui.loads;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.honegumi.loads.ScriptEncoding;
import org.jspecify.annotations.Nullable;

/** Tells the workbench a script's encoding, so that it opens and saves in the one it has. */
public final class ScriptDescriber implements ITextContentDescriber {
  @Override
  public int describe(InputStream contents, @Nullable IContentDescription description)
      throws IOException {
    if (description != null) {
      byte[] bytes = contents.readAllBytes();
      for (byte[] mark :
          List.of(
              IContentDescription.BOM_UTF_8,
              IContentDescription.BOM_UTF_16LE,
              IContentDescription.BOM_UTF_16BE)) {
        if (Arrays.equals(bytes, 0, Math.min(bytes.length, mark.length), mark, 0, mark.length)) {
          description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark);
          return VALID;
        }
      }
      description.setProperty(IContentDescription.CHARSET, ScriptEncoding.detect(bytes).name());
    }
    return VALID;
  }

  /**
   * An editor asks this when it saves, and without an answer takes the folder's encoding. The
   * answer is the encoding in which the editor with this text read its file.
   */
  @Override
  public int describe(Reader contents, @Nullable IContentDescription description)
      throws IOException {
    if (description != null && description.isRequested(IContentDescription.CHARSET)) {
      String text = contents.readAllAsString();
      List<String> encodings =
          Arrays.stream(FileBuffers.getTextFileBufferManager().getFileBuffers())
              .filter(ITextFileBuffer.class::isInstance)
              .map(ITextFileBuffer.class::cast)
              .filter(buffer -> buffer.getDocument().get().equals(text))
              .map(ITextFileBuffer::getEncoding)
              .distinct()
              .toList();
      if (encodings.size() == 1) {
        description.setProperty(IContentDescription.CHARSET, encodings.getFirst());
      }
    }
    return VALID;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }
}
