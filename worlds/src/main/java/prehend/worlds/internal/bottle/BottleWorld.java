package prehend.worlds.internal.bottle;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;

/** Opening a bottle, as in section V of Kappler et al. (2015). */
public final class BottleWorld extends CapWorld {
  private static final Setting<Perturbation> PERTURB =
      Setting.choice("perturb", Perturbation.NONE, "what a person does to the robot meanwhile");

  public BottleWorld() {
    super(Job.OPEN);
  }

  @Override
  public String name() {
    return "bottle";
  }

  @Override
  public String summary() {
    return "Unscrew a bottle with two arms, feel the cap come loose, and recover when disturbed";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(PERTURB, MONITOR);
  }

  @Override
  Perturbation perturbation(Settings settings) {
    return settings.get(PERTURB);
  }

  @Override
  List<Perturbation> curriculum() {
    return Stream.of(
            Collections.nCopies(3, Perturbation.NONE),
            Collections.nCopies(2, Perturbation.RESCREW),
            Collections.nCopies(5, Perturbation.MOVE_BOTTLE),
            Collections.nCopies(10, Perturbation.PULL_ARM))
        .flatMap(List::stream)
        .toList();
  }
}
