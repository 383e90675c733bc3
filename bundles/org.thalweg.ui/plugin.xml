<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.thalweg.ui.views" name="Thalweg"/>
    <view id="org.thalweg.ui.explorer" category="org.thalweg.ui.views" name="Project" icon="icons/project.png" class="org.thalweg.ui.internal.Explorer"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.thalweg.ui.inputs" class="org.thalweg.ui.internal.PartInputFactory"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.thalweg.ui.explorer" relative="org.eclipse.ui.editorss" relationship="left" ratio="0.2" visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.thalweg.ui.commands" name="Thalweg"/>
    <command id="org.thalweg.ui.new" categoryId="org.thalweg.ui.commands" name="New Project…" defaultHandler="org.thalweg.ui.internal.ProjectCommands$New"/>
    <command id="org.thalweg.ui.open" categoryId="org.thalweg.ui.commands" name="Open Project…" defaultHandler="org.thalweg.ui.internal.ProjectCommands$Open"/>
    <command id="org.thalweg.ui.saveAs" categoryId="org.thalweg.ui.commands" name="Save Project As…" defaultHandler="org.thalweg.ui.internal.ProjectCommands$SaveAs"/>
    <command id="org.thalweg.ui.sample" categoryId="org.thalweg.ui.commands" name="Add Sample Data" defaultHandler="org.thalweg.ui.internal.ProjectCommands$Sample"/>
    <command id="org.thalweg.ui.import" categoryId="org.thalweg.ui.commands" name="Import…" defaultHandler="org.thalweg.ui.internal.ProjectCommands$Import"/>
    <command id="org.thalweg.ui.importParameters" categoryId="org.thalweg.ui.commands" name="Import Parameters…" defaultHandler="org.thalweg.ui.internal.ProjectCommands$ImportParameters"/>
    <command id="org.thalweg.ui.openJob" categoryId="org.thalweg.ui.commands" name="Open Job…" defaultHandler="org.thalweg.ui.internal.ProjectCommands$OpenJob"/>
    <command id="org.thalweg.ui.manual" categoryId="org.thalweg.ui.commands" name="Manual" defaultHandler="org.thalweg.ui.internal.ProjectCommands$Help"/>
    <command id="org.thalweg.ui.export" categoryId="org.thalweg.ui.commands" name="Export…" defaultHandler="org.thalweg.ui.internal.ProjectCommands$ExportSelected"/>
    <command id="org.thalweg.ui.check" categoryId="org.thalweg.ui.commands" name="Check a Training Image" defaultHandler="org.thalweg.ui.internal.ProjectCommands$Check"/>
    <command id="org.thalweg.ui.compare" categoryId="org.thalweg.ui.commands" name="Compare Images and Methods" defaultHandler="org.thalweg.ui.internal.ProjectCommands$Compare"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <!-- A host that puts these commands in its own menus turns this one off by the property. -->
      <menu id="org.thalweg.ui.menu" label="Thalweg">
        <visibleWhen>
          <not><systemTest property="thalweg.ui.menu" value="false"/></not>
        </visibleWhen>
        <command commandId="org.thalweg.ui.new"/>
        <command commandId="org.thalweg.ui.open"/>
        <menu id="org.thalweg.ui.recent" label="Open Recent"/>
        <command commandId="org.thalweg.ui.saveAs"/>
        <separator name="data" visible="true"/>
        <command commandId="org.thalweg.ui.import"/>
        <command commandId="org.thalweg.ui.importParameters"/>
        <command commandId="org.thalweg.ui.openJob"/>
        <command commandId="org.thalweg.ui.export"/>
        <command commandId="org.thalweg.ui.sample"/>
        <command commandId="org.thalweg.ui.manual"/>
        <separator name="views" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Show Project">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.thalweg.ui.explorer"/>
        </command>
      </menu>
      <menu id="org.thalweg.ui.data" label="Data" mnemonic="D">
        <dynamic id="org.thalweg.ui.tools" class="org.thalweg.ui.internal.OperationMenu$Data"/>
      </menu>
      <menu id="org.thalweg.ui.simulate" label="Simulate" mnemonic="S">
        <dynamic id="org.thalweg.ui.algorithms" class="org.thalweg.ui.internal.OperationMenu$Simulate"/>
        <separator name="checks" visible="true"/>
        <command commandId="org.thalweg.ui.check"/>
        <command commandId="org.thalweg.ui.compare"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.thalweg.ui.recent">
      <dynamic id="org.thalweg.ui.recentProjects" class="org.thalweg.ui.internal.RecentMenu"/>
    </menuContribution>
  </extension>
</plugin>
