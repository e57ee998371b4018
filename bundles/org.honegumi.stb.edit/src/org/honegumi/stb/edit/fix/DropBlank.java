package org.honegumi.stb.edit.fix;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.AbstractCommand;
import org.honegumi.stb.References;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.binding.Blanks.Blank;
import org.jspecify.annotations.Nullable;

/** Leaves out an optional attribute that the file gives as empty text. */
final class DropBlank implements QuickFix {
  @Override
  public Optional<String> labelFor(Flaw flaw, References references) {
    return flaw.is("stb.empty-value") && flaw.hasAttribute()
        ? Optional.of(QuickFixes.MESSAGES.text("fix.drop-blank"))
        : Optional.empty();
  }

  @Override
  public void apply(Offer offer, @Nullable Object answer, Edits edits) {
    for (Flaw flaw : offer.flaws()) {
      edits.run(new Drop(offer.document(), new Blank(flaw.element(), flaw.attribute())));
    }
  }

  /** A blank is in the file's text and not in the model, so EMF has no command for it. */
  private static final class Drop extends AbstractCommand {
    private final StbDocument document;
    private final Blank blank;

    Drop(StbDocument document, Blank blank) {
      this.document = document;
      this.blank = blank;
    }

    @Override
    protected boolean prepare() {
      return true;
    }

    @Override
    public void execute() {
      document.setDropped(blank, true);
    }

    @Override
    public void undo() {
      document.setDropped(blank, false);
    }

    @Override
    public void redo() {
      execute();
    }

    @Override
    public Collection<?> getAffectedObjects() {
      return List.of(blank.owner());
    }
  }
}
