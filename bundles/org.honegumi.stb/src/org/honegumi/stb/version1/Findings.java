package org.honegumi.stb.version1;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Location;
import org.honegumi.core.Messages;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.binding.Numbers;
import org.honegumi.stb.binding.Repeats;

/** What reading a 1.x file has to say. A message's first argument names its element. */
final class Findings {
  private static final Messages MESSAGES = Messages.of(Findings.class);

  private final String file;
  private final List<Diagnostic> errors = new ArrayList<>();
  private final Repeats notes = new Repeats();

  Findings(String file) {
    this.file = file;
  }

  void error(String code, XmlElement element, Object... details) {
    Location at = locate(element);
    errors.add(MESSAGES.error(code, at, arguments(at, details)));
  }

  /** Warnings of one code, kind of element and subject are folded into one. */
  void warn(String code, XmlElement element, String subject, Object... details) {
    notes.add(
        code + element.name() + subject,
        () -> {
          Location at = locate(element);
          return MESSAGES.warning(code, at, arguments(at, details));
        });
  }

  void inform(String code, XmlElement element, Object... details) {
    Location at = locate(element);
    notes.add(code + element.name(), () -> MESSAGES.info(code, at, arguments(at, details)));
  }

  /** Whether a value that the conversion calculates with is absent or a number; else an error. */
  boolean isNumber(XmlElement element, String attribute) {
    String text = Values.text(element, attribute);
    if (text.isEmpty() || Numbers.real(text) != null) {
      return true;
    }
    error("stb.v1-bad-value", element, attribute, text);
    return false;
  }

  List<Diagnostic> all() {
    return Stream.concat(errors.stream(), notes.folded().stream()).toList();
  }

  private Location locate(XmlElement element) {
    String id = Values.text(element, element.has("id") ? "id" : "name");
    return new Location(file, element.line(), (element.name() + " " + id).strip());
  }

  private static Object[] arguments(Location at, Object[] details) {
    return Stream.concat(Stream.of(at.element()), Stream.of(details)).toArray();
  }
}
