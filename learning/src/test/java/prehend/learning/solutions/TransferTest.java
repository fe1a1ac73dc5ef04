package prehend.learning.solutions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import prehend.control.impedance.CartesianTarget;
import prehend.core.geometry.Pose;

class TransferTest {
  private final CartesianTarget from = new CartesianTarget();

  @BeforeEach
  void moveAndPull() {
    from.setPose(Pose.at(0.1, -0.2, 0.05));
    from.twist()[0] = 0.3;
    from.wrench()[2] = 10;
  }

  @Test
  void leavesTheOldMotionAndJoinsTheNewWithoutAJump() {
    Transfer transfer = new Transfer(from, new CartesianTarget(), 0.5);

    CartesianTarget first = at(transfer, 0);
    assertThat(first.pose()).containsExactly(from.pose(), within(1e-12));
    assertThat(first.twist()).containsExactly(from.twist(), within(1e-12));
    assertThat(first.wrench()).containsExactly(from.wrench(), within(1e-12));
    CartesianTarget last = at(transfer, transfer.duration() - 1e-6);
    assertThat(last.pose()).containsExactly(new CartesianTarget().pose(), within(1e-9));
    assertThat(last.twist()).containsExactly(new double[6], within(1e-9));
    assertThat(last.wrench()).containsExactly(new double[6], within(1e-9));
  }

  @Test
  void twistAndAccelerationAreThePosesDerivatives() {
    Transfer transfer = new Transfer(from, new CartesianTarget(), 0.5);
    double step = 1e-5;
    for (int tenth = 1; tenth < 10; tenth++) {
      double time = tenth * transfer.duration() / 10;
      CartesianTarget before = at(transfer, time - step);
      CartesianTarget after = at(transfer, time + step);

      assertThat(at(transfer, time).twist()[0])
          .isCloseTo((after.pose()[0] - before.pose()[0]) / (2 * step), within(1e-6));
      assertThat(at(transfer, time).acceleration()[0])
          .isCloseTo((after.twist()[0] - before.twist()[0]) / (2 * step), within(1e-6));
    }
  }

  private static CartesianTarget at(Transfer transfer, double time) {
    CartesianTarget target = new CartesianTarget();
    transfer.addTo(target, time);
    return target;
  }
}
