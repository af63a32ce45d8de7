package org.dee4j.analysis;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Offers many analyzers on a plain class path without a class for each. List it in {@code
 * META-INF/services/org.dee4j.analysis.AnalyzerSet}. In OSGi, register each analyzer as a service.
 */
@ConsumerType
@FunctionalInterface
public interface AnalyzerSet {
  /** The analyzers by name. Asked once at start-up, so they should load their data on first use. */
  Map<String, Analyzer> analyzers();
}
