package org.otolith.models.scaa;

import java.util.regex.Pattern;
import org.otolith.stock.data.Control;
import org.otolith.stock.data.Controls;

/** Refuses a mistyped control, which would otherwise have no effect and pass unnoticed. */
final class ControlNames {
  private static final Pattern KNOWN =
      Pattern.compile(
          "conventions|constants|fecundity|f_ages|f_weighting|F_cap|SR_scaler|steepness|m|N1_dev"
              + "|N1_age\\d+|rec_dev(_-?\\d+)?|asap_\\w+"
              + "|((catch|discards|ages|release_mortality|directed|F1|F_dev)_)?fleet\\d+"
              + "|((total|ages|q1|q_dev)_)?index\\d+"
              + "|sel_(block|index)\\d+(_age\\d+|_(a50|slope)(_up|_down)?)?");

  private ControlNames() {}

  static void check(Controls controls) {
    for (Control control : controls.rows()) {
      if (!KNOWN.matcher(control.name()).matches()) {
        throw control.error(
            "the catch-at-age model has no control of that name",
            "Correct it; the table controls_used of any fit lists the names");
      }
    }
  }
}
