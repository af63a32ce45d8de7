package org.dee4j.dbus.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.dee4j.fuzz.Target;

/** What a client says to a private server. It gets in only on a claim that is true or empty. */
public final class Handshakes implements Target {
  private static final long USER = 1000;
  private static final String OK = "OK guid";

  @Override
  public List<byte[]> seeds() {
    return Stream.of(
            "AUTH EXTERNAL 31303030\r\n",
            "AUTH\r\nAUTH EXTERNAL\r\nDATA\r\nNEGOTIATE_UNIX_FD\r\n",
            "AUTH EXTERNAL 30\r\nAUTH ANONYMOUS\r\nAUTH EXTERNAL\r\nCANCEL\r\nAUTH EXTERNAL\r\nDATA 31303030\r\n")
        .map(lines -> ("\0" + lines + "BEGIN\r\n").getBytes(ISO_8859_1))
        .toList();
  }

  @Override
  public boolean accepts(byte[] input) {
    Playback client = new Playback(input, 7);
    long deadline = System.nanoTime() + TimeUnit.DAYS.toNanos(1);
    try {
      new ServerHandshake(USER, "guid").run(client, new Inlet(client), deadline);
    } catch (IOException refusal) {
      assertThat(refusal.getMessage()).isNotBlank();
      return false;
    }
    String[] said = new String(input, 1, input.length - 1, ISO_8859_1).split("\n");
    List<String> answers = client.heard().lines().toList();
    int admitted = answers.lastIndexOf(OK);
    assertThat(admitted).as("the last OK among %s", answers).isNotNegative();
    assertThat(said[admitted].strip()).matches("AUTH EXTERNAL 31303030|DATA( 31303030)?");
    assertThat(answers.subList(admitted + 1, answers.size())).allMatch("ERROR"::equals);
    assertThat(said[answers.size()].strip()).isEqualTo("BEGIN");
    return true;
  }
}
