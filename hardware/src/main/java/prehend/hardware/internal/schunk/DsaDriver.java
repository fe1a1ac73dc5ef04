package prehend.hardware.internal.schunk;

import java.util.ArrayList;
import java.util.List;
import prehend.core.io.DataNode;
import prehend.core.sensor.TactileArray;
import prehend.hardware.Device;
import prehend.hardware.Driver;
import prehend.hardware.Pulse;
import prehend.hardware.Rig;
import prehend.hardware.internal.Entries;
import prehend.hardware.internal.SensorEntries;

/** Reads a robot file's entry for the tactile controller of a Schunk SDH. */
public final class DsaDriver implements Driver {
  /** The vendor's library ignores cells up to this count. */
  private static final int USUAL_FLOOR = 10;

  /** Two frames [s], so that one may be lost. */
  private static final double PULSE = 2.0 / DsaPacket.RATE;

  @Override
  public String name() {
    return "schunk-dsa";
  }

  @Override
  public Device create(DataNode entry, Rig rig) {
    Address address = Address.read(entry, DsaPacket.PORT, "scale", "floor", "pads");
    if (entry.find("scale").isEmpty()) {
      throw entry.error(
          "the pads have no scale",
          "Press one with a known force, and give scale: in N for one count");
    }
    return new DsaPads(
        new Pulse("SDH tactile controller at " + address.place(), PULSE),
        new Setup(
            address,
            pads(entry, rig),
            Entries.number(entry, "scale", 0, 1e-9, 1),
            Entries.integer(entry, "floor", USUAL_FLOOR, 0, DsaPacket.FULL_COUNT)));
  }

  private static List<TactileArray> pads(DataNode entry, Rig rig) {
    List<TactileArray> pads = new ArrayList<>();
    for (DataNode item : entry.items("pads")) {
      if (!(SensorEntries.read(item.allowOnly(List.of("name", "kind", "fields")), rig)
          instanceof TactileArray pad)) {
        throw item.error("this sensor is no pad", "Give a TactileArray");
      }
      pads.add(pad);
    }
    if (!pads.isEmpty()) {
      return pads;
    }
    return Matrix.PADS.stream()
        .map(
            name ->
                rig.known(name, TactileArray.class)
                    .orElseThrow(
                        () ->
                            entry.error(
                                "the model has no pad \"" + name + "\"",
                                "List them under pads:, in the order of the matrices")))
        .toList();
  }

  /** A checked entry. A cell feels {@code scale} newtons for each count, if above the floor. */
  record Setup(Address address, List<TactileArray> pads, double scale, int floor) {}
}
