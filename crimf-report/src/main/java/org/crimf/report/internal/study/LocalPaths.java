package org.crimf.report.internal.study;

import java.io.File;
import java.util.regex.Pattern;

/** Keeps the sender's folders out of files that are mailed. */
public final class LocalPaths {
  private static final String BEFORE_A_PATH = " '\"(=";

  /** The folders before a file's name, for a path that does not start where this program runs. */
  private static final Pattern FOLDERS =
      Pattern.compile(
          "(?<![^\\s'\"(=])(?!\\w+://)[^\\s'\"(=]*[/\\\\](?=[^\\s/\\\\]+\\.[a-z]{3,7}\\b)");

  private LocalPaths() {}

  /**
   * Leaves only the last name of each path in a sentence. A folder's name may hold spaces, so the
   * disk is asked where a path ends.
   */
  public static String strip(String sentence) {
    if (sentence.indexOf('/') < 0 && sentence.indexOf('\\') < 0) {
      return sentence;
    }
    StringBuilder kept = new StringBuilder();
    int at = 0;
    while (at < sentence.length()) {
      if (at == 0 || BEFORE_A_PATH.indexOf(sentence.charAt(at - 1)) >= 0) {
        at = endOfFolder(sentence, at);
      }
      kept.append(sentence.charAt(at++));
    }
    return FOLDERS.matcher(kept).replaceAll("");
  }

  private static int endOfFolder(String sentence, int from) {
    for (int end = sentence.length() - 1; end > from + 1; end--) {
      char last = sentence.charAt(end - 1);
      if ((last == '/' || last == File.separatorChar)
          && sentence.charAt(end) != ' '
          && new File(sentence.substring(from, end)).isDirectory()) {
        return end;
      }
    }
    return from;
  }
}
