/** Reruns a Stock's recorded steps, as they were or with changed data, settings or starts. */
package org.otolith.nodes.replay;
