package org.honegumi.stb.versions;

import org.honegumi.core.xml.XmlElement;

/**
 * One subject's difference between two neighbouring dialects. Both ways change a whole tree in
 * place, depend on nothing else, and may lose data: a residue brings it back.
 */
interface Conversion {
  /** To the newer dialect. Whatever is lost of weight or stiffness must be among the findings. */
  void raise(XmlElement root, Findings findings);

  /** To the older dialect. */
  void lower(XmlElement root);
}
