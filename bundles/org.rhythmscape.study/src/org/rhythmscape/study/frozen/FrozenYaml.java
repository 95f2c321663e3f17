package org.rhythmscape.study.frozen;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.evidence.repeat.CohortFact;
import org.rhythmscape.evidence.repeat.Frozen;
import org.rhythmscape.evidence.results.NamedFeature;
import org.rhythmscape.runtime.yaml.YamlNode;
import org.rhythmscape.statistics.learning.FittedModel;
import org.rhythmscape.statistics.learning.Term;

/** Frozen findings and models as the maps and lists of their file, and back. */
final class FrozenYaml {
  private FrozenYaml() {}

  static Map<String, Object> of(Frozen frozen) {
    return map(
        "design", frozen.design(),
        "alpha", number(frozen.alpha()),
        "simulated", frozen.simulated(),
        "groups", frozen.groups(),
        "event_share", number(frozen.eventShare()),
        "findings", frozen.findings().stream().map(FrozenYaml::of).toList(),
        "cohort",
            frozen.facts().stream()
                .map(
                    fact ->
                        map(
                            "fact",
                            fact.name(),
                            "mean",
                            number(fact.mean()),
                            "sd",
                            number(fact.sd())))
                .toList(),
        "models", frozen.models().stream().map(FrozenYaml::of).toList());
  }

  static Frozen read(YamlNode root) throws InputException {
    List<Frozen.Claim> findings = new ArrayList<>();
    for (YamlNode claim : root.items("findings")) {
      findings.add(
          new Frozen.Claim(
              NamedFeature.parse(claim.text("feature")),
              claim.text("direction"),
              claim.texts("higher_and_lower"),
              Effect.of(
                  claim.text("scale"),
                  number(claim, "effect"),
                  number(claim, "low"),
                  number(claim, "high")),
              number(claim, "corrected"),
              (int) number(claim, "subjects")));
    }
    List<Frozen.Scorer> models = new ArrayList<>();
    for (YamlNode model : root.items("models")) {
      models.add(
          new Frozen.Scorer(
              model.text("model"),
              model.text("group"),
              number(model, "auc"),
              new FittedModel(number(model, "intercept"), terms(model))));
    }
    List<CohortFact> facts = new ArrayList<>();
    for (YamlNode fact : root.items("cohort")) {
      facts.add(new CohortFact(fact.text("fact"), number(fact, "mean"), number(fact, "sd")));
    }
    return new Frozen(
        root.text("design"),
        number(root, "alpha"),
        Boolean.parseBoolean(root.text("simulated")),
        root.texts("groups"),
        number(root, "event_share"),
        findings,
        models,
        facts);
  }

  private static Map<String, Object> of(Frozen.Claim claim) {
    return map(
        "feature", claim.feature().toString(),
        "direction", claim.direction(),
        "higher_and_lower", claim.sides(),
        "scale", claim.effect().name(),
        "effect", number(claim.effect().estimate()),
        "low", number(claim.effect().low()),
        "high", number(claim.effect().high()),
        "corrected", number(claim.corrected()),
        "subjects", claim.subjects());
  }

  private static Map<String, Object> of(Frozen.Scorer model) {
    return map(
        "model", model.name(),
        "group", model.group(),
        "auc", number(model.auc()),
        "intercept", number(model.fitted().intercept()),
        "terms", model.fitted().terms().stream().map(FrozenYaml::of).toList());
  }

  private static Map<String, Object> of(FittedModel.Weighted term) {
    Term.Source source = term.source();
    return map(
        word(source.kind()),
        source.name(),
        "level",
        source.level(),
        "levels",
        source.level().isEmpty() ? "" : source.levels(),
        "logarithm",
        term.isLogarithm(),
        "mean",
        number(term.mean()),
        "sd",
        number(term.sd()),
        "weight",
        number(term.weight()));
  }

  private static List<FittedModel.Weighted> terms(YamlNode model) throws InputException {
    List<FittedModel.Weighted> terms = new ArrayList<>();
    for (YamlNode term : model.items("terms")) {
      Set<String> keys = term.entries().keySet();
      Term.Kind kind =
          Stream.of(Term.Kind.values())
              .filter(each -> keys.contains(word(each)))
              .findFirst()
              .orElseThrow(() -> term.fault("a term needs its series, feature or column"));
      terms.add(
          new FittedModel.Weighted(
              new Term.Source(
                  kind, term.text(word(kind)), term.text("level"), term.texts("levels")),
              Boolean.parseBoolean(term.text("logarithm")),
              number(term, "mean"),
              number(term, "sd"),
              number(term, "weight")));
    }
    return terms;
  }

  private static String word(Term.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  /** Takes keys and values in turn, and leaves out the empty texts. */
  private static Map<String, Object> map(Object... entries) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < entries.length; i += 2) {
      map.put(String.valueOf(entries[i]), entries[i + 1]);
    }
    map.values().removeIf(""::equals);
    return map;
  }

  private static Object number(double number) {
    return Double.isNaN(number) ? "" : (Object) number;
  }

  private static double number(YamlNode node, String key) throws InputException {
    try {
      return node.text(key).isEmpty() ? Double.NaN : Double.parseDouble(node.text(key));
    } catch (NumberFormatException e) {
      throw InputException.of(node.fault(key + " must be a number").problem(), e);
    }
  }
}
