<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <!-- The describer tells UTF-8 from CP932, so there is no default-charset. -->
    <content-type id="org.honegumi.ui.loads.script" name="%contentType"
        base-type="org.eclipse.core.runtime.text" file-extensions="loads" priority="high"
        describer="org.honegumi.ui.loads.ScriptDescriber"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.honegumi.ui.loads.script"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.honegumi.ui.loads.script"
        class="org.honegumi.ui.loads.ScriptHighlighter"/>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.honegumi.ui.loads.script"
        class="org.honegumi.ui.loads.ScriptReconciler"/>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.honegumi.ui.loads.script"
        class="org.honegumi.ui.loads.ScriptCompletion"/>
  </extension>

  <extension point="org.eclipse.core.resources.markers" id="org.honegumi.ui.loads.problem" name="%problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
  </extension>

  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.honegumi.ui.loads.colors" label="%contentType"/>
    <colorDefinition id="org.honegumi.ui.loads.keyword" label="%color.keyword"
        categoryId="org.honegumi.ui.loads.colors" value="127,0,85"/>
    <colorDefinition id="org.honegumi.ui.loads.number" label="%color.number"
        categoryId="org.honegumi.ui.loads.colors" value="0,80,170"/>
    <colorDefinition id="org.honegumi.ui.loads.unit" label="%color.unit"
        categoryId="org.honegumi.ui.loads.colors" value="0,120,130"/>
    <colorDefinition id="org.honegumi.ui.loads.constant" label="%color.constant"
        categoryId="org.honegumi.ui.loads.colors" value="0,0,192"/>
    <colorDefinition id="org.honegumi.ui.loads.string" label="%color.string"
        categoryId="org.honegumi.ui.loads.colors" value="160,70,0"/>
    <colorDefinition id="org.honegumi.ui.loads.comment" label="%color.comment"
        categoryId="org.honegumi.ui.loads.colors" value="63,127,95"/>
  </extension>
</plugin>
