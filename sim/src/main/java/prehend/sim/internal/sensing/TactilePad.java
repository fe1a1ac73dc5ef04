package prehend.sim.internal.sensing;

import java.util.Arrays;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.sensor.TactileArray;
import prehend.sim.Body;
import prehend.sim.Contact;
import prehend.sim.VirtualSensor;

/** Spreads the contact forces on a link's sensing face over the cells, keeping their sum. */
final class TactilePad implements VirtualSensor {
  /** A cell reports nothing below this [N], as the real controller's threshold has it. */
  private static final double THRESHOLD = 0.004;

  /** The cover passes loads this far beyond the cells on to the nearest ones [m]. */
  private static final double COVER = 0.025;

  /** Contacts that meet the pad more obliquely than this are on the link's side. */
  private static final double FACING_COSINE = 0.3;

  private static final int SAMPLES = 8;

  private final TactileArray pad;
  private final Body link;

  TactilePad(TactileArray pad, Body link) {
    this.pad = pad;
    this.link = link;
  }

  @Override
  public void measure(double[] cells) {
    Arrays.fill(cells, 0);
    Pose padFromWorld = link.pose().times(pad.linkFromPad()).inverse();
    Vec3 inward = padFromWorld.orientation().inverse().rotate(new Vec3(0, 0, -1));
    List<Contact> felt = link.contacts();
    felt.removeIf(
        contact ->
            contact.normal().dot(inward) < FACING_COSINE
                || !isCovered(padFromWorld.transform(contact.point())));
    for (Contact contact : felt) {
      // The solver loads only a patch's corners; the real pressure lies between them.
      Vec3 corner = padFromWorld.transform(contact.point());
      Vec3 centre = padFromWorld.transform(centreOfPressure(felt, contact.first()));
      double share = Math.max(0, contact.force().dot(inward)) / SAMPLES;
      for (int i = 0; i < SAMPLES; i++) {
        press(cells, corner.interpolate(centre, (i + 0.5) / SAMPLES), share);
      }
    }
  }

  @Override
  public void condition(double[] cells) {
    for (int i = 0; i < cells.length; i++) {
      cells[i] = cells[i] < THRESHOLD ? 0 : cells[i];
    }
  }

  private boolean isCovered(Vec3 point) {
    return Math.abs(point.x()) < pad.rows() * pad.pitch() / 2 + COVER
        && Math.abs(point.y()) < pad.columns() * pad.pitch() / 2 + COVER
        && Math.abs(point.z()) < COVER;
  }

  private static Vec3 centreOfPressure(List<Contact> contacts, Body pressing) {
    Vec3 moment = Vec3.ZERO;
    double force = 0;
    for (Contact contact : contacts) {
      if (contact.first() == pressing) {
        moment = moment.plus(contact.point().times(contact.normalForce()));
        force += contact.normalForce();
      }
    }
    return moment.times(1 / force);
  }

  /** Shares a force between the four cells around a point. */
  private void press(double[] cells, Vec3 point, double force) {
    double row = cellCoordinate(point.x(), pad.rows());
    double column = cellCoordinate(point.y(), pad.columns());
    for (int r = (int) row; r <= Math.ceil(row); r++) {
      for (int c = (int) column; c <= Math.ceil(column); c++) {
        cells[r * pad.columns() + c] +=
            force * (1 - Math.abs(row - r)) * (1 - Math.abs(column - c));
      }
    }
  }

  private double cellCoordinate(double offset, int count) {
    return Math.max(0, Math.min(count - 1, offset / pad.pitch() + (count - 1) / 2.0));
  }
}
