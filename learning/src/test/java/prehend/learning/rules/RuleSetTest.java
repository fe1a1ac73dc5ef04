package prehend.learning.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import prehend.core.io.InputException;
import prehend.learning.logic.Action;
import prehend.learning.logic.State;

class RuleSetTest {
  private static final String HEAD =
      "prehend-rules 1\npredicate on(X, Y)\nderived clear(X) = not exists Y: on(Y, X)\n"
          + "action grab(X)\n";

  private static RuleSet parse(String rules) {
    return RuleSet.parse(Path.of("r"), HEAD + rules);
  }

  @Test
  void textSurvivesARoundTrip() {
    String text = ToyBlocks.RULES.toString();
    assertThat(text).contains("size(Y) <= size(X)");
    assertThat(RuleSet.parse(Path.of("r"), text)).hasToString(text);
  }

  @Test
  void aReferenceAndARuleMustBeUnique() {
    String rule = "rule grab(X)\ncontext on(Y, X)\n1 not on(Y, X)\n";
    RuleSet rules = parse(rule + "default grab\n0.75 nothing\n0.25 noise");
    State none = State.builder(rules.vocabulary(), List.of("a", "b", "c")).build();
    State one = none.toBuilder().set("on", "b", "a").build();
    State two = one.toBuilder().set("on", "c", "a").build();
    State itself = none.toBuilder().set("on", "a", "a").build();
    Action grab = Action.of("grab", "a");
    assertThat(rules.predict(one, grab)).isEqualTo(Map.of(none, 1.0));
    assertThat(rules.predict(two, grab)).isEqualTo(Map.of(two, 0.75));
    assertThat(rules.predict(itself, grab)).isEqualTo(Map.of(itself, 0.75));
    assertThat(parse(rule + rule).predict(one, grab)).isEqualTo(Map.of(one, 1.0));
  }

  @Test
  void mistakesNameTheirLine() {
    refuses("rule grap(X)\n1 nothing", "r:5:", "Did you mean \"grab\"");
    refuses("rule grab(X)\ncontext claer(X)\n1 nothing", "r:6:", "Did you mean \"clear\"");
    refuses("rule grab(X)\ncontxt clear(X)\n1 nothing", "r:6:", "Did you mean \"context\"");
    refuses("rule grab(X)\n0.5 nothing", "r:5:", "sum to 0.500");
    refuses("rule grab(X)\n0,5 nothing", "r:6:", "not a probability");
    refuses("rule grab(X)\n1 clear(X)", "r:6:", "derived");
    refuses("rule grab(X)\n1 on(X, Q)", "r:6:", "unknown argument");
    refuses("rule grab(X)\ncontext not on(Y, X)\n1 nothing", "r:5:", "only in negations");
    refuses("rule grab(X)\ncontext on(X, table)\n1 nothing", "r:6:", "cannot name objects");
  }

  private static void refuses(String rules, String... phrases) {
    assertThatThrownBy(() -> parse(rules))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(phrases);
  }
}
