package org.knime.core.node.port;

/** The kind of a port. */
public final class PortType {}
