package org.otolith.stock;

/** Bad input or usage. Its message is for the user, and is shown without a stack trace. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message says where the fault is, what it is, and what to do. */
  public InputException(String message) {
    super(message);
  }

  /** As above, keeping the low-level failure for programmers. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** "where: cause. remedy." Give each part without its closing full stop. */
  public static InputException at(String where, String cause, String remedy) {
    return new InputException(where + ": " + sentence(cause) + " " + sentence(remedy));
  }

  private static String sentence(String text) {
    return text.endsWith(".") ? text : text + ".";
  }
}
