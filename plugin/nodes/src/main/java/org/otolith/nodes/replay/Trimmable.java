package org.otolith.nodes.replay;

import org.otolith.nodes.api.Settings;

/** A node with costly side results, such as a bootstrap, that a peel or a grid cell never reads. */
public interface Trimmable {
  /** Settings that leave those out, and change nothing that a later step reads. */
  Settings trimmed(Settings settings);
}
