package org.arcbook.gephi.layout;

import static org.arcbook.gephi.Bundles.SETTINGS;

import javax.swing.Icon;
import javax.swing.JPanel;
import org.arcbook.gephi.notices.Notices;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.layout.spi.LayoutUI;
import org.jspecify.annotations.Nullable;

/** Lists the layout in Gephi's Layout panel. */
public final class LinearLayoutBuilder implements LayoutBuilder {
    @Override
    public String getName() {
        return SETTINGS.text("name");
    }

    @Override
    public LinearLayout buildLayout() {
        return new LinearLayout(this, Notices.desktop());
    }

    @Override
    public LayoutUI getUI() {
        return new LayoutUI() {
            @Override
            public String getDescription() {
                return SETTINGS.text("description");
            }

            @Override
            public @Nullable Icon getIcon() {
                return null;
            }

            @Override
            public @Nullable JPanel getSimplePanel(org.gephi.layout.spi.Layout layout) {
                // Next, the panel labels its button, with "Run" for the whole run if that has not quite begun.
                if (layout instanceof LinearLayout) {
                    ((LinearLayout) layout).awaitStart();
                }
                return null;
            }

            @Override
            public int getQualityRank() {
                return -1;
            }

            @Override
            public int getSpeedRank() {
                return -1;
            }
        };
    }
}
