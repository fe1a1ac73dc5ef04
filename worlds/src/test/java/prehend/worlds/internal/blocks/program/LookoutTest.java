package prehend.worlds.internal.blocks.program;

import static org.assertj.core.api.Assertions.assertThat;
import static prehend.worlds.internal.blocks.program.Scenes.RED_1;
import static prehend.worlds.internal.blocks.program.Scenes.RED_2;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.skill.Skill;
import prehend.perception.ObjectFinder;
import prehend.perception.Sighting;

class LookoutTest implements ObjectFinder {
  private static final Vec3 STANDING = new Vec3(0.5, 0, 0.0375);
  private static final Sighting FIRST = new Sighting("red1", Pose.at(0.5, 0.2, 0.0375));
  private final Lookout lookout = new Lookout(this, List.of(RED_1, RED_2));
  private List<Sighting> sightings = List.of();

  @Override
  public List<Skill> look() {
    return List.of();
  }

  @Override
  public List<Sighting> sightings() {
    return sightings;
  }

  @Test
  void trustsOnlyTwoLooksInARowThatAgree() {
    assertThat(see(FIRST, second(STANDING))).isPresent();
    assertThat(see(FIRST, second(STANDING))).isEmpty();
    assertThat(see(FIRST, second(new Vec3(0.51, 0, 0.0375))))
        .contains("red2 does not come to rest");
    lookout.startAfresh();
    assertThat(see(FIRST, second(new Vec3(0.51, 0, 0.0375)))).isPresent();
  }

  @Test
  void missesABlockThatItHasSeenBefore() {
    see(FIRST, second(STANDING));
    see(FIRST);
    assertThat(see(FIRST)).contains("red2 is out of sight");
  }

  @Test
  void doubtsABlockThatHangsInTheAir() {
    see(FIRST, second(STANDING.withZ(0.2)));
    assertThat(see(FIRST, second(STANDING.withZ(0.2)))).contains("red2 is in no pile on the table");
  }

  @Test
  void anEmptyTableIsNotACleanOne() {
    see();
    assertThat(see(new Sighting("mug", Pose.IDENTITY))).contains("no known object is in sight");
  }

  private static Sighting second(Vec3 position) {
    return new Sighting("red2", Pose.at(position));
  }

  private Optional<String> see(Sighting... seen) {
    sightings = List.of(seen);
    return lookout.doubtAbout(Arrangement.of(lookout.blocks()));
  }
}
