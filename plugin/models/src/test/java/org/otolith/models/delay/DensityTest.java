package org.otolith.models.delay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.otolith.models.delay.Coordinates.Purpose;
import org.otolith.models.delay.DelayModel.Output;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Workspace;
import org.otolith.numerics.fit.Trial;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.data.Index;
import org.otolith.stock.data.Span;

/** The density, and the coordinates in which the sampler sees it. */
class DensityTest {
  private static final int YEARS = 5;

  /** Years 0, 1 and 3 have a total alone. One step is closed, and one unknown. */
  private static Problem problem(boolean monthly, Curve curve, double qCv) {
    int steps = monthly ? 12 : 1;
    TableBuilder catches = new TableBuilder();
    TableBuilder indices = new TableBuilder();
    for (int y = 0; y < YEARS; y++) {
      if (monthly && (y == 2 || y == 4)) {
        for (int month = 1; month <= 12; month++) {
          double caught = y == 4 && month == 5 ? Double.NaN : y == 2 && month == 7 ? 0 : 5 + month;
          catches.row().put("year", y).put("month", month).put("catch", caught);
        }
      } else {
        catches.row().put("year", y).put("catch", y == 2 ? 0 : y == 4 ? Double.NaN : 100 + 20 * y);
      }
      indices.row().put("index", "a").put("year", y).put("value", 7 - y).put("cv", 0.1 * (y % 2));
      if (qCv > 0) {
        indices.put("q_median", 0.02).put("q_cv", qCv);
      }
    }
    Growth growth = new Growth(90.0 / steps, 1, 16);
    LifeCycle life = new LifeCycle(steps, steps / 4, 0, growth, List.of(0.0, 0.5, 1.0));
    Landings landings = Landings.of(catches.build(), steps, warning -> {});
    Survey survey =
        Survey.of(Index.all(indices.build()).get(0), landings.years(), new Span(0, 5), life);
    List<Prior> priors =
        new ArrayList<>(
            List.of(
                Prior.uniform("ssb0", 300, 2000, 800),
                Prior.uniform("theta", 0.2, 0.8, 0.5),
                Prior.uniform(curve.shapeName(), 0.3, 0.95, 0.6),
                Prior.lognormal("m", 0.5, 0.2, 0, 12)));
    for (String sigma :
        monthly
            ? List.of("r", "catch", "trend", "season", "index_a")
            : List.of("r", "catch", "f", "index_a")) {
      priors.add(Prior.uniform("sigma_" + sigma, 0.01, 1, 0.2));
    }
    return new Problem(
        life, curve, landings, List.of(survey), priors, 0.1 / steps, 1.0 / steps, false);
  }

  @Property(seed = "1", tries = 16)
  void theJacobianIsTheDeterminantOfTheWholeChangeOfVariables(
      @ForAll boolean monthly, @ForAll Curve curve, @ForAll long seed) {
    Problem problem = problem(monthly, curve, 0);
    DelayModel model = new DelayModel(problem);
    Workspace workspace = model.record().workspace();
    double reach = monthly ? 0.15 : 0.7;
    double[] z = new Random(seed).doubles(model.size(), -reach, reach).toArray();
    List<double[]> rows = new ArrayList<>(List.of(workspace.jacobian(Output.SCALARS.name(), z)));
    double[][] recruits = ofLogs(workspace, Output.RECRUITS, z);
    Arrays.stream(problem.freeYears()).forEach(y -> rows.add(recruits[y]));
    rows.addAll(List.of(ofLogs(workspace, Output.WALK, z)));
    double[][] season = workspace.jacobian(Output.SEASON.name(), z);
    Arrays.stream(problem.freeSeasons()).forEach(t -> rows.add(season[t]));
    RealMatrix upper =
        new LUDecomposition(MatrixUtils.createRealMatrix(rows.toArray(double[][]::new)), 0).getU();
    double logDeterminant = 0;
    for (int i = 0; i < z.length; i++) {
      logDeterminant += Math.log(Math.abs(upper.getEntry(i, i)));
    }
    double objective = Arrays.stream(workspace.output(Output.OBJECTIVES.name(), z)).sum();
    assertEquals(logDeterminant, objective - workspace.value(z), 1e-5);
  }

  private static double[][] ofLogs(Workspace workspace, Output output, double[] z) {
    double[] values = workspace.output(output.name(), z);
    double[][] rows = workspace.jacobian(output.name(), z);
    Arrays.setAll(rows, i -> Arrays.stream(rows[i]).map(slope -> slope / values[i]).toArray());
    return rows;
  }

