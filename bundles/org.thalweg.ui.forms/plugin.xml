<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.thalweg.ui.forms.editor" name="Algorithm Form" icon="platform:/plugin/org.thalweg.ui/icons/run.png" class="org.thalweg.ui.forms.internal.FormEditor"/>
    <editor id="org.thalweg.ui.forms.compare" name="Comparison" icon="platform:/plugin/org.thalweg.ui/icons/report.png" class="org.thalweg.ui.forms.internal.CompareEditor"/>
  </extension>
</plugin>
