package org.honegumi.loads.problems;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** A stretch of a script's text, in characters. */
public record Span(int offset, int length) {
  public static Span of(EObject syntax) {
    return of(NodeModelUtils.findActualNodeFor(syntax));
  }

  /** One part of a statement, such as its name. The part must be present. */
  public static Span of(EObject syntax, EStructuralFeature part) {
    return of(NodeModelUtils.findNodesForFeature(syntax, part).getFirst());
  }

  private static Span of(INode node) {
    return new Span(node.getOffset(), node.getLength());
  }

  public int end() {
    return offset + length;
  }
}
