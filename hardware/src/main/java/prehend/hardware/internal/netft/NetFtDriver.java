package prehend.hardware.internal.netft;

import java.util.List;
import prehend.core.io.DataNode;
import prehend.hardware.Device;
import prehend.hardware.Driver;
import prehend.hardware.Rig;
import prehend.hardware.internal.Entries;

/** Reads a robot file's entry for an ATI Net F/T. */
public final class NetFtDriver implements Driver {
  @Override
  public String name() {
    return "netft";
  }

  @Override
  public Device create(DataNode entry, Rig rig) {
    entry.allowOnly(List.of("driver", "host", "port", "http-port", "sensor", "link", "xyz", "rpy"));
    return new NetFt(
        Entries.host(entry),
        Entries.port(entry, "port", Rdt.PORT),
        Entries.port(entry, "http-port", Rdt.HTTP_PORT),
        rig.forceSensor(entry),
        Entries.pose(entry));
  }
}
