package prehend.viewer.internal;

import com.jme3.asset.AssetManager;
import com.jme3.collision.CollisionResults;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.internal.log.Scenery.Prop;

/** A film's props on a floor, lit and shadowed. It belongs to the thread that has OpenGL. */
final class Studio {
  private static final int BACKDROP = 0x20262F;
  private static final int FLOOR = 0x4B5563;
  private static final float FLOOR_SIZE = 200;

  /** The floor lies this far beneath what stands on it, so that the two do not flicker [m]. */
  private static final double FLOOR_GAP = 0.001;

  private static final Vec3 TO_LIGHT = new Vec3(0.1, -0.5, 0.86).normalized();
  private static final int SHADOW_PIXELS = 2048;

  /** Shadows are cast this much farther out than anything was at the start [m]. */
  private static final double SHADOW_MARGIN = 0.7;

  private static final float ROBOT_GLOSS = 0.45f;
  private static final float OBJECT_GLOSS = 0.12f;
  private static final String PROP = "prop";

  private final RenderManager renderer;
  private final Node lit = new Node("lit");
  private final Node casters = new Node("casters");
  private final ViewPort view = new ViewPort("view", new Camera(1, 1));
  private final ViewPort fromLight;
  private final Material finish;

  /** A point on a prop. */
  record Hit(int prop, Vec3 point) {}

  Studio(AssetManager assets, RenderManager renderer, Film film) {
    this.renderer = renderer;
    Extent action = Extent.of(Extent.action(film));
    float radius = (float) (action.radius() + SHADOW_MARGIN);
    Texture2D shadows = new Texture2D(SHADOW_PIXELS, SHADOW_PIXELS, Image.Format.Depth);
    fromLight = shadowPass(action.centre(), radius, shadows);
    finish = new Material(assets, "prehend/viewer/internal/Studio.j3md");
    finish.setTexture("Shadows", shadows);
    finish.setMatrix4("LightFromWorld", fromLight.getCamera().getViewProjectionMatrix());
    finish.setVector3("ToLight", vector(TO_LIGHT));
    finish.setVector3("Centre", vector(action.centre()));
    finish.setFloat("Radius", radius);
    finish.setColor("Backdrop", colour(BACKDROP));
    Material depthOnly = new Material(assets, "Common/MatDefs/Misc/Unshaded.j3md");
    for (int i = 0; i < film.props.size(); i++) {
      addProp(film, i, depthOnly);
    }
    List<Solid> stands = Stands.of(film);
    if (!stands.isEmpty()) {
      Geometry geometry = new Geometry("stands", new Surfaces(stands).mesh());
      geometry.setMaterial(paint(Stands.COLOUR, OBJECT_GLOSS));
      add(geometry, depthOnly);
    }
    addFloor(Extent.floor(film));
    place(casters, film.at(film.start()));
    view.attachScene(lit);
    view.setBackgroundColor(colour(BACKDROP));
    view.setClearFlags(true, true, true);
  }

  /** Draws into a buffer of the orbit's size, or else into the window. */
  void draw(Frame frame, Orbit orbit, @Nullable FrameBuffer target) {
    place(lit, frame);
    place(casters, frame);
    var camera = view.getCamera();
    camera.resize(orbit.width(), orbit.height(), false);
    camera.setFrustumPerspective(
        (float) Math.toDegrees(Orbit.FIELD_OF_VIEW),
        (float) orbit.width() / orbit.height(),
        (float) Math.max(Orbit.NEAR, orbit.distance() / 20),
        FLOOR_SIZE);
    camera.setLocation(vector(orbit.eye()));
    camera.lookAtDirection(vector(orbit.forward()), Vector3f.UNIT_Z);
    view.setOutputFrameBuffer(target);
    renderer.renderViewPort(fromLight, 0);
    renderer.renderViewPort(view, 0);
  }

  /** The first prop along a ray, as it was last drawn. */
  Optional<Hit> pick(Vec3 origin, Vec3 direction) {
    CollisionResults hits = new CollisionResults();
    casters.collideWith(new Ray(vector(origin), vector(direction)), hits);
    return Optional.ofNullable(hits.getClosestCollision())
        .filter(hit -> hit.getGeometry().getUserData(PROP) != null)
        .map(
            hit ->
                new Hit(
                    hit.getGeometry().<Integer>getUserData(PROP),
                    origin.plus(direction.times(hit.getDistance()))));
  }

  private ViewPort shadowPass(Vec3 centre, float radius, Texture2D shadows) {
    shadows.setShadowCompareMode(Texture.ShadowCompareMode.LessOrEqual);
    shadows.setMagFilter(Texture.MagFilter.Bilinear);
    shadows.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
    FrameBuffer buffer = new FrameBuffer(SHADOW_PIXELS, SHADOW_PIXELS, 1);
    buffer.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(shadows));
    var light = new Camera(SHADOW_PIXELS, SHADOW_PIXELS);
    light.setParallelProjection(true);
    light.setFrustum(0, 4 * radius, -radius, radius, radius, -radius);
    light.setLocation(vector(centre.plus(TO_LIGHT.times(2 * radius))));
    light.lookAt(vector(centre), Vector3f.UNIT_Z);
    ViewPort pass = new ViewPort("shadows", light);
    pass.setOutputFrameBuffer(buffer);
    pass.setClearFlags(false, true, false);
    pass.attachScene(casters);
    return pass;
  }

  private void addProp(Film film, int index, Material depthOnly) {
    Prop prop = film.props.get(index);
    if (prop.solids().isEmpty() || Extent.isFloor(prop)) {
      return;
    }
    int colour = Livery.of(prop, film.robot);
    Geometry geometry = new Geometry(prop.name(), new Surfaces(Livery.solids(prop, colour)).mesh());
    geometry.setUserData(PROP, index);
    geometry.setMaterial(paint(colour, prop.isLink() ? ROBOT_GLOSS : OBJECT_GLOSS));
    add(geometry, depthOnly);
  }

  private void add(Geometry geometry, Material depthOnly) {
    lit.attachChild(geometry);
    Geometry caster = geometry.clone(false);
    caster.setMaterial(depthOnly);
    casters.attachChild(caster);
  }

  private void addFloor(double height) {
    Geometry floor = new Geometry("floor", new CenterQuad(FLOOR_SIZE, FLOOR_SIZE));
    floor.setLocalTranslation(0, 0, (float) (height - FLOOR_GAP));
    floor.setMaterial(paint(FLOOR, 0));
    floor.getMaterial().setBoolean("Floor", true);
    lit.attachChild(floor);
  }

  private Material paint(int rgb, float gloss) {
    Material material = finish.clone();
    material.setColor("Colour", colour(rgb));
    material.setFloat("Gloss", gloss);
    return material;
  }

  private static void place(Node node, Frame frame) {
    for (Spatial child : node.getChildren()) {
      Integer prop = child.getUserData(PROP);
      if (prop != null) {
        Rotation turn = frame.poses().get(prop).orientation();
        child.setLocalTranslation(vector(frame.poses().get(prop).position()));
        child.setLocalRotation(
            new Quaternion((float) turn.x(), (float) turn.y(), (float) turn.z(), (float) turn.w()));
      }
    }
    node.updateGeometricState();
  }

  private static Vector3f vector(Vec3 vector) {
    return new Vector3f((float) vector.x(), (float) vector.y(), (float) vector.z());
  }

  private static ColorRGBA colour(int rgb) {
    return new ColorRGBA().fromIntARGB(0xFF000000 | rgb);
  }
}
