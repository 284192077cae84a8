package org.knime.core.data.image;

/** An image. */
public interface ImageContent {}
