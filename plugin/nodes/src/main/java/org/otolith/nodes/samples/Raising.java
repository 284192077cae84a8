package org.otolith.nodes.samples;

import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.otolith.models.key.Ageing;
import org.otolith.models.life.LengthWeight;
import org.otolith.models.life.LifeHistory;
import org.otolith.nodes.api.Run;
import org.otolith.stock.InputException;
import org.otolith.stock.Table;
import org.otolith.stock.data.Catches;
import org.otolith.stock.data.Span;
import org.otolith.stock.data.YearByAge;

/** From the measured fish to the whole catch. */
final class Raising {
  private Raising() {}

  /** Each year's catch over the weight of its measured fish. */
  static Map<Integer, Double> factors(
      Run run, KeyInputs inputs, Span ages, Map<Integer, Ageing> byYear) {
    Table table =
        run.find("catch")
            .orElseThrow(
                () ->
                    new InputException(
                        "Raising the ages to the catch needs a catch table. Add one, or switch"
                            + " raise off."));
    SortedMap<Integer, Double> catches = Catches.byYear(table);
    LifeHistory curves = LifeHistory.in(run);
    Map<Integer, Double> factors = new TreeMap<>();
    byYear.forEach(
        (year, ageing) -> {
          Double caught = catches.get(year);
          if (caught == null) {
            throw table.error(
                "there is no catch for " + year + ", which has measured fish",
                "Add it, or switch raise off");
          }
          Optional<LengthWeight> curve = curves.lengthWeight(year);
          double sampled =
              curve.isPresent()
                  ? weightByLength(inputs, year, curve.get())
                  : weightByAge(run, year, ages, ageing);
          if (!(sampled > 0)) {
            throw new InputException(
                "The measured fish of "
                    + year
                    + " weigh nothing, so they cannot be raised. Correct the weights.");
          }
          factors.put(year, caught / sampled);
        });
    return factors;
  }

  private static double weightByLength(KeyInputs inputs, int year, LengthWeight curve) {
    return inputs
        .measured()
        .sum(year, length -> curve.weightAt(length + inputs.measuredWidth() / 2));
  }

  private static double weightByAge(Run run, int year, Span ages, Ageing ageing) {
    Table biology =
        run.find("biology")
            .orElseThrow(
                () ->
                    new InputException(
                        "Raising the ages to the catch needs weights: a length-weight curve in"
                            + " life_history, or a biology table. Add one, or switch raise off."));
    YearByAge weight =
        YearByAge.of(
            biology,
            new Span(year, year),
            ages,
            row -> row.number(row.has("catch_weight") ? "catch_weight" : "weight"));
    return IntStream.range(0, ages.size())
        .mapToDouble(a -> ageing.number(a) * weight.get(0, a))
        .sum();
  }
}
