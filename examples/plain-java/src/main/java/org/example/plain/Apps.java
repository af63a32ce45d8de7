package org.example.plain;

import java.io.IOException;
import org.dee4j.Dee4j;
import org.dee4j.index.Index;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.model.Schema;
import org.dee4j.sharing.Share;
import org.dee4j.sharing.ShareOptions;
import org.dee4j.view.Orders;
import org.dee4j.view.View;

/** One process serves a table of apps; others search it, and give what they find five stars. */
public final class Apps {
  private Apps() {}

  public static void main(String[] args) throws IOException {
    boolean serving = args.length == 2 && args[0].equals("serve");
    if (!serving && !(args.length == 3 && args[0].equals("praise"))) {
      System.err.println("usage: serve SOCKET, or: praise SOCKET WORDS");
      System.exit(2);
    }
    ShareOptions options =
        ShareOptions.of("org.example.Apps").withPrivateSocket().withAddress("unix:path=" + args[1]);
    try (Dee4j dee = Dee4j.open()) {
      if (serving) {
        serve(dee, options);
      } else {
        praise(dee, options, args[2]);
      }
    }
  }

  private static void serve(Dee4j dee, ShareOptions options) throws IOException {
    Model apps = dee.models().create(Schema.of("name:s", "rating:d"));
    apps.append("Café Finder", 3.5);
    apps.append("Clock", 4.2);
    apps.append("Maps", 4.6);
    View best =
        dee.views()
            .of(apps)
            .where(app -> app.getDouble("rating") > 4)
            .sortedBy(Orders.by(apps.column("rating")).reversed())
            .open();
    dee.sharing().share(apps, options);

    System.out.println("Serving until you press Enter. The best: " + best.stream().toList());
    System.in.read();
    System.out.println("The best now: " + best.stream().toList());
  }

  private static void praise(Dee4j dee, ShareOptions options, String words) {
    Share share = dee.sharing().join(dee.models().create(), options);
    Model apps = share.model();
    Index names = dee.indexes().on(apps, "name").open();
    apps.changeset(
        () -> {
          for (Row app : names.search(words)) {
            apps.set(app, "rating", 5.0);
            System.out.println("Five stars for " + app.getString("name"));
          }
        });
    share.flush().join();
  }
}
