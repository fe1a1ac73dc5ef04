package prehend.learning.planning.ppddl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import prehend.learning.planning.internal.Choice;

/** Checks conditions and effects, and turns them into templates that are then grounded. */
final class Schemas {
  private static final int MOST_VARIABLES = 64;
  private static final double SUM_TOLERANCE = 1e-6;
  private static final List<String> UNSUPPORTED =
      List.of(
          "<",
          ">",
          "<=",
          ">=",
          "assign",
          "scale-up",
          "scale-down",
          "oneof",
          "unknown",
          "preference",
          "at",
          "over",
          "always",
          "sometime");

  /** The predicates that conditions have read since this was last cleared. */
  final List<Use> uses = new ArrayList<>();

  /** The predicates that axioms define. */
  final Set<String> derived = new HashSet<>();

  private final Signature signature;
  private final Atoms atoms;
  private final List<String> scope = new ArrayList<>();
  private final int[] binding = new int[MOST_VARIABLES];

  /** A predicate that a condition needs true, or false. */
  record Use(String predicate, boolean positive) {}

  Schemas(Signature signature, Atoms atoms) {
    this.signature = signature;
    this.atoms = atoms;
  }

  /** A template of a condition, or with {@code positive} false of its negation. */
  Supplier<Condition> condition(Sexp formula, boolean positive) {
    if (formula.isList() && formula.items().isEmpty()) {
      return junction(positive, List.of());
    }
    return switch (formula.head()) {
      case "and", "or" ->
          junction(
              formula.head().equals("and") == positive,
              formula.rest().stream().map(part -> condition(part, positive)).toList());
      case "not" -> condition(formula.operands(1).get(0), !positive);
      case "imply" ->
          junction(
              !positive,
              List.of(
                  condition(formula.operands(2).get(0), !positive),
                  condition(formula.operands(2).get(1), positive)));
      case "forall", "exists" -> {
        List<Sexp> parts = formula.operands(2);
        Supplier<List<Condition>> cases =
            forEach(parts.get(0).list(), List.of(), () -> condition(parts.get(1), positive));
        yield () -> Condition.junction(formula.head().equals("forall") == positive, cases.get());
      }
      case "=" -> equality(formula, positive);
      default -> {
        Supplier<Atoms.Atom> atom = atom(formula);
        uses.add(new Use(atom.get().predicate(), positive));
        yield () -> atoms.condition(atom.get(), positive);
      }
    };
  }

  /** A template of an effect. */
  Supplier<Effect> effect(Sexp effect) {
    if (effect.isList() && effect.items().isEmpty()) {
      return () -> Effect.NOTHING;
    }
    return switch (effect.head()) {
      case "and" -> {
        List<Supplier<Effect>> parts = effect.rest().stream().map(this::effect).toList();
        yield () -> new Effect.Together(ground(parts));
      }
      case "forall" -> {
        List<Sexp> parts = effect.operands(2);
        Supplier<List<Effect>> cases =
            forEach(parts.get(0).list(), List.of(), () -> effect(parts.get(1)));
        yield () -> new Effect.Together(cases.get());
      }
      case "when" -> {
        Supplier<Condition> condition = condition(effect.operands(2).get(0), true);
        Supplier<Effect> body = effect(effect.operands(2).get(1));
        yield () -> new Effect.When(condition.get(), body.get());
      }
      case "probabilistic" -> probabilistic(effect);
      case "increase", "decrease" -> reward(effect);
      case "not" -> assignment(effect.operands(1).get(0), false);
      default -> assignment(effect, true);
    };
  }

  /**
   * A template of one thing for each binding of some variables.
   *
   * @param guards conditions to test as early as their variables allow, to skip hopeless bindings
   * @param body reads the thing while the variables are in scope
   */
  <T> Supplier<List<T>> forEach(
      List<Sexp> variables, List<Sexp> guards, Supplier<Supplier<T>> body) {
    int first = scope.size();
    List<Loop> loops = new ArrayList<>();
    List<Sexp> waiting = new ArrayList<>(guards);
    for (Signature.Typed variable : Signature.typedList(variables)) {
      String name = variable.name().word();
      if (!name.startsWith("?")
          || scope.lastIndexOf(name) >= first
          || scope.size() == MOST_VARIABLES) {
        throw variable
            .name()
            .error(
                "\"" + name + "\" cannot be a new variable",
                "Give at most " + MOST_VARIABLES + " different names that start with \"?\"");
      }
      scope.add(name);
      List<Sexp> ready = waiting.stream().filter(this::isBound).toList();
      waiting.removeIf(this::isBound);
      Supplier<Condition> guard =
          junction(true, ready.stream().map(g -> condition(g, true)).toList());
      loops.add(new Loop(variable.name(), scope.size() - 1, signature.range(variable), guard));
    }
    Supplier<T> template = body.get();
    scope.subList(first, scope.size()).clear();
    return () -> {
      List<T> all = new ArrayList<>();
      run(loops, () -> all.add(template.get()));
      return all;
    };
  }

