package org.apache.xmlbeans;

/** A fault in a node description. */
public class XmlException extends Exception {
  private static final long serialVersionUID = 1L;
}
