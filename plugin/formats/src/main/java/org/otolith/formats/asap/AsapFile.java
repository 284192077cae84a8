package org.otolith.formats.asap;

import java.util.Map;
import java.util.function.Consumer;
import org.otolith.stock.InputException;
import org.otolith.stock.Table;
import org.otolith.stock.Tables;

/** Reads and writes ASAP3 {@code .dat} files. */
public final class AsapFile {
  private AsapFile() {}

  /**
   * The input tables, by name.
   *
   * @throws InputException naming the field and the line, if the file is cut off or mistyped
   */
  public static Map<String, Table> read(String text, String fileName, Consumer<String> warnings) {
    return new ToTables(new Parser(text, fileName).parse(), warnings).tables();
  }

  /**
   * The text of a file, from tables that are as complete as those that {@link #read} gives.
   *
   * @throws InputException if they lack something, or hold what ASAP3 cannot express
   */
  public static String write(Tables tables) {
    return Printer.print(new FromTables(tables).contents());
  }
}
