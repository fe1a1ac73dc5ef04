package prehend.learning.logic;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prehend.core.io.InputException;
import prehend.core.io.InputFiles;
import prehend.core.io.OutputFiles;
import prehend.learning.logic.internal.Declarations;
import prehend.learning.logic.internal.FormulaParser;
import prehend.learning.logic.internal.Line;

/**
 * Transitions as text, with their vocabulary. Each {@code do} line goes on from the last state:
 *
 * <pre>
 * prehend-transitions 1
 * predicate on(X, Y)
 * predicate inhand(X)
 * action grab(X)
 *
 * objects table, a
 * state on(a, table)
 * do grab(a) -> not on(a, table), inhand(a)
 * </pre>
 */
public final class TransitionFile {
  private static final String FORMAT = "prehend-transitions";
  private static final int VERSION = 1;
  private static final int LIMIT_MEBIBYTES = 16;

  /** Ground facts, true or not, over all states. It bounds the memory that a short file can ask. */
  private static final long MOST_CELLS = 50_000_000;

  private static final List<String> KEYWORDS =
      Stream.concat(Stream.of("objects", "state", "do"), Line.DECLARING.stream()).toList();

  private final Vocabulary vocabulary;
  private final List<Transition> transitions = new ArrayList<>();
  private @Nullable State blank;
  private @Nullable State current;
  private long cells;

  private TransitionFile(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** Reads at least one transition. */
  public static List<Transition> read(Path file) {
    return parse(file, InputFiles.readText(file, LIMIT_MEBIBYTES));
  }

  /** The same for a text; {@code file} names it in messages. */
  public static List<Transition> parse(Path file, String text) {
    List<Line> lines = Line.afterHeader(file, text, FORMAT, VERSION);
    TransitionFile reader = new TransitionFile(Declarations.takeFrom(lines));
    lines.forEach(reader::readLine);
    if (reader.transitions.isEmpty()) {
      throw new InputException(
          file, "there are no transitions", "Record some with prehend collect");
    }
    return List.copyOf(reader.transitions);
  }

  /** Writes at least one transition; all must share a vocabulary. */
  public static void write(Path file, List<Transition> transitions) {
    OutputFiles.write(file, text(transitions));
  }

  /** The text that {@link #write} writes. */
  public static String text(List<Transition> transitions) {
    if (transitions.isEmpty()) {
      throw new IllegalArgumentException("there are no transitions to write");
    }
    Vocabulary vocabulary = transitions.get(0).before().vocabulary();
    StringBuilder text = new StringBuilder(FORMAT + " " + VERSION + "\n\n" + vocabulary.text());
    State last = null;
    for (Transition transition : transitions) {
      State before = transition.before();
      if (!before.vocabulary().equals(vocabulary)) {
        throw new IllegalArgumentException("the transitions of a file must share a vocabulary");
      }
      if (!before.equals(last)) {
        text.append("\nobjects ").append(String.join(", ", before.objects()));
        text.append("\nstate ").append(before).append('\n');
      }
      text.append("do ").append(transition).append('\n');
      last = transition.after();
    }
    return text.toString();
  }

  private void readLine(Line line) {
    if (line.accept("objects")) {
      List<String> objects = objects(line);
      reserve(objects.size(), line);
      blank = State.builder(vocabulary, objects).build();
      current = null;
    } else if (line.accept("state")) {
      if (blank == null) {
        throw line.error("this state has no objects", "Put an \"objects\" line before it");
      }
      current = changed(blank, line);
    } else if (line.accept("do")) {
      if (current == null) {
        throw line.error("this action has no state", "Put a \"state\" line before it");
      }
      Action action = action(current, line);
      line.expect("->");
      State after = changed(current, line);
      transitions.add(new Transition(current, action, after));
      current = after;
    } else {
      throw line.unexpectedKeyword(KEYWORDS);
    }
    line.end();
  }

  private static List<String> objects(Line line) {
    List<String> names = new ArrayList<>();
    do {
      names.add(line.name("an object's name"));
      if (names.size() > Layout.MOST_OBJECTS) {
        throw line.error("there are more than " + Layout.MOST_OBJECTS + " objects", "Use fewer");
      }
    } while (line.accept(",") || !line.atEnd());
    return line.distinct(names);
  }

  private Action action(State state, Line line) {
    Term term = parser(state, line).term(List.of(Symbol.Kind.ACTION));
    return new Action(
        term.symbol().name(),
        IntStream.range(0, term.symbol().arity())
            .mapToObj(position -> state.objects().get(term.variable(position)))
            .toList());
  }

  private void reserve(int objects, Line line) {
    cells += vocabulary.symbols().stream().mapToLong(symbol -> symbol.cells(objects)).sum();
    if (cells > MOST_CELLS) {
      throw line.error(
          "the states up to here pass the limit of " + MOST_CELLS + " ground facts",
          "Use fewer transitions, objects or arguments");
    }
  }

  private State changed(State state, Line line) {
    reserve(state.objects().size(), line);
    int[] themselves = IntStream.range(0, state.objects().size()).toArray();
    return state.with(parser(state, line).assignments(), themselves);
  }

  private FormulaParser parser(State state, Line line) {
    return FormulaParser.closed(line, vocabulary, state.objects(), state.objects().size());
  }
}
