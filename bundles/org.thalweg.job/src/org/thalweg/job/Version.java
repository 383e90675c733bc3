package org.thalweg.job;

/** The release of Thalweg that is running. */
public final class Version {
  public static final String CURRENT = "0.2.0";

  private Version() {}
}
