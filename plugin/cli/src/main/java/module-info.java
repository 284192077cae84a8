/** The command line. */
module org.otolith.cli {
  requires info.picocli;
  requires java.xml;
  requires org.otolith.formats;
  requires org.otolith.nodes;
  requires org.otolith.numerics;
  requires org.otolith.stock;
  requires static org.jspecify;
}