  /** A template of an atom; one without arguments may lack its brackets. */
  Supplier<Atoms.Atom> atom(Sexp atom) {
    String predicate = atom.isList() ? atom.head() : atom.word();
    Integer arity = signature.predicates.get(predicate);
    if (arity == null) {
      throw UNSUPPORTED.contains(predicate)
          ? atom.unsupported()
          : atom.unknown("predicate", signature.predicates.keySet());
    }
    List<Sexp> arguments = !atom.isList() && arity == 0 ? List.of() : atom.operands(arity);
    List<Supplier<Integer>> objects = arguments.stream().map(this::object).toList();
    return () -> {
      atoms.spend(atom);
      return new Atoms.Atom(predicate, ground(objects));
    };
  }

  /** A template of an object's number. */
  Supplier<Integer> object(Sexp term) {
    if (!term.name().startsWith("?")) {
      int constant = signature.object(term);
      return () -> constant;
    }
    int variable = scope.lastIndexOf(term.word());
    if (variable < 0) {
      throw term.unknown("variable", scope);
    }
    return () -> binding[variable];
  }

  static <T> List<T> ground(List<Supplier<T>> templates) {
    return templates.stream().map(Supplier::get).toList();
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Loop(Sexp place, int variable, int[] range, Supplier<Condition> guard) {}

  private void run(List<Loop> loops, Runnable body) {
    if (loops.isEmpty()) {
      body.run();
      return;
    }
    Loop loop = loops.get(0);
    for (int object : loop.range()) {
      atoms.spend(loop.place());
      binding[loop.variable()] = object;
      if (!loop.guard().get().equals(Condition.FALSE)) {
        run(loops.subList(1, loops.size()), body);
      }
    }
  }

  private boolean isBound(Sexp formula) {
    return formula.word().startsWith("?")
        ? scope.contains(formula.word())
        : formula.items().stream().allMatch(this::isBound);
  }

  private Supplier<Condition> equality(Sexp formula, boolean positive) {
    if (formula.operands(2).stream().anyMatch(Sexp::isList)) {
      throw formula.error("numeric \"=\" is not supported", "Compare objects only");
    }
    Supplier<Integer> first = object(formula.rest().get(0));
    Supplier<Integer> second = object(formula.rest().get(1));
    return () -> first.get().equals(second.get()) == positive ? Condition.TRUE : Condition.FALSE;
  }

  /** Stops grounding at the first part that settles the whole. */
  private static Supplier<Condition> junction(boolean all, List<Supplier<Condition>> templates) {
    Condition decisive = all ? Condition.FALSE : Condition.TRUE;
    return () -> {
      List<Condition> parts = new ArrayList<>();
      for (Supplier<Condition> template : templates) {
        Condition part = template.get();
        if (part.equals(decisive)) {
          return decisive;
        }
        parts.add(part);
      }
      return Condition.junction(all, parts);
    };
  }

  private Supplier<Effect> assignment(Sexp target, boolean value) {
    Supplier<Atoms.Atom> atom = atom(target);
    String predicate = atom.get().predicate();
    if (derived.contains(predicate)) {
      throw target.error(
          "\"" + predicate + "\" is derived and cannot be set", "Set what defines it");
    }
    atoms.changing.add(predicate);
    return () -> new Effect.Assign(atoms.number(atom.get()), value);
  }

  private static Supplier<Effect> reward(Sexp effect) {
    Sexp fluent = effect.operands(2).get(0);
    if (!fluent.head().equals("reward") && !fluent.word().equals("reward")) {
      throw fluent.unsupported();
    }
    double amount = effect.rest().get(1).number();
    return () -> new Effect.Reward(effect.head().equals("increase") ? amount : -amount);
  }

  /** What is missing from 1 is the probability that nothing happens. */
  private Supplier<Effect> probabilistic(Sexp effect) {
    List<Sexp> pairs = effect.rest();
    int count = pairs.size() / 2;
    double[] probabilities = new double[count + 1];
    List<Supplier<Effect>> branches = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      probabilities[i] = pairs.get(2 * i).number();
      branches.add(effect(pairs.get(2 * i + 1)));
    }
    double rest = 1 - Arrays.stream(probabilities).sum();
    if (pairs.size() % 2 != 0
        || rest < -SUM_TOLERANCE
        || Arrays.stream(probabilities).anyMatch(p -> p < 0)) {
      throw effect.error(
          "the branches of this \"probabilistic\" are no distribution",
          "Give pairs of a probability and an effect; the probabilities sum to at most 1");
    }
    probabilities[count] = rest > SUM_TOLERANCE ? rest : 0;
    branches.add(() -> Effect.NOTHING);
    Choice choice = new Choice(probabilities, i -> i < count && !isEmpty(pairs.get(2 * i + 1)), -1);
    return () -> new Effect.OneOf(choice, ground(branches));
  }

  private static boolean isEmpty(Sexp effect) {
    return effect.isList() && effect.items().stream().allMatch(item -> item.word().equals("and"));
  }
}
