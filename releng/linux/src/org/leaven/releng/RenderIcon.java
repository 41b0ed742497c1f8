package org.leaven.releng;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import javax.imageio.ImageIO;

/** Draws the product's icon as a PNG, the only format that jpackage takes on Linux. */
public final class RenderIcon {
    private static final int PIXELS = 128;

    private RenderIcon() {}

    /** Takes the SVG file, and the PNG file to write. */
    public static void main(String[] arguments) throws IOException {
        SVGDocument icon = new SVGLoader().load(new File(arguments[0]).toURI().toURL());
        if (icon == null) {
            throw new IOException(arguments[0] + " cannot be read as SVG. Check that it opens in a browser.");
        }
        BufferedImage image = new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        icon.render(null, graphics, new ViewBox(PIXELS, PIXELS));
        graphics.dispose();
        ImageIO.write(image, "png", new File(arguments[1]));
    }
}
