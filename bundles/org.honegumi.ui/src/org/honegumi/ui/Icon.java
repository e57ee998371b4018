package org.honegumi.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** Our own icons that code needs; each is the SVG file of its name. */
public enum Icon {
  CONTAINER,
  ELEMENT,
  NODE,
  AXIS,
  STORY,
  COLUMN,
  GIRDER,
  BRACE,
  SLAB,
  WALL,
  SECTION,
  FIT,
  FIX,
  SWAP,
  REFRESH,
  CANCEL,
  ADDED,
  REMOVED,
  CHANGED;

  public ImageDescriptor descriptor() {
    String path = "icons/" + name().toLowerCase(Locale.ROOT) + ".svg";
    return ResourceLocator.imageDescriptorFromBundle(Icon.class, path).orElseThrow();
  }
}
