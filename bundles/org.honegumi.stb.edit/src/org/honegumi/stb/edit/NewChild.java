package org.honegumi.stb.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.CommandParameter;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.GuidIdentified;
import org.honegumi.stb.model.Identified;

/** A kind of element that can be added to a parent. */
public record NewChild(EObject parent, EReference feature, EObject child) {
  /** Their {@code id} names another element, so a free one would dangle. */
  private static final Pattern REFERENCE =
      Pattern.compile("StbNodeId|StbAna(Node|Member)id|StbConnect(ed|ing).*");

  /** What the item providers offer, less the single children that the parent has already. */
  public static List<NewChild> offeredFor(EObject parent, EditingDomain domain) {
    List<NewChild> offered = new ArrayList<>();
    for (Object descriptor : domain.getNewChildDescriptors(parent, null)) {
      if (descriptor instanceof CommandParameter parameter
          && parameter.getFeature() instanceof EReference feature
          && parameter.getValue() instanceof EObject child
          && child.eClass() == feature.getEReferenceType()
          && (feature.isMany() || !parent.eIsSet(feature))) {
        offered.add(new NewChild(parent, feature, child));
      }
    }
    return offered;
  }

  public String elementName() {
    return StbNames.xmlName(feature);
  }

  /** Adds the child with an id and a GUID. Other required values are the user's to give. */
  public Command command(EditingDomain domain) {
    if (child instanceof Identified identified && !REFERENCE.matcher(elementName()).matches()) {
      identified.setId(highestId() + 1);
    }
    if (child instanceof GuidIdentified identified) {
      identified.setGuid(newGuid());
    }
    for (EAttribute attribute : child.eClass().getEAllAttributes()) {
      if (AttributeValues.isFixed(attribute)) {
        child.eSet(attribute, attribute.getDefaultValue());
      }
    }
    return feature.isMany()
        ? AddCommand.create(domain, parent, feature, child)
        : SetCommand.create(domain, parent, feature, child);
  }

  /** In the format's spelling: 32 hexadecimal digits. */
  public static String newGuid() {
    return UUID.randomUUID().toString().replace("-", "");
  }

  /** Among the siblings and cousins: the axes of all groups, say, share one run of ids. */
  private int highestId() {
    int highest = 0;
    EObject scope = parent.eContainer() == null ? parent : parent.eContainer();
    for (EObject uncle : scope.eContents()) {
      for (EObject other : uncle.eContents()) {
        if (other instanceof Identified identified) {
          highest = Math.max(highest, identified.getId());
        }
      }
    }
    return highest;
  }
}
