package org.otolith.knime;

import org.apache.xmlbeans.XmlException;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDescription41Proxy;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeView;
import org.otolith.nodes.Catalogue;
import org.otolith.nodes.api.Node;

/** Makes the KNIME parts of any node in the catalogue. */
public abstract class OtolithNodeFactory extends NodeFactory<OtolithNodeModel> {
  private final Node node;

  protected OtolithNodeFactory(String id) {
    // KNIME would otherwise ask for the description before the node is known.
    super(true);
    node = Catalogue.node(id);
    init();
  }

  @Override
  protected final NodeDescription createNodeDescription() throws XmlException {
    return new NodeDescription41Proxy(Description.of(node.declaration()));
  }

  @Override
  public final OtolithNodeModel createNodeModel() {
    return new OtolithNodeModel(node);
  }

  @Override
  protected final int getNrNodeViews() {
    return 1;
  }

  @Override
  public final NodeView<OtolithNodeModel> createNodeView(int index, OtolithNodeModel model) {
    return new OtolithNodeView(model);
  }

  @Override
  protected final boolean hasDialog() {
    return true;
  }

  @Override
  protected final NodeDialogPane createNodeDialogPane() {
    return new OtolithNodeDialog(node.declaration());
  }
}
