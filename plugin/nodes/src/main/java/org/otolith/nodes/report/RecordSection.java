package org.otolith.nodes.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.otolith.nodes.report.Html.Cell;
import org.otolith.stock.Step;

/** The steps that made the stock, with their settings and versions, and the input checksums. */
final class RecordSection {
  private RecordSection() {}

  static void write(Html html, List<Chapter> chapters) {
    List<List<Cell>> steps = new ArrayList<>();
    List<List<Cell>> files = new ArrayList<>();
    for (Chapter chapter : chapters) {
      Step step = chapter.step();
      Cell number = Cell.number(Integer.toString(steps.size() + 1));
      steps.add(
          List.of(
              number,
              Cell.words(chapter.name() + (step.converged() ? "" : " (did not converge)")),
              Cell.number(step.version()),
              Cell.words(settings(step)),
              Cell.words(String.join(", ", step.writes()))));
      step.files()
          .forEach((name, sum) -> files.add(List.of(number, Cell.words(name), Cell.words(sum))));
    }
    html.open("p")
        .text("To check that these steps give these results, run ")
        .element("code", "otolith verify")
        .text("on the saved stock. Settings that were left empty are not listed.")
        .close("p");
    html.table("", List.of("Step", "Node", "Version", "Settings", "Tables made"), steps);
    if (!files.isEmpty()) {
      html.table("", List.of("Step", "Input file", "SHA-256"), files);
    }
  }

  private static String settings(Step step) {
    return step.settings().entrySet().stream()
        .filter(setting -> !setting.getValue().isEmpty())
        .map(setting -> setting.getKey() + " = " + setting.getValue())
        .collect(Collectors.joining("; "));
  }
}
