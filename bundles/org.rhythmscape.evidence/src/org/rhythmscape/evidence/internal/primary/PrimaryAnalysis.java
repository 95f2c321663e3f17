package org.rhythmscape.evidence.internal.primary;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.SharedSettings;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.api.study.Chapter;
import org.rhythmscape.api.study.ScanValues;
import org.rhythmscape.api.study.StudyAnalysis;
import org.rhythmscape.api.study.StudyFacts;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.evidence.asking.PosedQuestion;
import org.rhythmscape.evidence.asking.Questions;
import org.rhythmscape.evidence.internal.MeasureWords;
import org.rhythmscape.evidence.results.Confirmation;
import org.rhythmscape.evidence.results.NamedFeature;
import org.rhythmscape.evidence.results.Primary;
import org.rhythmscape.statistics.FamilyTest;
import org.rhythmscape.statistics.Multiplicity;

/** Tests the features that were named before the run, each alone. */
@Component
public final class PrimaryAnalysis implements StudyAnalysis<Primary> {

  @Override
  public Declaration declaration() {
    return FamilyTest.declare(
            Declaration.of("study.primary", 1, "The primary features, each tested alone"))
        .withSettings(Primary.FEATURES)
        .withOrder(0);
  }

  @Override
  public String title() {
    return "Primary";
  }

  @Override
  public Class<Primary> resultType() {
    return Primary.class;
  }

  @Override
  public void rehearse(StudyInput study, Settings settings) throws InputException {
    features(study, settings);
  }

  @Override
  public Optional<Primary> analyse(StudyInput study, Settings settings) throws InputException {
    List<NamedFeature> features = features(study, settings);
    if (features.isEmpty()) {
      return Optional.empty();
    }
    Questions questions = Questions.of(study);
    PosedQuestion question = questions.plain();
    PosedQuestion.Family family = question.family(settings);
    List<double[]> values =
        features.stream().map(feature -> questions.testedOf(values(feature, study))).toList();
    double[] p = values.stream().mapToDouble(own -> alone(family, own)).toArray();
    double[] holm = Multiplicity.holm(p);
    List<Primary.Tested> tested = new ArrayList<>();
    for (int f = 0; f < p.length; f++) {
      double[] own = values.get(f);
      Confirmation verdict = Confirmation.of(holm[f], settings.get(SharedSettings.ALPHA));
      List<String> sides = question.sides(own);
      tested.add(
          new Primary.Tested(
              features.get(f),
              unit(features.get(f), study),
              question.subjects(own),
              p[f],
              verdict,
              verdict.confirmed() ? question.direction(own) : "",
              question.effects(own),
              sides,
              question.standardTest(own, sides).effect()));
    }
    return Optional.of(new Primary(question.claim(), tested));
  }

  @Override
  public void present(Primary result, StudyFacts study, Settings settings, Chapter chapter) {
    new PrimarySection(result, settings.get(SharedSettings.ALPHA)).write(chapter);
  }

  private static double alone(PosedQuestion.Family family, double[] values) {
    double[][] cell =
        DoubleStream.of(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
    return family
        .test()
        .conclude(List.of(family.block(cell, 1, FamilyTest.Detail.STATISTIC)))
        .get(0)
        .pFamily()[0];
  }

  private static List<NamedFeature> features(StudyInput study, Settings settings)
      throws InputException {
    Set<NamedFeature> features = new LinkedHashSet<>();
    // A comma before a digit is one between sizes.
    for (String text : settings.get(Primary.FEATURES).split(",(?!\\s*\\d)")) {
      if (!text.isBlank()) {
        features.add(known(NamedFeature.parse(text), study));
      }
    }
    return List.copyOf(features);
  }

  private static NamedFeature known(NamedFeature named, StudyInput study) throws InputException {
    List<Integer> sizes = study.scan().sizes();
    String problem =
        "the primary feature "
            + (named.isOfWindows() ? named.selector() + ":" : "")
            + named.measure()
            + " needs ";
    if (measureOf(named, study) < 0) {
      throw InputException.of(
          problem + "a measure that the study does not have",
          Remedy.set(Remedy.MEASURES).withPurpose("with it among them"));
    }
    if (named.isOfWindows()
        && (selectorOf(named, study) < 0 || sizes.isEmpty() || !sizes.containsAll(named.sizes()))) {
      throw new InputException(
          problem + "a selector or sizes that the scan does not have; add them, or name others");
    }
    return named.isOfWindows() && named.sizes().isEmpty()
        ? new NamedFeature(named.measure(), named.selector(), sizes)
        : named;
  }

  private static double[] values(NamedFeature feature, StudyInput study) {
    int measure = measureOf(feature, study);
    if (!feature.isOfWindows()) {
      return study.data().measures().get(measure).numbers();
    }
    int[] sizes = feature.sizes().stream().mapToInt(study.scan().sizes()::indexOf).toArray();
    return IntStream.range(0, study.data().size())
        .mapToObj(row -> study.scan().values(row, selectorOf(feature, study), measure))
        .mapToDouble(own -> NamedFeature.mean(IntStream.of(sizes).mapToDouble(size -> own[size])))
        .toArray();
  }

  private static String unit(NamedFeature feature, StudyInput study) {
    return !feature.isOfWindows()
            || study.scan().selectors().get(selectorOf(feature, study)).keepsUnit()
        ? new MeasureWords(study).unit(feature.measure())
        : "";
  }

  private static int measureOf(NamedFeature feature, StudyInput study) {
    return study.data().measures().stream().map(Variable::name).toList().indexOf(feature.measure());
  }

  private static int selectorOf(NamedFeature feature, StudyInput study) {
    return study.scan().selectors().stream()
        .map(ScanValues.Selector::name)
        .toList()
        .indexOf(feature.selector());
  }
}
