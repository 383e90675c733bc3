package org.thalweg.core.algorithm;

import java.util.List;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.Parameter;

/** A method of simulation. It holds no state, and any thread may call it. */
public interface Algorithm {
  /** Its command and its name in job files: lower case with hyphens. */
  String id();

  /** Its name in menus. */
  String label();

  /** The group that menus list it in. */
  String family();

  /** What it does, in one sentence. */
  String summary();

  /**
   * False if it computes one result, with no seed, count or report. An {@code Operation} is the
   * simpler way to do that.
   */
  default boolean stochastic() {
    return true;
  }

  /** Its own parameters. The runner adds those for the seed, threads, count and output. */
  List<Parameter<?>> parameters();

  /**
   * Finds, quickly, what is wrong with the arguments taken together. Put each check in its own
   * {@link Problems#check}, so that one bad argument does not hide the others.
   */
  default void check(Arguments arguments, Problems problems) {}

  /** Does the work that all realizations share. The arguments have passed {@link #check}. */
  Model prepare(Arguments arguments, Monitor monitor);
}
