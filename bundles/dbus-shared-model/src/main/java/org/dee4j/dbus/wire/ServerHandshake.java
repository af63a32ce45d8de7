package org.dee4j.dbus.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;

/**
 * A server's side of authentication. The only mechanism is EXTERNAL, and a client may claim no user
 * but the one that the kernel reports.
 */
final class ServerHandshake {
  private static final int MAX_LINE_LENGTH = 1024;
  private static final int MAX_LINES = 16;
  private static final String REJECTED = "REJECTED EXTERNAL";

  private enum State {
    AWAITING_AUTH,
    AWAITING_IDENTITY,
    AWAITING_BEGIN
  }

  private final String kernelIdentity;
  private final String guid;
  private State state = State.AWAITING_AUTH;

  ServerHandshake(long kernelUserId, String guid) {
    this.kernelIdentity = HexFormat.of().formatHex(Long.toString(kernelUserId).getBytes(US_ASCII));
    this.guid = guid;
  }

  /**
   * Returns once the client is in, with its first message still in the inlet.
   *
   * @param deadline a {@link System#nanoTime}
   */
  void run(Duplex socket, Inlet inlet, long deadline) throws IOException {
    if (inlet.nextByte(deadline) != 0) {
      throw new IOException("the client does not speak D-Bus");
    }
    ByteBuffer answer = ByteBuffer.allocateDirect(MAX_LINE_LENGTH);
    for (int lines = 0; lines < MAX_LINES; lines++) {
      String line = readLine(inlet, deadline);
      if (line.equals("BEGIN")) {
        if (state != State.AWAITING_BEGIN) {
          throw new IOException("the client began without authenticating");
        }
        return;
      }
      // All the answers together are far less than a socket holds, so none has to wait.
      socket.write(answer.clear().put((answerTo(line) + "\r\n").getBytes(US_ASCII)).flip());
    }
    throw new IOException("the client did not authenticate in " + MAX_LINES + " lines");
  }

  private String answerTo(String line) {
    String[] words = line.split(" ", 3);
    if (words[0].equals("AUTH") && state == State.AWAITING_AUTH) {
      if (words.length == 1 || !words[1].equals("EXTERNAL")) {
        return REJECTED;
      }
      state = State.AWAITING_IDENTITY;
      return words.length == 2 ? "DATA" : judge(words[2]);
    }
    if (words[0].equals("DATA") && state == State.AWAITING_IDENTITY) {
      return judge(words.length == 1 ? "" : line.substring("DATA ".length()));
    }
    if (words[0].equals("CANCEL") || words[0].equals("ERROR")) {
      state = State.AWAITING_AUTH;
      return REJECTED;
    }
    // This also declines NEGOTIATE_UNIX_FD.
    return "ERROR";
  }

  private String judge(String claimedIdentity) {
    boolean truthful = claimedIdentity.isEmpty() || claimedIdentity.equals(kernelIdentity);
    state = truthful ? State.AWAITING_BEGIN : State.AWAITING_AUTH;
    return truthful ? "OK " + guid : REJECTED;
  }

  private static String readLine(Inlet inlet, long deadline) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = inlet.nextByte(deadline); next != '\n'; next = inlet.nextByte(deadline)) {
      if (line.length() == MAX_LINE_LENGTH) {
        throw new IOException("a line of the handshake passes " + MAX_LINE_LENGTH + " bytes");
      }
      line.append((char) next);
    }
    return line.toString().strip();
  }
}
