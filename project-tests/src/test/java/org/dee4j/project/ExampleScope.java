package org.dee4j.project;

import java.util.List;
import org.dee4j.Dee4j;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.osgi.service.cm.ConfigurationAdmin;

/** The variables that the manual's Java takes for granted. Each example gets them afresh. */
public abstract class ExampleScope {
  protected final Dee4j dee = Dee4j.open();
  protected final Model apps = dee.models().create(Schema.of("name:s", "rating:d", "tags:as"));
  protected final Row cafe = apps.append("Café Finder", 4.5, List.of("food", "maps"));
  protected final Index names = dee.indexes().on(apps, "name").open();

  /** Only for the compiler: an example that uses it is not run. */
  protected ConfigurationAdmin admin;

  protected abstract void run() throws Exception;
}
