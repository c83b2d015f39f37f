package org.arcbook.drawing.export;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.arcbook.drawing.scene.Scene;

/** The file formats that a scene can be written in. */
public enum PictureFormat {
    SVG,
    PDF,
    PNG,
    /** A LaTeX document that holds one TikZ picture. */
    TEX;

    private static final int PNG_SIZE = 2400;

    /** The format that a file's extension names, in any letter case. */
    public static Optional<PictureFormat> of(Path file) {
        String name = file.toString().toUpperCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.name()))
                .findFirst();
    }

    /** A warning if this format's fonts cannot show all of the scene's text. An SVG leaves the fonts to its viewer. */
    public Optional<String> fontWarning(Scene scene) {
        if (this == SVG) {
            return Optional.empty();
        }
        if (this == TEX) {
            return MissingLetters.in(scene, text -> text.content().codePoints().filter(TexText::needsOtherFont))
                    .map(letters -> "LaTeX's own font lacks " + letters
                            + ", and prints their codes. Use LuaLaTeX, and choose a font with \\setsansfont.");
        }
        return MissingLetters.in(scene, Glyphs::lacking)
                .map(letters -> "No font on this computer has " + letters
                        + ", so they show as boxes. Install one, such as Noto Sans, or write SVG.");
    }

    /** Writes the file whole or not at all. */
    public void write(Scene scene, Path file) throws IOException {
        WholeFile.write(file, part -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(part))) {
                write(scene, out);
            }
        });
    }

    public void write(Scene scene, OutputStream out) throws IOException {
        try {
            if (this == SVG) {
                SvgFile.write(scene, out);
            } else if (this == PDF) {
                PdfCanvas.write(scene, out);
            } else if (this == TEX) {
                TikzCanvas.write(scene, out);
            } else {
                // ImageIO would go through a temporary file, and hide why a write failed.
                ByteArrayOutputStream png = new ByteArrayOutputStream();
                try (ImageOutputStream bytes = new MemoryCacheImageOutputStream(png)) {
                    ImageIO.write(image(scene, PNG_SIZE), "png", bytes);
                }
                png.writeTo(out);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** The scene as an image whose longer side has this many pixels. */
    public static BufferedImage image(Scene scene, int size) {
        Rectangle2D box = scene.bounds();
        double scale = size / Math.max(box.getWidth(), box.getHeight());
        BufferedImage image = new BufferedImage(
                pixels(scale * box.getWidth()), pixels(scale * box.getHeight()), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(scene.background());
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(scale, scale);
        graphics.translate(-box.getX(), -box.getY());
        scene.paint(new GraphicsCanvas(graphics));
        graphics.dispose();
        return image;
    }

    private static int pixels(double length) {
        return (int) Math.max(1, Math.round(length));
    }
}
