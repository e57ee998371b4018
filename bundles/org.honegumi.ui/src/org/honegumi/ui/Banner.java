package org.honegumi.ui;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** One line of status above a part, for a grid layout. */
public final class Banner {
  private static final Color CALM = new Color(236, 240, 244);
  private static final Color ALERT = new Color(255, 226, 184);
  private static final Color INK = new Color(33, 37, 41);

  private final CLabel label;

  public Banner(Composite parent) {
    label = new CLabel(parent, SWT.NONE);
    label.setMargins(6, 3, 6, 3);
    // The theme would paint over the colours that carry the message.
    label.setData("org.eclipse.e4.ui.css.disabled", true);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
  }

  public Control control() {
    return label;
  }

  public void show(String text, boolean alert) {
    label.setText(LegacyActionTools.escapeMnemonics(text));
    label.setBackground(alert ? ALERT : CALM);
    label.setForeground(INK);
  }
}
