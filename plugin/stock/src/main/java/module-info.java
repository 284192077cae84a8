/** The Stock: its tables and the steps that made them. */
// No warnings, since the modules that it serves are compiled after it.
@SuppressWarnings("module")
module org.otolith.stock {
  requires static transitive org.jspecify;

  exports org.otolith.stock;
  exports org.otolith.stock.check to
      org.otolith.formats,
      org.otolith.advice,
      org.otolith.models,
      org.otolith.nodes,
      org.otolith.cli;
  exports org.otolith.stock.data to
      org.otolith.formats,
      org.otolith.advice,
      org.otolith.models,
      org.otolith.nodes;
}
