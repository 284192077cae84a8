package org.otolith.nodes.length;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.otolith.nodes.api.Settings;
import org.otolith.stock.InputException;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.Tables;
import org.otolith.stock.check.Words;
import org.otolith.stock.data.Catches;
import org.otolith.stock.data.Index;

/** The yearly catch per unit of effort of a fit whose F follows effort. */
record CatchRates(String name, SortedMap<Integer, Double> byYear) {

  /** Whether effort is catch ÷ an index. Otherwise it is a column of {@code catch}. */
  static boolean comeFromIndex(Tables tables, Settings settings) {
    return settings.get(LengthSettings.FISHING).equals("effort")
        && (settings.find(LengthSettings.CPUE).isPresent()
            || !tables.table("catch").hasValues("effort"));
  }

  static CatchRates of(Tables tables, Settings settings) {
    return comeFromIndex(tables, settings)
        ? fromIndex(chosen(tables, settings.find(LengthSettings.CPUE)))
        : fromEffort(tables.table("catch"));
  }

  private static CatchRates fromEffort(Table table) {
    SortedMap<Integer, Double> rates = new TreeMap<>();
    for (Row row : table.filter(row -> row.number("effort", 0) > 0).rows()) {
      rates.merge(row.integer("year"), row.number("effort"), Double::sum);
    }
    SortedMap<Integer, Double> catches = Catches.byYear(table);
    rates.replaceAll((year, effort) -> catches.getOrDefault(year, 0.0) / effort);
    return new CatchRates("catch per effort", rates);
  }

  private static CatchRates fromIndex(Index index) {
    if (index.unit() != Index.Unit.BIOMASS) {
      throw index
          .observations()
          .get(0)
          .error(
              "unit",
              "only a catch rate in weight turns catch into effort",
              "Set fishing to catch");
    }
    SortedMap<Integer, Double> rates = new TreeMap<>();
    for (Row row : index.observations()) {
      Index.logValue(row);
      if (rates.put(row.integer("year"), row.number("value")) != null) {
        throw row.error(
            "year", "effort needs one CPUE a year", "Give yearly means, or set fishing to catch");
      }
    }
    index.shared("q_block");
    return new CatchRates(index.name(), rates);
  }

  private static Index chosen(Tables tables, Optional<String> name) {
    List<Index> all = tables.find("indices").map(Index::all).orElse(List.of());
    if (all.isEmpty()) {
      throw new InputException(
          "F cannot follow effort: the catch table has no effort column, and there is no CPUE in"
              + " indices. Add one of them, or set fishing to catch.");
    }
    List<Index> named = all.stream().filter(i -> name.map(i.name()::equals).orElse(true)).toList();
    if (named.size() != 1) {
      throw new InputException(
          "Set cpue to the index that turns catch into effort: one of "
              + all.stream().map(i -> Words.quote(i.name())).collect(Collectors.joining(", "))
              + ".");
    }
    return named.get(0);
  }
}
