<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<filesystem>
  <folder name="Actions">
    <folder name="Arcbook">
      <file name="org-arcbook-gephi-actions-ArcDiagram.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.arcDiagram"/>
      </file>
      <file name="org-arcbook-gephi-actions-StackLayout.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.stackLayout"/>
      </file>
      <file name="org-arcbook-gephi-actions-QueueLayout.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.queueLayout"/>
      </file>
      <file name="org-arcbook-gephi-actions-MixedLayout.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.mixedLayout"/>
      </file>
      <file name="org-arcbook-gephi-actions-FewestConflicts.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.fewestConflicts"/>
      </file>
      <file name="org-arcbook-gephi-actions-Compare.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.compare"/>
      </file>
      <file name="org-arcbook-gephi-actions-CompareHeuristics.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.compareHeuristics"/>
      </file>
      <file name="org-arcbook-gephi-actions-Extend.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.extend"/>
      </file>
      <file name="org-arcbook-gephi-actions-Release.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.release"/>
      </file>
      <file name="org-arcbook-gephi-actions-Stop.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.stop"/>
      </file>
      <file name="org-arcbook-gephi-actions-ShowPages.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.showPages"/>
      </file>
      <file name="org-arcbook-gephi-actions-ShowResults.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.showResults"/>
      </file>
      <file name="org-arcbook-gephi-actions-Restore.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.restore"/>
      </file>
      <file name="org-arcbook-gephi-actions-BookThickness.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.bookThickness"/>
      </file>
      <file name="org-arcbook-gephi-actions-QueueNumber.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.queueNumber"/>
      </file>
      <file name="org-arcbook-gephi-actions-MixedPageNumber.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.mixedPageNumber"/>
      </file>
      <file name="org-arcbook-gephi-actions-RiqueNumber.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.riqueNumber"/>
      </file>
      <file name="org-arcbook-gephi-actions-DequeNumber.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.dequeNumber"/>
      </file>
      <file name="org-arcbook-gephi-actions-MatchingBookThickness.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.matchingBookThickness"/>
      </file>
      <file name="org-arcbook-gephi-actions-FixedOrderBookThickness.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.fixedOrderBookThickness"/>
      </file>
      <file name="org-arcbook-gephi-actions-Conflicts.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.conflicts"/>
      </file>
      <file name="org-arcbook-gephi-actions-GraphProperties.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.graphProperties"/>
      </file>
      <file name="org-arcbook-gephi-actions-Generate.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.generate"/>
      </file>
      <file name="org-arcbook-gephi-actions-Stellate.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.stellate"/>
      </file>
      <file name="org-arcbook-gephi-actions-OpenRules.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.openRules"/>
      </file>
      <file name="org-arcbook-gephi-actions-ExportProblem.instance">
        <attr name="instanceCreate" methodvalue="org.arcbook.gephi.menu.ArcbookMenu.exportProblem"/>
      </file>
    </folder>
  </folder>
  <folder name="Menu">
    <folder name="Arcbook">
      <attr name="displayName" bundlevalue="org.arcbook.gephi.menu.Bundle#Menu/Arcbook"/>
      <attr name="position" intvalue="250"/>
      <file name="arcDiagram.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-ArcDiagram.instance"/>
        <attr name="position" intvalue="50"/>
      </file>
      <file name="afterArcDiagram.instance">
        <attr name="instanceClass" stringvalue="javax.swing.JSeparator"/>
        <attr name="position" intvalue="75"/>
      </file>
      <file name="stackLayout.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-StackLayout.instance"/>
        <attr name="position" intvalue="100"/>
      </file>
      <file name="queueLayout.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-QueueLayout.instance"/>
        <attr name="position" intvalue="200"/>
      </file>
      <file name="mixedLayout.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-MixedLayout.instance"/>
        <attr name="position" intvalue="300"/>
      </file>
      <file name="fewestConflicts.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-FewestConflicts.instance"/>
        <attr name="position" intvalue="350"/>
      </file>
      <file name="compare.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-Compare.instance"/>
        <attr name="position" intvalue="400"/>
      </file>
      <file name="compareHeuristics.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-CompareHeuristics.instance"/>
        <attr name="position" intvalue="410"/>
      </file>
      <file name="extend.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-Extend.instance"/>
        <attr name="position" intvalue="430"/>
      </file>
      <file name="release.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-Release.instance"/>
        <attr name="position" intvalue="460"/>
      </file>
      <file name="stop.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-Stop.instance"/>
        <attr name="position" intvalue="500"/>
      </file>
      <file name="separator-600.instance">
        <attr name="instanceClass" stringvalue="javax.swing.JSeparator"/>
        <attr name="position" intvalue="600"/>
      </file>
      <file name="showPages.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-ShowPages.instance"/>
        <attr name="position" intvalue="700"/>
      </file>
      <file name="showResults.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-ShowResults.instance"/>
        <attr name="position" intvalue="800"/>
      </file>
      <file name="restore.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-Restore.instance"/>
        <attr name="position" intvalue="900"/>
      </file>
      <file name="separator-1000.instance">
        <attr name="instanceClass" stringvalue="javax.swing.JSeparator"/>
        <attr name="position" intvalue="1000"/>
      </file>
      <file name="bookThickness.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-BookThickness.instance"/>
        <attr name="position" intvalue="1100"/>
      </file>
      <file name="queueNumber.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-QueueNumber.instance"/>
        <attr name="position" intvalue="1200"/>
      </file>
      <file name="mixedPageNumber.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-MixedPageNumber.instance"/>
        <attr name="position" intvalue="1300"/>
      </file>
      <file name="fixedOrderBookThickness.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-FixedOrderBookThickness.instance"/>
        <attr name="position" intvalue="1325"/>
      </file>
      <folder name="MorePageNumbers">
        <attr name="displayName" bundlevalue="org.arcbook.gephi.menu.Bundle#Menu/Arcbook/MorePageNumbers"/>
        <attr name="position" intvalue="1335"/>
        <file name="riqueNumber.shadow">
          <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-RiqueNumber.instance"/>
          <attr name="position" intvalue="100"/>
        </file>
        <file name="dequeNumber.shadow">
          <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-DequeNumber.instance"/>
          <attr name="position" intvalue="200"/>
        </file>
        <file name="matchingBookThickness.shadow">
          <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-MatchingBookThickness.instance"/>
          <attr name="position" intvalue="300"/>
        </file>
      </folder>
      <file name="conflicts.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-Conflicts.instance"/>
        <attr name="position" intvalue="1350"/>
      </file>
      <file name="graphProperties.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-GraphProperties.instance"/>
        <attr name="position" intvalue="1400"/>
      </file>
      <file name="separator-1500.instance">
        <attr name="instanceClass" stringvalue="javax.swing.JSeparator"/>
        <attr name="position" intvalue="1500"/>
      </file>
      <file name="generate.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-Generate.instance"/>
        <attr name="position" intvalue="1600"/>
      </file>
      <file name="stellate.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-Stellate.instance"/>
        <attr name="position" intvalue="1700"/>
      </file>
      <file name="separator-1800.instance">
        <attr name="instanceClass" stringvalue="javax.swing.JSeparator"/>
        <attr name="position" intvalue="1800"/>
      </file>
      <file name="openRules.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-OpenRules.instance"/>
        <attr name="position" intvalue="1900"/>
      </file>
      <file name="exportProblem.shadow">
        <attr name="originalFile" stringvalue="Actions/Arcbook/org-arcbook-gephi-actions-ExportProblem.instance"/>
        <attr name="position" intvalue="2000"/>
      </file>
    </folder>
  </folder>
  <folder name="OptionsDialog">
    <folder name="Gephi">
      <file name="org-arcbook-gephi-options-OptionsTab.instance">
        <attr name="instanceCreate" methodvalue="org.netbeans.spi.options.AdvancedOption.createSubCategory"/>
        <attr name="controller" newvalue="org.arcbook.gephi.options.OptionsTab"/>
        <attr name="displayName" bundlevalue="org.arcbook.gephi.options.Bundle#title"/>
        <attr name="keywords" bundlevalue="org.arcbook.gephi.options.Bundle#keywords"/>
        <attr name="keywordsCategory" stringvalue="Gephi/Arcbook"/>
        <attr name="position" intvalue="900"/>
      </file>
    </folder>
  </folder>
</filesystem>
