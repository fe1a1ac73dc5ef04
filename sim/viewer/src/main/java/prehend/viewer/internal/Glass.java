package prehend.viewer.internal;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.util.BufferUtils;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Consumer;

/** A clear sheet in front of the window's scene, on which Java 2D draws. */
final class Glass {
  private final RenderManager renderer;
  private final Geometry sheet = new Geometry("glass", new Quad(1, 1, true));
  private final ViewPort view = new ViewPort("glass", new Camera(1, 1));
  private final Texture2D texture = new Texture2D(1, 1, Image.Format.BGRA8);
  private BufferedImage drawing = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE);

  Glass(AssetManager assets, RenderManager renderer) {
    this.renderer = renderer;
    texture.setMagFilter(Texture.MagFilter.Nearest);
    texture.setMinFilter(Texture.MinFilter.NearestNoMipMaps);
    Material material = new Material(assets, "Common/MatDefs/Misc/Unshaded.j3md");
    material.setTexture("ColorMap", texture);
    material.getAdditionalRenderState().setBlendMode(RenderState.BlendMode.PremultAlpha);
    material.getAdditionalRenderState().setDepthTest(false);
    sheet.setMaterial(material);
    sheet.setQueueBucket(RenderQueue.Bucket.Gui);
    sheet.setCullHint(Spatial.CullHint.Never);
    view.attachScene(sheet);
  }

  void draw(Orbit orbit, Consumer<Pen> painter) {
    if (drawing.getWidth() != orbit.width() || drawing.getHeight() != orbit.height()) {
      resize(orbit.width(), orbit.height());
    }
    int[] pixels = ((DataBufferInt) drawing.getRaster().getDataBuffer()).getData();
    Arrays.fill(pixels, 0);
    Graphics2D graphics = drawing.createGraphics();
    painter.accept(new Pen(graphics, orbit));
    graphics.dispose();
    texture.getImage().getData(0).clear().order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(pixels);
    texture.getImage().setUpdateNeeded();
    renderer.renderViewPort(view, 0);
  }

  private void resize(int width, int height) {
    drawing = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    Image image = texture.getImage();
    image.setWidth(width);
    image.setHeight(height);
    image.setData(0, BufferUtils.createByteBuffer(4 * width * height));
    view.getCamera().resize(width, height, false);
    sheet.setLocalScale(width, height, 1);
    sheet.updateGeometricState();
  }
}
