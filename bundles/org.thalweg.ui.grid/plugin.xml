<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.thalweg.ui.grid.editor" name="Grid View" icon="platform:/plugin/org.thalweg.ui/icons/grid.png" class="org.thalweg.ui.grid.internal.GridEditor"/>
    <editor id="org.thalweg.ui.grid.check" name="Image Check" icon="platform:/plugin/org.thalweg.ui/icons/report.png" class="org.thalweg.ui.grid.internal.CheckEditor"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.thalweg.ui.grid.paint" name="Paint" icon="platform:/plugin/org.thalweg.ui/icons/grid.png" class="org.thalweg.ui.grid.internal.paint.PaintEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.thalweg.ui.grid.paint" categoryId="org.thalweg.ui.commands" name="Paint a Training Image" defaultHandler="org.thalweg.ui.grid.internal.paint.PaintEditor$Open"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.thalweg.ui.data">
      <separator name="painting" visible="true"/>
      <command commandId="org.thalweg.ui.grid.paint"/>
    </menuContribution>
  </extension>
</plugin>
