/** Age-length keys, and the age compositions that they give. */
package org.otolith.models.key;
