package org.rhythmscape.statistics.internal.designs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.statistics.StandardEffect;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.statistics.Multiplicity;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.statistics.internal.models.RankModel;
import org.rhythmscape.statistics.internal.models.Survival;
import org.rhythmscape.statistics.internal.models.Units;
import org.rhythmscape.statistics.internal.signs.PlainTests;
import org.rhythmscape.statistics.internal.signs.SubjectModel;
import org.rhythmscape.tables.write.NumberText;
import org.rhythmscape.tables.write.ReaderNumbers;

/** Whether measures go with the hazard of an event. */
final class SurvivalQuestion extends SignedQuestion {
  private final DataSet data;
  private final Hazards hazards;
  private final Survival survival;
  private final RankModel ofRisk;

  SurvivalQuestion(DataSet data, Survival survival, List<Variable> covariates, Settings settings) {
    this(data, new Hazards(survival, covariates), covariates, settings);
  }

  private SurvivalQuestion(
      DataSet data, Hazards hazards, List<Variable> covariates, Settings settings) {
    super(
        SubjectModel.of(data, hazards.martingaleResiduals(), SubjectModel.Kind.SCORES, covariates),
        settings);
    this.data = data;
    this.hazards = hazards;
    survival = hazards.survival();
    Units subjects = survival.subjects();
    ofRisk =
        new RankModel(
            subjects.merged(model().tested()),
            false,
            subjects.merged(covariates),
            new int[data.size()]);
  }

  @Override
  public String claim() {
    return "go with the hazard of " + survival.event().name();
  }

  @Override
  String plainMethod() {
    return "Survival ("
        + survival.time().name()
        + ", "
        + hazards.events()
        + " events in "
        + hazards.subjects()
        + " subjects) was fitted by Cox's model with Efron's ties, per standard deviation of each"
        + " measure and on its ranks, and proportional hazards were checked by the score test along"
        + " the Kaplan–Meier curve. The rank statistic was the model's score.";
  }

  @Override
  PlainTests.Result textbook(double[] values) {
    RankModel.Fit fit = ofRisk.fit(survival.subjects().means(values));
    return PlainTests.Result.of(
        fit.statistic(),
        isAdjusted() ? fit.p().orNaN() : hazards.scoreP(values),
        fit.correlation().orNaN());
  }

  @Override
  public List<Statistic> columns(double[] values) {
    Hazards.Fit fit = hazards.perSd(values);
    List<Statistic> cells =
        new ArrayList<>(
            List.of(
                Statistic.of("n", fit.rows().length),
                Statistic.of("left_out", Units.ofSubjects(data).rows().size() - fit.rows().length),
                Statistic.of("events", survival.events(fit.rows())),
                Statistic.of("hazard_ratio", fit.ratio().value()),
                Statistic.of("hazard_low", fit.ratio().low()),
                Statistic.of("hazard_high", fit.ratio().high()),
                Statistic.of("p_cox", fit.p())));
    if (isAdjusted()) {
      cells.add(Statistic.of("p_adjusted", fit.p()));
    }
    cells.add(Statistic.of("c_index", fit.concordance().get()));
    cells.add(Statistic.of("p_proportional", fit.proportional()));
    cells.addAll(hazards.byRanks(values).ratio().cells("hazard", "_quartiles"));
    return cells;
  }

  @Override
  public String direction(double[] values) {
    return "is "
        + (rises(values) ? "higher" : "lower")
        + " in those with a higher hazard of "
        + survival.event().name();
  }

  @Override
  public List<Effect> effects(double[] values) {
    return List.of(
        hazards
            .byRanks(values)
            .ratio()
            .asEffect("hazard ratio of the upper quartile to the lower"));
  }

  @Override
  public double standardEffect(double[] values, List<String> sides) {
    return Math.log(hazards.byRanks(values).ratio().value().orNaN());
  }

  @Override
  public StandardEffect standardTest(double[] values, List<String> sides) {
    Effect ratio = effects(values).get(0);
    return new StandardEffect(
        Effect.of(
            "log hazard ratio",
            Math.log(ratio.estimate()),
            Math.log(ratio.low()),
            Math.log(ratio.high())),
        pAlone(model(), values));
  }

