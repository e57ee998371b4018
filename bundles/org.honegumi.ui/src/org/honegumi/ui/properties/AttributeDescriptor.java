package org.honegumi.ui.properties;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.honegumi.stb.edit.AttributeValues;
import org.honegumi.stb.edit.StbLabels;
import org.honegumi.ui.Texts;
import org.jspecify.annotations.Nullable;

/** One row of Properties: a list for an enumeration or a boolean, and otherwise a text field. */
final class AttributeDescriptor extends PropertyDescriptor {
  private final EAttribute attribute;
  private final boolean editable;

  AttributeDescriptor(EAttribute attribute, boolean editable) {
    super(attribute, StbLabels.attributeName(attribute));
    this.attribute = attribute;
    this.editable = editable;
    setDescription(
        Texts.of(
            attribute.isRequired() ? "value.is-required" : "value.is-optional", getDisplayName()));
    setLabelProvider(LabelProvider.createTextProvider(this::shown));
  }

  private String shown(@Nullable Object text) {
    if (!"".equals(text)) {
      return Objects.toString(text, "");
    }
    if (attribute.isRequired()) {
      return Texts.of("value.missing");
    }
    String fallback = attribute.getDefaultValueLiteral();
    return fallback == null ? "" : Texts.of("value.default", fallback);
  }

  @Override
  public @Nullable CellEditor createPropertyEditor(Composite parent) {
    if (!editable) {
      return null;
    }
    List<String> choices = AttributeValues.choices(attribute);
    if (choices.isEmpty()) {
      return new TextCellEditor(parent);
    }
    return new ChoiceCellEditor(
        parent,
        attribute.isRequired() ? choices : Stream.concat(Stream.of(""), choices.stream()).toList());
  }
}
