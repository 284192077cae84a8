/** Figures. */
// No warnings, since the modules that it serves are compiled after it.
@SuppressWarnings("module")
module org.otolith.plots {
  requires java.desktop;

  exports org.otolith.plots to
      org.otolith.nodes;
}
