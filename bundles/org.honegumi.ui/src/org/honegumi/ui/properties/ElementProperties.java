package org.honegumi.ui.properties;

import java.util.Comparator;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource2;
import org.honegumi.stb.edit.AttributeValues;
import org.honegumi.stb.edit.InvalidValueException;
import org.honegumi.stb.edit.StbLabels;
import org.honegumi.stb.model.StbPackage;
import org.honegumi.ui.Texts;
import org.honegumi.ui.UiThread;
import org.honegumi.ui.session.EditableModel;

/** An element's attributes as texts. An empty text is an attribute that is not set. */
record ElementProperties(EditableModel model, EObject element) implements IPropertySource2 {
  @Override
  public Object getEditableValue() {
    return element;
  }

  @Override
  public IPropertyDescriptor[] getPropertyDescriptors() {
    return element.eClass().getEAllAttributes().stream()
        .sorted(
            Comparator.comparing(
                attribute -> !attribute.isRequired() && !attribute.getName().equals("name")))
        .map(attribute -> new AttributeDescriptor(attribute, isEditable(attribute)))
        .toArray(IPropertyDescriptor[]::new);
  }

  private boolean isEditable(EAttribute attribute) {
    boolean settled = AttributeValues.isFixed(attribute) && element.eIsSet(attribute);
    return !settled && !attribute.isMany() && !isVersion(attribute);
  }

  /** In memory every file is 2.1; the user wants to see the version that it is saved in. */
  private boolean isVersion(Object attribute) {
    return attribute == StbPackage.eINSTANCE.getStBridge_Version();
  }

  @Override
  public Object getPropertyValue(Object id) {
    return isVersion(id)
        ? model.document().version().text()
        : AttributeValues.text(element, (EAttribute) id);
  }

  @Override
  public boolean isPropertySet(Object id) {
    return element.eIsSet((EAttribute) id);
  }

  @Override
  public boolean isPropertyResettable(Object id) {
    return !((EAttribute) id).isRequired();
  }

  @Override
  public void resetPropertyValue(Object id) {
    setPropertyValue(id, "");
  }

  @Override
  public void setPropertyValue(Object id, Object text) {
    EAttribute attribute = (EAttribute) id;
    if (text.equals(getPropertyValue(id))) {
      return;
    }
    String name = StbLabels.attributeName(attribute);
    try {
      Object value = AttributeValues.parse(attribute, (String) text).orElse(SetCommand.UNSET_VALUE);
      Command set = SetCommand.create(model.domain(), element, attribute, value);
      model.execute(Texts.of("command.set", name), set);
    } catch (InvalidValueException refusal) {
      String message =
          Texts.of("value.refused", StbLabels.kindAndId(element), name, refusal.getMessage());
      // A dialog, since a refusal in the status line is missed and the old value taken for new.
      UiThread.later(
          () ->
              MessageDialog.openError(
                  PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                  Texts.of("value.title"),
                  message));
    }
  }
}
