package org.otolith.knime.port;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;
import org.otolith.knime.swing.Texts;
import org.otolith.stock.check.Limits;

/**
 * What is known of a Stock before it is made.
 *
 * @param tables the names of its tables, or empty while a file upstream has not been read
 */
public record StockPortObjectSpec(Optional<Set<String>> tables) implements PortObjectSpec {
  private static final String ENTRY = "tables.txt";

  /** Keeps a sorted copy of the names. */
  public StockPortObjectSpec {
    tables = tables.map(names -> Collections.unmodifiableSet(new TreeSet<>(names)));
  }

  @Override
  public JComponent[] getViews() {
    JComponent view =
        Texts.page(
            tables
                .map(names -> String.join("\n", names))
                .orElse("The tables are not known until the stock has been read."));
    view.setName("Table names");
    return new JComponent[] {view};
  }

  /** Saves one name a line. */
  public static final class Serializer extends PortObjectSpecSerializer<StockPortObjectSpec> {
    @Override
    public void savePortObjectSpec(StockPortObjectSpec spec, PortObjectSpecZipOutputStream out)
        throws IOException {
      out.putNextEntry(new ZipEntry(spec.tables.isPresent() ? ENTRY : "unknown"));
      out.write(String.join("\n", spec.tables.orElse(Set.of())).getBytes(StandardCharsets.UTF_8));
      out.closeEntry();
    }

    @Override
    public StockPortObjectSpec loadPortObjectSpec(PortObjectSpecZipInputStream in)
        throws IOException {
      ZipEntry entry = in.getNextEntry();
      if (entry == null || !entry.getName().equals(ENTRY)) {
        return new StockPortObjectSpec(Optional.empty());
      }
      String names = new String(in.readNBytes(Limits.FILE_BYTES), StandardCharsets.UTF_8);
      return new StockPortObjectSpec(Optional.of(names.lines().collect(Collectors.toSet())));
    }
  }
}
