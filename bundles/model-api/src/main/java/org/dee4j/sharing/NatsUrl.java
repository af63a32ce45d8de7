package org.dee4j.sharing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One server's URL, with the secret that it held taken out.
 *
 * @param secret a password if there is a user, and else a token
 */
record NatsUrl(String server, @Nullable String user, @Nullable String secret) {
  private static final int DEFAULT_PORT = 4222;
  private static final int MAX_PORT = 65_535;
  private static final Pattern FORM =
      Pattern.compile(
          "(?:(?<scheme>nats|tls)://)?+(?:(?<login>[^/]+)@)?"
              + "(?<host>[\\w.-]++|\\[[0-9a-f:.]++])(?::(?<port>[0-9]{1,5}))?/?",
          Pattern.CASE_INSENSITIVE);

  /** No error repeats the text, since a mistyped URL may have its secret anywhere. */
  static List<NatsUrl> parseAll(String urls) {
    // Half of a password that holds a comma must not be taken for a host.
    String separator = urls.contains("@") ? ",\\s*(?=\\w+://)" : ",";
    return Stream.of(urls.split(separator, -1)).map(url -> parse(url.strip())).toList();
  }

  private static NatsUrl parse(String url) {
    Matcher parts = FORM.matcher(url);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "a NATS URL is nats://[TOKEN@ or USER:PASSWORD@]HOST[:PORT], or the same with tls://;"
              + " write a / in a secret as %2F");
    }
    int port = parts.group("port") == null ? DEFAULT_PORT : Integer.parseInt(parts.group("port"));
    if (port == 0 || port > MAX_PORT) {
      throw new IllegalArgumentException("the port of a NATS URL is from 1 to " + MAX_PORT);
    }
    String scheme = Objects.requireNonNullElse(parts.group("scheme"), "nats");
    String server = (scheme + "://" + parts.group("host") + ":" + port).toLowerCase(Locale.ROOT);
    String login = parts.group("login");
    if (login == null) {
      return new NatsUrl(server, null, null);
    }
    int colon = login.indexOf(':');
    String user = colon < 0 ? null : decode(login.substring(0, colon));
    return new NatsUrl(server, user, decode(login.substring(colon + 1)));
  }

  @SuppressWarnings("UnusedException") // Its message quotes the secret.
  private static String decode(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("write a % in the secret of a NATS URL as %25");
    }
  }
}
