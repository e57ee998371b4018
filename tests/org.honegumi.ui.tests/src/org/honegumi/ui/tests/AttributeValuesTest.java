package org.honegumi.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.edit.AttributeValues;
import org.honegumi.stb.edit.InvalidValueException;
import org.honegumi.stb.model.StbPackage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttributeValuesTest {
  private static EAttribute attribute(String type, String name) {
    return ((EClass) StbPackage.eINSTANCE.getEClassifier(type))
        .getEAllAttributes().stream()
            .filter(attribute -> StbNames.xmlName(attribute).equals(name))
            .findFirst()
            .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      StbNode | X              | 6.4e3      | 6400
      StbNode | X              | −１２．５  | -12.5
      StbNode | id             | 12         | 12
      StbNode | kind           | ON_GRID    | ON_GRID
      StbSlab | direction_load | 1WAY       | 1WAY
      StbSlab | isFoundation   | true       | true
      StbSlab | StbNodeIdOrder | 1  2 3　4  | 1 2 3 4
      StbSlab | name           | ２Ｓ１     | ２Ｓ１
      """)
  void takes(String type, String name, String typed, String held) throws InvalidValueException {
    assertThat(
            AttributeValues.text(AttributeValues.parse(attribute(type, name), typed).orElseThrow()))
        .isEqualTo(held);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      StbNode          | X              | 6,400      | not a number
      StbNode          | X              | 5d         | not a number
      StbNode          | X              | 10²        | not a number
      StbNode          | X              | NaN        | not a number
      StbNode          | X              | 1e999      | too large
      StbNode          | X              | ''         | required
      StbNode          | id             | 0          | 1 or more
      StbNode          | id             | 1.5        | not a whole number
      StbNode          | id             | 3000000000 | too large
      StbNode          | guid           | 12ab       | form
      StbNode          | kind           | GRID       | not one of the choices
      StbSecColumnRect | width_X        | 0          | more than 0
      StbSlab          | angle_load     | 360        | less than 360
      StbSlab          | StbNodeIdOrder | 1 2 -3     | 1 or more
      """)
  void refuses(String type, String name, String typed, String reason) {
    assertThatThrownBy(() -> AttributeValues.parse(attribute(type, name), typed))
        .isInstanceOf(InvalidValueException.class)
        .hasMessageContaining(reason);
  }
}
