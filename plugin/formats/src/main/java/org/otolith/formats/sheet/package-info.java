/** Tables as people save them: encodings, separators, titles, synonyms and matrices. */
package org.otolith.formats.sheet;
