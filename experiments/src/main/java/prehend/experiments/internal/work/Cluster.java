package prehend.experiments.internal.work;

import java.util.ServiceLoader;
import java.util.function.Consumer;
import prehend.core.io.InputException;

/** Workers on other machines. A module of its own provides this, since its libraries are large. */
public interface Cluster {
  /** Connects to a master; one that cannot be reached is a {@code RobotFault}. */
  Workers connect(String url, Consumer<String> warnings);

  /** The one on the class path. */
  static Cluster find() {
    return ServiceLoader.load(Cluster.class)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "Spark is not on the class path", "Add it as docs/install.md says"));
  }
}
