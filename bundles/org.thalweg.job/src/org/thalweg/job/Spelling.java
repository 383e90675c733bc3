package org.thalweg.job;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Advice on a word that is not among the known ones. */
public final class Spelling {
  private Spelling() {}

  /** "did you mean ...?" if a known word is close, and otherwise the list of them. */
  public static String advice(String word, Collection<String> known) {
    String typed = word.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    return known.stream()
        .filter(
            candidate ->
                distance(typed, candidate) <= 1 + candidate.length() / 4
                    || typed.length() > 3 && candidate.contains(typed))
        .min(Comparator.comparingInt(candidate -> distance(typed, candidate)))
        .map(candidate -> "did you mean '" + candidate + "'?")
        .orElse("choose from " + String.join(", ", known));
  }

  /** Levenshtein's count of edits. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
