package prehend.worlds.internal.bottle;

import java.util.Collections;
import java.util.List;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;

/** Screwing the cap back on. */
public final class BottleCloseWorld extends CapWorld {
  private static final int RUNS = 10;

  public BottleCloseWorld() {
    super(Job.CLOSE);
  }

  @Override
  public String name() {
    return "bottle-close";
  }

  @Override
  public String summary() {
    return "Screw a cap onto a bottle with two arms, and feel it become tight";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(MONITOR);
  }

  @Override
  Perturbation perturbation(Settings settings) {
    return Perturbation.NONE;
  }

  @Override
  List<Perturbation> curriculum() {
    return Collections.nCopies(RUNS, Perturbation.NONE);
  }
}
