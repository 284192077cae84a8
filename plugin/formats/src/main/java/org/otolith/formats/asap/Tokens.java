package org.otolith.formats.asap;

/** Steps through the words of a file, passing over comments and counting lines. */
final class Tokens {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final String text;
  private int at;
  private int line = 1;
  private int lastLine;
  private boolean afterComment;

  Tokens(String text) {
    this.text = text;
    this.at = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
  }

  /** The next word, or "" at the end of the file. */
  String next() {
    lastLine = line;
    afterComment = false;
    while (at < text.length() && (isSpace(at) || text.charAt(at) == '#')) {
      if (text.charAt(at) == '#') {
        afterComment |= line > lastLine;
        while (at < text.length() && !isBreak(at)) {
          at++;
        }
      } else {
        line += isBreak(at) && !text.startsWith("\r\n", at) ? 1 : 0;
        at++;
      }
    }
    int start = at;
    while (at < text.length() && !isSpace(at) && text.charAt(at) != '#') {
      at++;
    }
    return text.substring(start, at);
  }

  /** The line of the latest word. */
  int line() {
    return line;
  }

  /** The line of the word before it. */
  int lastLine() {
    return lastLine;
  }

  /** Whether a line of comment came just before the latest word. */
  boolean isAfterComment() {
    return afterComment;
  }

  /** More than the number of words that are left. */
  int room() {
    return (text.length() - at) / 2 + 2;
  }

  String rest() {
    return text.substring(at);
  }

  private boolean isSpace(int i) {
    return Character.isWhitespace(text.charAt(i)) || Character.isSpaceChar(text.charAt(i));
  }

  private boolean isBreak(int i) {
    return text.charAt(i) == '\n' || text.charAt(i) == '\r';
  }
}
