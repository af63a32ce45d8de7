package org.dee4j.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.service.command.CommandSession;
import org.dee4j.Dee4j;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The commands in a real Gogo session, without OSGi. */
abstract class TestShell {
  @TempDir Path folder;
  final Dee4j dee = Dee4j.open();
  final Services services =
      new Services(dee.catalog(), dee.models(), dee.indexes(), dee.sharing(), dee::views);
  final Commands commands = new Commands(services);
  final StallGuard stalls = new StallGuard(dee.catalog());
  final ByteArrayOutputStream out = new ByteArrayOutputStream();
  CommandSession session;

  @BeforeEach
  void openSessionWithApps() throws Exception {
    CommandProcessorImpl processor = new CommandProcessorImpl();
    for (Command command : commands.all()) {
      processor.addCommand(Command.SCOPE, new GogoCommand(command, stalls), command.name());
    }
    session = processor.createSession(InputStream.nullInputStream(), out, out);
    session.currentDir(folder);
    Files.writeString(
        folder.resolve("apps.csv"),
        "name,rating,kind\nZip,4.5,tool\nÄrger,3.9,game\napple pie,4.1,game\n");
    run("dee:load apps apps.csv");
  }

  @AfterEach
  void closeSession() {
    session.close();
    stalls.close();
    dee.close();
  }

  List<String> run(String script) throws Exception {
    out.reset();
    session.execute(script);
    return out.toString(UTF_8).lines().toList();
  }

  /** The first column of what a command prints. */
  List<String> names(String command) throws Exception {
    return run(command + " --format tsv").stream()
        .skip(1)
        .map(line -> line.split("\t")[0])
        .toList();
  }
}
