package org.otolith.knime.port;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComponent;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.otolith.formats.StockFolder;
import org.otolith.knime.swing.StockTabs;
import org.otolith.stock.InputException;
import org.otolith.stock.Stock;

/** A Stock on a KNIME port. */
public final class StockPortObject implements PortObject {
  private final Stock stock;

  public StockPortObject(Stock stock) {
    this.stock = stock;
  }

  public static PortType type(boolean optional) {
    return PortTypeRegistry.getInstance().getPortType(StockPortObject.class, optional);
  }

  public Stock stock() {
    return stock;
  }

  @Override
  public String getSummary() {
    return (stock.converged() ? "" : "Did not converge. ")
        + "Tables: "
        + stock.tables().size()
        + ", steps: "
        + stock.steps().size()
        + ", warnings: "
        + stock.warnings().size();
  }

  @Override
  public PortObjectSpec getSpec() {
    return new StockPortObjectSpec(Optional.of(stock.tables().keySet()));
  }

  @Override
  public JComponent[] getViews() {
    return new JComponent[] {StockTabs.of(stock, Map.of())};
  }

  /** Saves the port as a zipped stock folder. */
  public static final class Serializer extends PortObjectSerializer<StockPortObject> {
    @Override
    public void savePortObject(
        StockPortObject port, PortObjectZipOutputStream out, ExecutionMonitor monitor)
        throws IOException {
      StockFolder.write(port.stock, out);
    }

    @Override
    public StockPortObject loadPortObject(
        PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor)
        throws IOException {
      try {
        return new StockPortObject(StockFolder.read(in, "The saved stock"));
      } catch (InputException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
  }
}
