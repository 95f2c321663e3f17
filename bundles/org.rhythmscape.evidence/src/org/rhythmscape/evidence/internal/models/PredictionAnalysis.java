package org.rhythmscape.evidence.internal.models;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.SharedSettings;
import org.rhythmscape.api.Ties;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.api.study.Chapter;
import org.rhythmscape.api.study.StudyAnalysis;
import org.rhythmscape.api.study.StudyFacts;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.evidence.internal.StudyFeedback;
import org.rhythmscape.evidence.results.Prediction;
import org.rhythmscape.numerics.Moments;
import org.rhythmscape.statistics.Estimate;
import org.rhythmscape.statistics.learning.Calibration;
import org.rhythmscape.statistics.learning.Folds;
import org.rhythmscape.statistics.learning.Model;
import org.rhythmscape.statistics.learning.ModelSettings;
import org.rhythmscape.statistics.learning.Validation;

/** Tells the second of two groups from the first, or each of more from the rest. */
@Component
public final class PredictionAnalysis implements StudyAnalysis<Prediction> {
  /** A shuffle's AUC scatters more with so few repeats, which errs toward a larger p. */
  private static final int REPEATS_OF_A_SHUFFLE = 2;

  private static final Estimate NONE = Estimate.undefined("there is none");

  @Override
  public Declaration declaration() {
    return Declaration.of("study.prediction", 1, "Prediction of the groups under cross-validation")
        .withSettings(
            ModelSettings.PREDICT,
            ModelSettings.REPEATS,
            ModelSettings.SHUFFLES,
            SharedSettings.SEED,
            SharedSettings.ALPHA)
        .withOrder(20);
  }

  @Override
  public String title() {
    return "Prediction";
  }

  @Override
  public Class<Prediction> resultType() {
    return Prediction.class;
  }

  @Override
  public void rehearse(StudyInput study, Settings settings) throws InputException {
    boolean usesGroups = study.groupRole() != StudyDesign.GroupRole.UNUSED;
    if (settings.get(ModelSettings.PREDICT) && (!usesGroups || study.data().groups().size() < 2)) {
      throw new InputException(
          "a prediction tells groups apart, and "
              + (usesGroups
                  ? "this study tests fewer than two"
                  : "the design " + study.design() + " has none"));
    }
  }

  @Override
  public Optional<Prediction> analyse(StudyInput study, Settings settings) throws InputException {
    if (!settings.get(ModelSettings.PREDICT)) {
      return Optional.empty();
    }
    List<Variable> baseline = NestedModels.baseline(study);
    List<Model> models = NestedModels.of(study, baseline);
    DataSet tested = study.data().in(study.testedRows());
    List<String> groups = tested.groups();
    List<Prediction.Target> targets = new ArrayList<>();
    for (String group : groups.size() == 2 ? groups.subList(1, 2) : groups) {
      Folds folds =
          new Folds(
              IntStream.range(0, tested.size())
                  .map(row -> tested.group(row).equals(group) ? 1 : 0)
                  .toArray(),
              tested.firstRowsOfSubjects());
      boolean suffices = Math.min(folds.subjects(0), folds.subjects(1)) >= Folds.COUNT;
      targets.add(
          new Prediction.Target(
              group,
              folds.subjects(1),
              folds.subjects(0),
              suffices
                  ? predict(study, settings, folds, models)
                  : decline(study, group, folds, models)));
    }
    return Optional.of(new Prediction(baseline.stream().map(Variable::name).toList(), targets));
  }

  @Override
  public void present(Prediction result, StudyFacts study, Settings settings, Chapter chapter) {
    PredictionTables.of(result).forEach(chapter::save);
    new PredictionSection(result, study, settings.get(SharedSettings.ALPHA)).write(chapter);
    chapter.methods(
        "Groups were predicted by logistic regression with a ridge penalty, under "
            + Folds.COUNT
            + "-fold cross-validation by subject, repeated "
            + settings.get(ModelSettings.REPEATS)
            + " times. Measures that are always positive entered by their logarithms. Scaling, the"
            + " filling of missing values by the mean, the selection of terms and the choice of the"
            + " penalty by marginal likelihood used the training folds alone. The AUC is the mean"
            + " within the held-out folds, and its p comes from "
            + settings.get(ModelSettings.SHUFFLES)
            + " shuffles of the labels through the whole procedure.");
  }

  private static List<Prediction.Score> predict(
      StudyInput study, Settings settings, Folds folds, List<Model> models) throws InputException {
    StudyFeedback work = new StudyFeedback(study);
    long[] seeds =
        new SplittableRandom(settings.get(SharedSettings.SEED))
            .longs(settings.get(ModelSettings.SHUFFLES) + 1)
            .toArray();
    List<Validation> real =
        work.inParallel(
            "models",
            models.size(),
            m ->
                new Validation(
                    models.get(m), folds, settings.get(ModelSettings.REPEATS), seeds[0]));
    List<double[]> shuffled =
        work.inParallel(
            "shuffled models",
            seeds.length - 1,
            s -> shuffledAucs(models, folds, new Random(seeds[s + 1])));
    List<Prediction.Score> scores = new ArrayList<>();
    for (Validation own : real) {
      int m = scores.size();
      double[] byChance = shuffled.stream().mapToDouble(aucs -> aucs[m]).toArray();
      long reaching =
          DoubleStream.of(byChance).filter(auc -> auc >= own.auc() - Ties.tolerance(1)).count();
      Model.Trained ofAll = models.get(m).train(folds);
      scores.add(
          new Prediction.Score(
              models.get(m).name(),
              own.estimate(Moments.of(byChance).sampleSd()).asEffect("AUC"),
              (1.0 + reaching) / seeds.length,
              (m == 0 ? NONE : own.gainOver(real.get(m - 1))).asEffect("gain"),
              own.favourites(),
              recordings(study, folds, own, ofAll),
              Optional.of(ofAll.fitted().get())));
    }
    return scores;
  }

  /** Returns them in the order of the sheet. */
  private static List<Prediction.HeldOut> recordings(
      StudyInput study, Folds folds, Validation heldOut, Model.Trained ofAll) {
    int[] rows = study.testedRows();
    return IntStream.range(0, rows.length)
        .boxed()
        .sorted(Comparator.comparingInt(place -> rows[place]))
        .map(
            place ->
                new Prediction.HeldOut(
                    study.recordings().get(rows[place]),
                    folds.labels()[place] == 1,
                    heldOut.probability(place),
                    Calibration.chance(ofAll.logOdds()[place])))
        .toList();
  }

  private static double[] shuffledAucs(List<Model> models, Folds folds, Random random) {
    Folds shuffled = folds.shuffled(random);
    long foldSeed = random.nextLong();
    return models.stream()
        .mapToDouble(model -> new Validation(model, shuffled, REPEATS_OF_A_SHUFFLE, foldSeed).auc())
        .toArray();
  }

  private static List<Prediction.Score> decline(
      StudyInput study, String group, Folds folds, List<Model> models) {
    study.warn(
        Problem.of(
            Problem.Kind.CAUTION,
            group
                + " is not predicted: that needs "
                + Folds.COUNT
                + " subjects in it and "
                + Folds.COUNT
                + " outside it, and there are "
                + folds.subjects(1)
                + " and "
                + folds.subjects(0)));
    return models.stream()
        .map(
            model ->
                new Prediction.Score(
                    model.name(),
                    NONE.asEffect("AUC"),
                    Double.NaN,
                    NONE.asEffect("gain"),
                    List.of(),
                    List.of(),
                    Optional.empty()))
        .toList();
  }
}
