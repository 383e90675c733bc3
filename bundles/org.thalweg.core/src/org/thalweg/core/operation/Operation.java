package org.thalweg.core.operation;

import java.util.List;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.Parameter;

/**
 * Turns checked arguments into typed results. It reads and writes no files: the front that calls it
 * does. It holds no state, and any thread may call it.
 *
 * <p>A method of simulation is better written as an {@link Algorithm}, which is run as an operation
 * too, and can be resumed and shared among processes.
 */
public interface Operation {
  /** Its command and its name in job files: lower case with hyphens. */
  String id();

  /** Its name in menus. */
  String label();

  /** The group that menus list it in. */
  String family();

  /** What it does, in one sentence. */
  String summary();

  /** What it takes. The runner adds a key for each output, and one for the threads. */
  List<Parameter<?>> parameters();

  /** What it gives: at least one, and the main one first. */
  List<Output<?>> outputs();

  /**
   * Finds, quickly, what is wrong with the arguments taken together. Put each check in its own
   * {@link Problems#check}, so that one bad argument does not hide the others.
   */
  default void check(Arguments arguments, Problems problems) {}

  /**
   * Gives the main output, and each other that is {@link Output#askedFor}. The arguments have
   * passed {@link #check}.
   */
  Results run(Arguments arguments, Monitor monitor);
}
