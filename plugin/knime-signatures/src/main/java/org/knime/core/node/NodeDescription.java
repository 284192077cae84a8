package org.knime.core.node;

/** What KNIME shows about a node. */
public abstract class NodeDescription {}
