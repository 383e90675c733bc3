package org.thalweg.core.analysis;

/**
 * A number that is reported without a grade.
 *
 * @param id the JSON member that holds it: lower case with underscores
 */
public record Figure(String id, String label, double value) implements Section.Part {}