  @Override
  public Optional<Problem> reservation(double[] values) {
    double p = hazards.byRanks(values).proportional().orNaN();
    return p <= alpha()
        ? Optional.of(
            Cautions.of(
                "the hazards are not proportional (p\u00a0"
                    + ReaderNumbers.p(p)
                    + "), so the ratio is an average over times at which it differs"))
        : Optional.empty();
  }

  @Override
  public Map<String, String> headings() {
    String ratio = isAdjusted() ? "Adjusted hazard ratio" : "Hazard ratio";
    Map<String, String> headings = new LinkedHashMap<>(Map.of("events", "Events"));
    headings.put("hazard_quartiles", ratio + ", upper quartile to lower");
    headings.put("p_proportional", "p of proportional hazards");
    headings.put("c_index", "C index");
    return headings;
  }

  @Override
  public List<String> variables() {
    return survival.columns();
  }

  @Override
  public List<Problem> cautions() {
    List<Variable> needed =
        isAdjusted()
            ? model().covariates()
            : List.of(
                survival.time(),
                Variable.numeric(survival.columns().get(1), survival.event().numbers()));
    List<Problem> cautions = new ArrayList<>(Cautions.of(ofRisk, needed, "recordings"));
    cautions.addAll(ofFewSubjects());
    int wanted = Hazards.EVENTS_A_TERM * hazards.terms();
    if (hazards.events() < wanted) {
      cautions.add(
          Cautions.of(
              "the number of events is "
                  + hazards.events()
                  + ", and Cox's model"
                  + (isAdjusted() ? " with " + Variables.names(needed) : "")
                  + " wants about "
                  + wanted
                  + ": its hazard ratios and intervals are unreliable"));
    }
    if (!isAdjusted()) {
      ofBlankEvents().ifPresent(cautions::add);
      ofDriftingRatios().ifPresent(cautions::add);
      if (Units.ofSubjects(data).anyRepeats()) {
        cautions.add(
            Cautions.of(
                "some subjects have several recordings: each counts once, with its longest time and"
                    + " the mean of the recordings that have that time"));
      }
    }
    return cautions;
  }

  private Optional<Problem> ofBlankEvents() {
    long blank =
        IntStream.range(0, data.size())
            .filter(row -> survival.event().isMissing(row) && !survival.time().isMissing(row))
            .count();
    return blank == 0
        ? Optional.empty()
        : Optional.of(
            Cautions.of(
                NumberText.count(blank, "row")
                    + " with a time and an empty event "
                    + (blank == 1 ? "is" : "are")
                    + " left out",
                Remedy.set(SurvivalDesign.BLANK_IS_CENSORED.sharedKey().orElseThrow(), "true")
                    .withPurpose("if that means no event")));
  }

  private Optional<Problem> ofDriftingRatios() {
    List<Variable> measures =
        data.measures().stream().filter(measure -> !variables().contains(measure.name())).toList();
    double[] holm =
        Multiplicity.holm(
            measures.stream()
                .mapToDouble(measure -> hazards.perSd(measure.numbers()).proportional().orNaN())
                .toArray());
    List<String> drifting =
        IntStream.range(0, holm.length)
            .filter(m -> holm[m] <= alpha())
            .mapToObj(m -> measures.get(m).name())
            .toList();
    return drifting.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Cautions.of(
                "the hazards are not proportional for "
                    + Names.series(drifting)
                    + ": a ratio is then an average over time, and one near 1 can hide effects that"
                    + " cross; look at the Kaplan–Meier curves"));
  }

  @Override
  public Optional<String> detectable(double statistic) {
    if (hazards.events() == 0) {
      return Optional.empty();
    }
    OptionalDouble log = Power.effect(this, hazards::simulated, statistic);
    return Optional.of(
        log.isEmpty()
            ? "no hazard ratio, however large"
            : "a hazard ratio of about "
                + Power.decimals(Math.exp(log.getAsDouble()), 1)
                + " per standard deviation");
  }
}
