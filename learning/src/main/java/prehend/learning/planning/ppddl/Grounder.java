package prehend.learning.planning.ppddl;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import prehend.learning.logic.Action;

/** Checks a domain and a problem, then grounds them. */
final class Grounder {
  private static final List<String> ACTION_PARTS =
      List.of(":parameters", ":precondition", ":effect");
  private static final List<String> METRICS = List.of("reward", "goal-achieved");

  private final Definitions definitions;
  private final Signature signature = new Signature();
  private final Atoms atoms = new Atoms();
  private final Schemas schemas = new Schemas(signature, atoms);

  Grounder(Definitions definitions) {
    this.definitions = definitions;
  }

  GroundProblem ground() {
    signature.declareTypes(definitions.contents(":types"));
    signature.declareObjects(definitions.contents(":constants"));
    signature.declareObjects(definitions.contents(":objects"));
    signature.declarePredicates(definitions.contents(":predicates"));
    // What is static is known only when everything has been read, so grounding comes last.
    List<Axioms.Schema> axioms =
        definitions.sections(":derived").stream().map(this::axiom).toList();
    List<Supplier<List<GroundProblem.Operator>>> actions =
        definitions.sections(":action").stream().map(this::action).toList();
    List<Supplier<Effect>> chanceAtStart = initialState();
    List<Supplier<Condition>> goals =
        definitions.sections(":goal").stream()
            .map(goal -> schemas.condition(goal.operands(1).get(0), true))
            .toList();
    double goalReward = goalReward(!goals.isEmpty());

    List<GroundProblem.Operator> operators =
        Schemas.ground(actions).stream()
            .flatMap(List::stream)
            .filter(operator -> !operator.body().condition().equals(Condition.FALSE))
            .toList();
    Axioms derived = new Axioms(axioms);
    Condition goal = goals.isEmpty() ? null : Condition.junction(true, Schemas.ground(goals));
    Effect start = new Effect.Together(Schemas.ground(chanceAtStart));
    BitSet initial = atoms.initialState();
    return new GroundProblem(atoms.count(), initial, start, operators, derived, goal, goalReward);
  }

  private Axioms.Schema axiom(Sexp section) {
    Sexp head = section.operands(2).get(0);
    List<Sexp> plain = new ArrayList<>(head.list().stream().limit(1).toList());
    Signature.typedList(head.rest()).forEach(variable -> plain.add(variable.name()));
    schemas.uses.clear();
    Supplier<List<Axioms.Axiom>> cases =
        schemas.forEach(
            head.rest(),
            List.of(),
            () -> {
              Supplier<Atoms.Atom> atom =
                  schemas.atom(new Sexp(head.file(), head.line(), "", plain));
              Supplier<Condition> body = schemas.condition(section.rest().get(1), true);
              return () -> new Axioms.Axiom(atoms.number(atom.get()), body.get());
            });
    schemas.derived.add(head.head());
    atoms.changing.add(head.head());
    return new Axioms.Schema(head, head.head(), List.copyOf(schemas.uses), cases);
  }

  private Supplier<List<GroundProblem.Operator>> action(Sexp section) {
    List<Sexp> items = section.rest();
    if (items.size() % 2 == 0) {
      throw section.error(
          "this action is incomplete", "Give a name, then one list after each of " + ACTION_PARTS);
    }
    String name = items.get(0).name();
    Map<String, Sexp> parts = new HashMap<>();
    for (int i = 1; i < items.size(); i += 2) {
      if (!ACTION_PARTS.contains(items.get(i).word())) {
        throw items.get(i).unknown("part of an action", ACTION_PARTS);
      }
      if (parts.put(items.get(i).word(), items.get(i + 1)) != null) {
        throw items.get(i).error(items.get(i).word() + " appears twice", "Join them with \"and\"");
      }
    }
    Sexp empty = new Sexp(section.file(), section.line(), "", List.of());
    List<Sexp> parameters = parts.getOrDefault(":parameters", empty).list();
    Sexp precondition = parts.getOrDefault(":precondition", empty);
    return schemas.forEach(
        parameters,
        precondition.head().equals("and") ? precondition.rest() : List.of(precondition),
        () -> operator(name, parameters, precondition, parts.getOrDefault(":effect", empty)));
  }

  private Supplier<GroundProblem.Operator> operator(
      String name, List<Sexp> parameters, Sexp precondition, Sexp effect) {
    List<Supplier<Integer>> objects =
        Signature.typedList(parameters).stream().map(each -> schemas.object(each.name())).toList();
    Supplier<Condition> condition = schemas.condition(precondition, true);
    Supplier<Effect> result = schemas.effect(effect);
    return () ->
        new GroundProblem.Operator(
            new Action(name, Schemas.ground(objects).stream().map(signature.objects::get).toList()),
            new Effect.When(condition.get(), result.get()));
  }

  /** Records the sure facts, and returns what chance adds to them. */
  private List<Supplier<Effect>> initialState() {
    List<Supplier<Effect>> uncertain = new ArrayList<>();
    for (Sexp fact : definitions.contents(":init")) {
      if (List.of("probabilistic", "and", "not").contains(fact.head())) {
        uncertain.add(schemas.effect(fact));
      } else if (!fact.head().equals("=")) {
        atoms.initial.add(schemas.atom(fact).get());
      } else if (!fact.operands(2).get(0).head().equals("reward")) {
        throw fact.rest().get(0).unsupported();
      }
    }
    return uncertain;
  }

  private double goalReward(boolean hasGoal) {
    for (Sexp metric : definitions.sections(":metric")) {
      List<Sexp> parts = metric.operands(2);
      Sexp measure = parts.get(1);
      if (!METRICS.contains(measure.isList() ? measure.head() : measure.word())) {
        throw measure.unsupported();
      }
      if (!parts.get(0).name().equals("maximize")) {
        throw parts.get(0).unsupported();
      }
    }
    if (!hasGoal && definitions.sections(":metric").isEmpty()) {
      throw definitions
          .problem()
          .error("this problem asks for nothing", "Add a :goal or a :metric");
    }
    return definitions.sections(":goal-reward").stream()
        .mapToDouble(section -> section.operands(1).get(0).number())
        .findFirst()
        .orElse(1);
  }
}
