package org.honegumi.stb.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.jspecify.annotations.Nullable;

/** Attribute values as text: lenient about spelling, strict about meaning. */
final class Values {
  private Values() {}

  static boolean isText(EAttribute attribute) {
    return attribute.getEAttributeType().getInstanceClass() == String.class;
  }

  /** A blank stands for "absent", except in a string or a list. */
  static boolean isBlank(EAttribute attribute, String text) {
    return !isText(attribute)
        && attribute.getEAttributeType().getInstanceClass() != List.class
        && Numbers.trim(text).isEmpty();
  }

  /** The value that a text stands for, or null if there is none. */
  static @Nullable Object parse(EAttribute attribute, String text) {
    // Text that the schema fixes, such as a wall's RC, is a choice of one.
    String fixed =
        isText(attribute) && attribute.isRequired() ? attribute.getDefaultValueLiteral() : null;
    return fixed != null && fixed.equalsIgnoreCase(Numbers.trim(text))
        ? fixed
        : parse(attribute.getEAttributeType(), text);
  }

  static String format(Object value) {
    return switch (value) {
      case Double number -> Numbers.format(number);
      case Enumerator choice -> choice.getLiteral();
      case List<?> items -> items.stream().map(Values::format).collect(Collectors.joining(" "));
      default -> value.toString();
    };
  }

  private static @Nullable Object parse(EDataType type, String text) {
    Class<?> javaType = type.getInstanceClass();
    if (javaType == String.class) {
      return text;
    } else if (javaType == double.class || javaType == Double.class) {
      return Numbers.real(text);
    } else if (javaType == int.class || javaType == Integer.class) {
      return Numbers.whole(text);
    } else if (javaType == boolean.class) {
      return truth(text);
    } else if (type instanceof EEnum choices) {
      return choice(choices, Numbers.trim(text));
    }
    return list(ExtendedMetaData.INSTANCE.getItemType(type), text);
  }

  private static @Nullable Boolean truth(String text) {
    return switch (Numbers.trim(text).toLowerCase(Locale.ROOT)) {
      case "true", "1" -> Boolean.TRUE;
      case "false", "0" -> Boolean.FALSE;
      default -> null;
    };
  }

  private static @Nullable Enumerator choice(EEnum choices, String text) {
    for (EEnumLiteral literal : choices.getELiterals()) {
      if (literal.getLiteral().equalsIgnoreCase(text)) {
        return literal.getInstance();
      }
    }
    return null;
  }

  private static @Nullable List<Object> list(EDataType itemType, String text) {
    List<Object> items = new ArrayList<>();
    for (String word : Numbers.words(text)) {
      Object item = parse(itemType, word);
      if (item == null) {
        return null;
      }
      items.add(item);
    }
    return List.copyOf(items);
  }
}
