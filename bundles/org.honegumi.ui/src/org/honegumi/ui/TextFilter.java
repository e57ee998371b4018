package org.honegumi.ui;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Words that a text must all hold, in any letter case and at any character width. */
public record TextFilter(List<String> words) {
  public static TextFilter of(String typed) {
    return new TextFilter(List.of(plain(typed).strip().split("\\s+")));
  }

  /** A field to type the words in, for a grid layout. */
  public static Text field(Composite parent) {
    Text field = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
    field.setMessage(Texts.of("filter.hint"));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
    return field;
  }

  public boolean matches(String text) {
    return words.stream().allMatch(plain(text)::contains);
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }
}
