package org.honegumi.stb.edit;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How an element reads in a tree, such as "StbGirder 12", "2G1", "2FL Y1 X1–X2 400×750".
 *
 * @param name empty where the element has none, as may be the detail
 */
public record ElementLabel(String kindAndId, String name, String detail) {
  @Override
  public String toString() {
    return Stream.of(kindAndId, name, detail)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("  "));
  }
}
