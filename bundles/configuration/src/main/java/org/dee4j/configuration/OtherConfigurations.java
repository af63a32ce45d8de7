package org.dee4j.configuration;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Hands the files of other bundles to Configuration Admin, where no FileInstall does. */
final class OtherConfigurations {
  /** Any bundle may have the configuration. */
  private static final String ANY_LOCATION = "?";

  private static final Set<String> TELLTALE_KEYS = Set.of("schema", "model", "file", "swarm");

  /** By file name; empty for one that was deleted. They wait while there is no service. */
  private final Map<String, Optional<Map<String, String>>> due = new LinkedHashMap<>();

  void put(String file, Callable<Map<String, String>> content) {
    Report report = new Report(file);
    try {
      Map<String, String> values = content.call();
      due.put(file, Optional.of(values));
      if (file.startsWith("dee4j.")) {
        report.warn("it declares nothing to dee4j; for that, name it org." + file);
      } else if (!Pid.ofFile(file).base().contains(".")
          && !Collections.disjoint(values.keySet(), TELLTALE_KEYS)) {
        report.warn("it declares nothing to dee4j; for that, name it like org.dee4j.model-" + file);
      }
    } catch (Exception e) {
      report.warn(Report.describe(e));
    }
  }

  void remove(String file) {
    due.put(file, Optional.empty());
  }

  void deliver(ConfigurationAdmin admin) {
    due.forEach(
        (file, values) -> {
          Pid pid = Pid.ofFile(file);
          try {
            Configuration configuration =
                pid.instance().isEmpty()
                    ? admin.getConfiguration(pid.base(), ANY_LOCATION)
                    : admin.getFactoryConfiguration(pid.base(), pid.instance(), ANY_LOCATION);
            if (values.isPresent()) {
              configuration.updateIfDifferent(FrameworkUtil.asDictionary(values.get()));
            } else {
              configuration.delete();
            }
          } catch (IOException | RuntimeException e) {
            new Report(file).warn("Configuration Admin refuses it: " + Report.describe(e));
          }
        });
    due.clear();
  }
}
