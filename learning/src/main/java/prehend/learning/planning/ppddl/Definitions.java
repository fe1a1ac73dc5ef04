package prehend.learning.planning.ppddl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import prehend.core.io.InputException;
import prehend.core.io.InputFiles;
import prehend.core.io.Names;

/** Finds the domain and the problem in two files, either of which may hold both. */
record Definitions(Sexp domain, Sexp problem) {
  private static final int LIMIT_MEBIBYTES = 16;
  private static final List<String> DOMAIN_SECTIONS =
      List.of(":requirements", ":types", ":constants", ":predicates", ":derived", ":action");
  private static final List<String> PROBLEM_SECTIONS =
      List.of(":domain", ":requirements", ":objects", ":init", ":goal", ":goal-reward", ":metric");
  private static final List<String> UNSUPPORTED_SECTIONS =
      List.of(":functions", ":durative-action", ":constraints", ":process", ":event", ":horizon");
  private static final List<String> REQUIREMENTS =
      List.of(
          ":strips",
          ":typing",
          ":equality",
          ":negative-preconditions",
          ":disjunctive-preconditions",
          ":existential-preconditions",
          ":universal-preconditions",
          ":quantified-preconditions",
          ":conditional-effects",
          ":probabilistic-effects",
          ":derived-predicates",
          ":rewards",
          ":adl",
          ":mdp");

  static Definitions read(Path domainFile, Path problemFile) {
    Definitions both = new Definitions(find(domainFile, "domain"), find(problemFile, "problem"));
    check(both.domain, DOMAIN_SECTIONS);
    check(both.problem, PROBLEM_SECTIONS);
    for (Sexp section : both.sections(":domain")) {
      Sexp wanted = section.operands(1).get(0);
      if (!wanted.name().equals(name(both.domain))) {
        throw wanted.unknown("domain", List.of(name(both.domain)));
      }
    }
    return both;
  }

  static String name(Sexp definition) {
    return definition.rest().get(0).operands(1).get(0).name();
  }

  /** The sections of one kind, the domain's first. */
  List<Sexp> sections(String keyword) {
    return Stream.concat(domain.rest().stream(), problem.rest().stream())
        .filter(section -> section.head().equals(keyword))
        .toList();
  }

  /** Everything in the sections of one kind. */
  List<Sexp> contents(String keyword) {
    return sections(keyword).stream().flatMap(section -> section.rest().stream()).toList();
  }

  private static Sexp find(Path file, String kind) {
    List<Sexp> found = new ArrayList<>();
    for (Sexp definition : Sexp.parse(file, InputFiles.readText(file, LIMIT_MEBIBYTES))) {
      if (!definition.head().equals("define") || definition.rest().isEmpty()) {
        throw definition.error(
            "this stands outside any (define …)",
            "Check the brackets; a comment starts with \";\"");
      }
      if (definition.rest().get(0).head().equals(kind)) {
        found.add(definition);
      }
    }
    if (found.isEmpty()) {
      throw new InputException(
          file, "there is no (define (" + kind + " …) …)", "Name the domain, then the problem");
    }
    if (found.size() > 1) {
      throw found.get(1).error("this is a second " + kind, "Give each its own file");
    }
    return found.get(0);
  }

  private static void check(Sexp definition, List<String> allowed) {
    for (Sexp section : definition.rest().subList(1, definition.rest().size())) {
      if (!allowed.contains(section.head())) {
        throw UNSUPPORTED_SECTIONS.contains(section.head())
            ? section.unsupported()
            : section.unknown("section", allowed);
      }
      for (Sexp item : section.head().equals(":requirements") ? section.rest() : List.<Sexp>of()) {
        if (!REQUIREMENTS.contains(item.name())) {
          throw item.error(
              "the requirement \"" + item.word() + "\" is not supported",
              Names.suggest(item.word(), REQUIREMENTS));
        }
      }
    }
  }
}
