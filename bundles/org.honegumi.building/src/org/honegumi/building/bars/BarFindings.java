package org.honegumi.building.bars;

import org.eclipse.emf.ecore.EObject;

/** Where the reading of bars reports. The texts lie in this package, and {0} names the element. */
public interface BarFindings {
  void error(String code, EObject about, Object... arguments);

  void warn(String code, EObject about, Object... arguments);

  /** Its text names no element. */
  void assume(String key, Object... arguments);
}
