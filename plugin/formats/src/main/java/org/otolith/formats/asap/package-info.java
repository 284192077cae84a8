/** The input file of ASAP version 3, to tables and back. */
package org.otolith.formats.asap;
