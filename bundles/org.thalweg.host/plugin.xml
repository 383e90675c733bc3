<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="window" point="org.eclipse.core.runtime.applications">
    <application><run class="org.thalweg.host.internal.WindowApplication"/></application>
  </extension>
  <extension id="cli" point="org.eclipse.core.runtime.applications">
    <application><run class="org.thalweg.host.internal.CommandLineApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Thalweg" application="org.thalweg.host.window">
      <property name="appName" value="Thalweg"/>
      <property name="windowImages" value="icons/thalweg32.png,icons/thalweg64.png,icons/thalweg128.png"/>
      <property name="aboutImage" value="icons/thalweg128.png"/>
      <property name="aboutText" value="Thalweg 0.2.0&#10;&#10;A multiple-point geostatistics workbench.&#10;Licensed under the Apache License 2.0."/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.thalweg.host.theme"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.thalweg.host.theme" label="Thalweg" basestylesheeturi="thalweg.css"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.thalweg.host.perspective" name="Thalweg" class="org.thalweg.host.internal.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.thalweg.host.start" name="Start" icon="icons/thalweg16.png" class="org.thalweg.host.internal.StartPage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.eclipse.ui.views.ProgressView" name="Progress" icon="platform:/plugin/org.thalweg.ui/icons/run.png" class="org.eclipse.ui.ExtensionFactory:progressView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.thalweg.host.start" name="Start Page" defaultHandler="org.thalweg.host.internal.StartPage$Show"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.thalweg.ui.import" sequence="M1+I" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.thalweg.ui.manual" sequence="F1" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.thalweg.ui.open" sequence="M1+O" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eclipse.ui.file.exit" sequence="M1+Q" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=first">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.thalweg.ui.new" mnemonic="N"/>
        <command commandId="org.thalweg.ui.open" mnemonic="O"/>
        <menu id="org.thalweg.ui.recent" label="Open Recent" mnemonic="R"/>
        <command commandId="org.thalweg.ui.saveAs" mnemonic="A"/>
        <separator name="data" visible="true"/>
        <command commandId="org.thalweg.ui.import" mnemonic="I"/>
        <command commandId="org.thalweg.ui.importParameters"/>
        <command commandId="org.thalweg.ui.openJob" mnemonic="J"/>
        <command commandId="org.thalweg.ui.export" mnemonic="E"/>
        <command commandId="org.thalweg.ui.sample" mnemonic="S"/>
        <separator name="end" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" mnemonic="x"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" mnemonic="U"/>
        <command commandId="org.eclipse.ui.edit.redo" mnemonic="R"/>
        <separator name="items" visible="true"/>
        <command commandId="org.eclipse.ui.edit.rename" label="Rename…" mnemonic="n"/>
        <command commandId="org.eclipse.ui.edit.delete" mnemonic="D"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=last">
      <menu id="window" label="Window" mnemonic="W">
        <command commandId="org.eclipse.ui.views.showView" label="Report" mnemonic="R">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.thalweg.ui.charts.report"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Progress" mnemonic="P">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ProgressView"/>
        </command>
        <separator name="layout" visible="true"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout…" mnemonic="L"/>
      </menu>
      <menu id="org.thalweg.host.help" label="Help" mnemonic="H">
        <command commandId="org.thalweg.ui.manual" mnemonic="M"/>
        <command commandId="org.thalweg.host.start" mnemonic="S"/>
        <separator name="software" visible="true"/>
        <command commandId="org.eclipse.equinox.p2.ui.sdk.install" label="Install New Software…" mnemonic="I"/>
        <command commandId="org.eclipse.equinox.p2.ui.sdk.update" mnemonic="U"/>
        <separator name="about" visible="true"/>
        <command commandId="org.eclipse.ui.help.aboutAction" label="About Thalweg" mnemonic="A"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