  @Property(seed = "1", tries = 20)
  void everyParameterStaysWithinItsBounds(
      @ForAll boolean monthly, @ForAll Curve curve, @ForAll long seed) {
    Problem problem = problem(monthly, curve, 0);
    DelayModel model = new DelayModel(problem);
    Workspace workspace = model.record().workspace();
    double[] z = new Random(seed).doubles(model.size(), -1.5, 1.5).toArray();
    double[] scalars = workspace.output(Output.SCALARS.name(), z);
    for (int i = 0; i < scalars.length; i++) {
      assertWithin(problem.priors().get(i).lower(), problem.priors().get(i).upper(), scalars[i]);
    }
    double[] f = workspace.output(Output.WALK.name(), z);
    for (int t = 0; t < f.length; t++) {
      if (!problem.landings().isClosed(t)) {
        assertWithin(problem.leastF(), problem.mostF(), f[t]);
      }
    }
  }

  private static void assertWithin(double lower, double upper, double value) {
    assertTrue(value > lower * (1 - 1e-12) && value < upper * (1 + 1e-12), value + " is outside");
  }

  private static Coordinates somewhere(Problem problem) {
    DelayModel model = new DelayModel(problem);
    Var[] z = Var.of(new Random(3).doubles(model.size(), -0.2, 0.2).toArray());
    Trial trial = Trial.of(model.coordinates(Purpose.SAMPLE), z, (name, values) -> {});
    return new Coordinates(problem, trial, Purpose.SAMPLE);
  }

  private static double logNormal(double x, double sd) {
    return new NormalDistribution(null, 0, sd).logDensity(x);
  }

  @Test
  void integratingQOutAgreesWithQuadratureUnderEachPrior() {
    for (String prior : List.of("log-uniform", "uniform", "lognormal")) {
      Problem problem = problem(false, Curve.BH, prior.equals("lognormal") ? 0.4 : 0);
      Trajectory stock = somewhere(problem).trajectory();
      double integral = 0;
      double step = 0.01;
      for (double logQ = -10; logQ < 2; logQ += step) {
        double log =
            switch (prior) {
              case "uniform" -> logQ;
              case "lognormal" -> logNormal(logQ - Math.log(0.02), Math.sqrt(Math.log(1.16)));
              default -> 0;
            };
        for (int y = 0; y < YEARS; y++) {
          double sd = Math.sqrt(0.09 + Math.log(1 + 0.01 * (y % 2)));
          log += logNormal(Math.log((7 - y) / stock.biomass()[y].value()) - logQ, sd);
        }
        integral += Math.exp(log) * step;
      }
      Survey survey = problem.surveys().get(0);
      Catchability block =
          Catchability.of(
              survey, survey.blocks().get(0), stock, Var.of(0.3), !prior.equals("log-uniform"));
      assertEquals(Math.log(integral), block.logLikelihood().value(), 1e-8, prior);
    }
  }

  @Test
  void theMonthlyWalkHasItsTrendAndASeasonThatRepeatsInSplitYears() {
    Problem problem = problem(true, Curve.BH, 0);
    Coordinates at = somewhere(problem);
    double[] logF = Arrays.stream(at.logF()).mapToDouble(Var::value).toArray();
    double[] season = Arrays.stream(at.season()).mapToDouble(Var::value).toArray();
    double expected = logF[0] - Math.log(problem.mostF() - problem.leastF());
    for (int t = 2; t < logF.length; t++) {
      double bend =
          logF[t] - season[t] - 2 * (logF[t - 1] - season[t - 1]) + logF[t - 2] - season[t - 2];
      expected += logNormal(bend, at.get("sigma_trend").value());
      if (t / 12 == 2 || t / 12 == 4) {
        expected +=
            logNormal(Arrays.stream(season, t - 11, t + 1).sum(), at.get("sigma_season").value());
      } else if (t >= 12) {
        assertEquals(season[t - 12], season[t]);
      }
    }
    assertEquals(0, Arrays.stream(season, 0, 12).sum(), 1e-14);
    PosteriorDensity density =
        new PosteriorDensity(problem, at::get, at.trajectory(), at.logF(), at.season());
    assertEquals(expected, density.parts()[DelayModel.PARTS.indexOf("f")].value(), 1e-8);
    // Year 0's total of 100 is split as year 2, the only one with all its months, whose sum is 126.
    assertEquals(100.0 * 6 / 126, problem.landings().at(0), 1e-12);
  }

  @Test
  void theLognormalPriorPeaksAtItsMode() {
    Prior prior = Prior.lognormal("m", 0.4, 0.5, 0, 12);
    assertEquals(
        prior.logDensity(Var.of(0.4 * 1.3)).value(),
        prior.logDensity(Var.of(0.4 / 1.3)).value(),
        1e-12);
  }
}
