package prehend.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prehend.experiments.testing.Invocation;

class RunCommandTest {
  @Test
  void aRunTellsWhatItPlansAndDoes() {
    Invocation run = Invocation.of("run slider");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .containsSubsequence(
            "plan    look, then drive\n", "action  go(mark)\n", "do      drive\n", "Success");
  }

  @Test
  void jsonHoldsTheResultAndNothingElse() {
    Invocation run = Invocation.of("run slider --json");
    JsonNode json = run.json();
    assertThat(json.get("success").booleanValue()).isTrue();
    assertThat(json.get("completed").booleanValue()).isTrue();
    assertThat(json.get("simSeconds").asDouble()).isCloseTo(1, within(0.011));
    assertThat(json.get("wallSeconds").asDouble()).isPositive();
    assertThat(json.at("/events/0/type").asText()).isEqualTo("action");
    assertThat(json.at("/events/1/t").isNumber()).isTrue();
    assertThat(json.get("metrics").fieldNames()).toIterable().contains("peakForce", "planMillis");
    assertThat(run.err()).contains("go(mark)");
  }

  /** In each of these but the last two the cart is at its mark, so the referee would be content. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          throw      | ArithmeticException: / by zero (Driver.java, line
          fault      | the rail broke
          hang       | hung
          dawdle     | out of time
          no-scene   | no scene
          no-verdict | blew up
          """)
  void aBrokenTrialIsNeverASuccess(String trouble, String reason) {
    String patience = trouble.equals("hang") ? "1" : "60";
    Invocation run =
        Invocation.of(
            "run slider --json --seed 1 --hang-after", patience, "--set trouble=" + trouble);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().get("success").toString()).isEqualTo("false");
    assertThat(run.json().get("completed").toString()).isEqualTo("false");
    assertThat(run.json().get("reason").asText()).contains(reason);
  }

  @Test
  void theRefereeOverrulesTheProgramBothWays() {
    Invocation boast = Invocation.of("run slider --json --set bias=1");
    assertThat(boast.status()).isEqualTo(1);
    assertThat(boast.json().get("reason").asText()).startsWith("false claim: missed");
    Invocation modest = Invocation.of("run slider --json --seed 1 --set trouble=give-up");
    assertThat(modest.status()).isZero();
    assertThat(modest.json().get("completed").booleanValue()).isFalse();
  }
}
