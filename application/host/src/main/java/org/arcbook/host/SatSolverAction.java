package org.arcbook.host;

import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;
import org.netbeans.spi.options.AdvancedOption;
import org.netbeans.spi.options.OptionsPanelController;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.util.Lookup;
import org.openide.util.lookup.Lookups;

/** Arcbook &gt; SAT Solver: the plugin's tab of Gephi's Options, in a dialog of its own. */
public final class SatSolverAction extends AbstractAction {
    private static final long serialVersionUID = 1;

    public SatSolverAction() {
        super(Messages.text("solver.action"));
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        OptionsPanelController tab = Lookups.forPath("OptionsDialog/Gephi").lookupAll(AdvancedOption.class).stream()
                .filter(option -> "Arcbook".equals(option.getDisplayName()))
                .findFirst()
                .orElseThrow()
                .create();
        DialogDescriptor dialog = new DialogDescriptor(tab.getComponent(Lookup.EMPTY), Messages.text("solver.title"));
        tab.update();
        tab.addPropertyChangeListener(change -> dialog.setValid(tab.isValid()));
        if (DialogDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(dialog))) {
            tab.applyChanges();
        }
    }
}
