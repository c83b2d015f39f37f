package org.arcbook.drawing.scene;

import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.drawing.canvas.Canvas;
import org.arcbook.drawing.canvas.Text;

/** What the layers of a scene paint whose ids start with a prefix. */
final class Recording implements Canvas {
    final List<Shape> strokes = new ArrayList<>();
    final List<Color> strokeColours = new ArrayList<>();
    final List<Shape> fills = new ArrayList<>();
    final List<Text> texts = new ArrayList<>();

    Recording(Scene scene, String prefix) {
        scene.layers().stream().filter(layer -> layer.id().startsWith(prefix)).forEach(layer -> layer.paint(this));
    }

    List<String> words() {
        return texts.stream().map(Text::content).collect(Collectors.toList());
    }

    @Override
    public void stroke(Shape shape, Color colour, double width) {
        strokes.add(shape);
        strokeColours.add(colour);
    }

    @Override
    public void fill(Shape shape, Color colour) {
        fills.add(shape);
    }

    @Override
    public void text(Text text) {
        texts.add(text);
    }
}
