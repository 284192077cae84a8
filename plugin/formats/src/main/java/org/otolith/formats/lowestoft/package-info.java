/** The Lowestoft file set, in which ICES working groups keep their assessment inputs. */
package org.otolith.formats.lowestoft;
