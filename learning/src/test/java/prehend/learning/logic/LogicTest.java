package prehend.learning.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.learning.planning.Goal;

class LogicTest {
  private static final Vocabulary BLOCKS =
      Vocabulary.parse(
          """
          predicate on(X, Y)   # X rests on Y
          predicate inhand(X)
          function size(X)
          derived clear(X) = not exists Y: on(Y, X)
          derived above(X, Y) = closure on
          derived height(X) = count Y: above(X, Y)
          derived empty() = forall X: not inhand(X)
          derived largest(X) = forall Y: X != Y implies size(X) > size(Y)
          action grab(X)
          """);
  private static final State TOWER =
      State.builder(BLOCKS, List.of("table", "a", "b-1"))
          .set("on", "a", "table")
          .set("on", "b-1", "a")
          .setValue("size", 2, "a")
          .setValue("size", -1, "b-1")
          .build();

  @TempDir Path folder;

  @Test
  void derivedSymbolsFollowThePrimitives() {
    assertThat(TOWER.objects().stream().filter(x -> TOWER.holds("clear", x)))
        .containsExactly("b-1");
    assertThat(TOWER.objects().stream().filter(x -> TOWER.holds("largest", x)))
        .containsExactly("a");
    assertThat(TOWER.objects().stream().map(x -> TOWER.value("height", x)))
        .containsExactly(0, 1, 2);
    assertThat(TOWER.holds("above", "b-1", "table")).isTrue();
    assertThat(TOWER.holds("empty")).isTrue();
    assertThat(TOWER.toBuilder().set("inhand", "a").build().holds("empty")).isFalse();
  }

  @Test
  void transitionsSurviveTheirFile() {
    State held = TOWER.toBuilder().unset("on", "b-1", "a").set("inhand", "b-1").build();
    State shrunk = TOWER.toBuilder().setValue("size", 0, "a").build();
    List<Transition> transitions =
        List.of(
            new Transition(TOWER, Action.of("grab", "b-1"), held),
            new Transition(held, Action.of("grab", "table"), held),
            new Transition(TOWER, Action.of("grab", "a"), shrunk));
    TransitionFile.write(folder.resolve("t"), transitions);
    assertThat(TransitionFile.read(folder.resolve("t"))).isEqualTo(transitions);
  }

  @Test
  void mistakesNameTheLineAndTheNearestName() throws IOException {
    Path file = folder.resolve("t");
    Files.writeString(
        file, "prehend-transitions 1\npredicate on(X, Y)\nobjects a\nstate onn(a, a)");
    assertThatThrownBy(() -> TransitionFile.read(file))
        .hasMessageContainingAll("t:4:", "Did you mean \"on\"");
    String many = IntStream.range(0, 100).mapToObj(i -> " o" + i).collect(Collectors.joining());
    Files.writeString(
        file, "prehend-transitions 1\npredicate p(X, Y, Z)\nobjects" + many + "\nstate".repeat(99));
    assertThatThrownBy(() -> TransitionFile.read(file)).hasMessageContaining("pass the limit");
    Files.writeString(file, "prehend-transitions 2\n");
    assertThatThrownBy(() -> TransitionFile.read(file)).hasMessageContaining("version 2");
    assertThatThrownBy(() -> Vocabulary.parse("derived p() = " + "(".repeat(100_000)))
        .hasMessageContaining("nests deeper");
  }

  @Test
  void aPredicateIsNotComparedAndAComparisonSetsNothing() {
    Term held = new Term(BLOCKS.symbol("inhand"), 0);
    assertThatThrownBy(() -> Literal.is(held, 2)).hasMessageContaining("is no literal");
    Literal large = new Literal(new Term(BLOCKS.symbol("size"), 0), Relation.GREATER, null, 1);
    assertThat(TOWER.holds(large, new int[] {1})).isTrue();
    assertThatThrownBy(() -> TOWER.with(List.of(large), new int[] {1}))
        .hasMessageContaining("sets no value");
  }

  @Test
  void aGoalThatSaysNothingIsRefused() {
    for (String text : List.of("", " \n", "# on(a, table)")) {
      assertThatThrownBy(() -> Goal.parse(TOWER, text)).hasMessageContaining("the goal is empty");
    }
  }
}
