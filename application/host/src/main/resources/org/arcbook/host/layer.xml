<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- What is hidden here belongs to a text editor, or needs a part of Gephi that is not published. -->
<filesystem>
  <folder name="Actions">
    <folder name="Host">
      <file name="org-arcbook-host-OpenAction.instance"/>
      <file name="org-arcbook-host-RecentMenu.instance"/>
      <file name="org-arcbook-host-ExportAction.instance"/>
      <file name="org-arcbook-host-AboutAction.instance"/>
      <file name="org-arcbook-host-DarkThemeAction.instance"/>
      <file name="org-arcbook-host-SatSolverAction.instance"/>
    </folder>
    <!-- Replaced under Gephi's names, by which its menus, shortcuts and workspace tabs find them. -->
    <folder name="File">
      <file name="org-gephi-desktop-project-actions-NewProject.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.host.ProjectActions.newProject"/>
      </file>
      <file name="org-gephi-desktop-project-actions-CloseProject.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.host.ProjectActions.closeProject"/>
      </file>
      <file name="org-gephi-desktop-project-actions-SaveProject.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.host.ProjectActions.save"/>
      </file>
      <file name="org-gephi-desktop-project-actions-SaveAsProject.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.host.ProjectActions.saveAs"/>
      </file>
    </folder>
  </folder>
  <folder name="Menu">
    <folder name="File">
      <file name="Open.shadow">
        <attr name="originalFile" stringvalue="Actions/Host/org-arcbook-host-OpenAction.instance"/>
        <attr name="position" intvalue="300"/>
      </file>
      <file name="Recent.shadow">
        <attr name="originalFile" stringvalue="Actions/Host/org-arcbook-host-RecentMenu.instance"/>
        <attr name="position" intvalue="350"/>
      </file>
      <file name="Generate.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-Generate.instance"/>
        <attr name="position" intvalue="370"/>
      </file>
      <file name="AfterOpening.instance">
        <attr name="instanceClass" stringvalue="javax.swing.JSeparator"/>
        <attr name="position" intvalue="380"/>
      </file>
      <file name="BeforeSaving.instance">
        <attr name="instanceClass" stringvalue="javax.swing.JSeparator"/>
        <attr name="position" intvalue="740"/>
      </file>
      <file name="ExportGraph.shadow">
        <attr name="originalFile" stringvalue="Actions/Host/org-arcbook-host-ExportAction.instance"/>
        <attr name="position" intvalue="1200"/>
      </file>
      <file name="org-gephi-desktop-project-actions-OpenFile.shadow_hidden"/>
      <file name="org-gephi-desktop-project-actions-RecentFiles.shadow_hidden"/>
      <file name="org-gephi-desktop-project-actions-Export.shadow_hidden"/>
      <file name="org-gephi-desktop-datalab-actions-ImportSpreadsheet.shadow_hidden"/>
      <file name="org-openide-actions-PageSetupAction.shadow_hidden"/>
      <file name="org-openide-actions-PrintAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAllAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAsAction.shadow_hidden"/>
      <file name="Separator2.instance_hidden"/>
      <file name="Separator3.instance_hidden"/>
    </folder>
    <folder name="Arcbook">
      <file name="BeforeSatSolver.instance">
        <attr name="instanceClass" stringvalue="javax.swing.JSeparator"/>
        <attr name="position" intvalue="9000"/>
      </file>
      <file name="SatSolver.shadow">
        <attr name="originalFile" stringvalue="Actions/Host/org-arcbook-host-SatSolverAction.instance"/>
        <attr name="position" intvalue="9100"/>
      </file>
    </folder>
    <folder name="View">
      <file name="DarkTheme.shadow">
        <attr name="originalFile" stringvalue="Actions/Host/org-arcbook-host-DarkThemeAction.instance"/>
        <attr name="position" intvalue="10"/>
      </file>
      <file name="org-netbeans-core-windows-actions-ToolbarsListAction.shadow_hidden"/>
      <file name="org-netbeans-core-actions-LogAction.shadow_hidden"/>
      <file name="ShowEditorOnlyAction.shadow_hidden"/>
      <file name="Separator1.instance_hidden"/>
      <file name="Separator2.instance_hidden"/>
      <file name="Separator3.instance_hidden"/>
    </folder>
    <folder name="Window">
      <file name="Tools_hidden"/>
      <file name="Web_hidden"/>
      <file name="ConfigureWindow_hidden"/>
      <file name="SwitchToRecentDocumentAction.shadow_hidden"/>
      <file name="CloseAllDocumentsAction.shadow_hidden"/>
      <file name="CloseAllButThisAction.shadow_hidden"/>
      <file name="GroupsMenuAction.shadow_hidden"/>
      <file name="DocumentsAction.shadow_hidden"/>
    </folder>
    <folder name="Help">
      <file name="About.shadow">
        <attr name="originalFile" stringvalue="Actions/Host/org-arcbook-host-AboutAction.instance"/>
        <attr name="position" intvalue="9000"/>
      </file>
      <file name="org-netbeans-core-actions-AboutAction.shadow_hidden"/>
    </folder>
    <file name="Edit_hidden"/>
    <file name="GoTo_hidden"/>
    <file name="Tools_hidden"/>
  </folder>
  <folder name="Shortcuts">
    <file name="D-O.shadow">
      <attr name="originalFile" stringvalue="Actions/Host/org-arcbook-host-OpenAction.instance"/>
      <attr name="weight" intvalue="100"/>
    </file>
  </folder>
  <file name="Toolbars_hidden"/>
</filesystem>
