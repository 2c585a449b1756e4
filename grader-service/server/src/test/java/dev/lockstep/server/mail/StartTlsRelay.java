package dev.lockstep.server.mail;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** Adds STARTTLS to an SMTP server, for one connection. Only encrypted commands get through. */
final class StartTlsRelay implements AutoCloseable {
  private static final String PASSWORD = "password";

  /** Has the relay's certificate, and trusts no other. */
  final SSLContext tls = SSLContext.getInstance("TLS");

  private final ServerSocket door = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final ExecutorService threads = Executors.newCachedThreadPool();

  StartTlsRelay(int smtpPort, Path folder) throws Exception {
    KeyStore keys = newKeys(folder.resolve("keys.p12"));
    var own = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    own.init(keys, PASSWORD.toCharArray());
    var trusted = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trusted.init(keys);
    tls.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
    inBackground(() -> serve(smtpPort));
  }

  int port() {
    return door.getLocalPort();
  }

  private static KeyStore newKeys(Path file) throws Exception {
    Process keytool =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=relay",
                "-ext",
                "san=ip:127.0.0.1",
                "-storepass",
                PASSWORD,
                "-keystore",
                file.toString())
            .start();
    assertThat(keytool.waitFor()).isZero();
    return KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
  }

  private long serve(int smtpPort) throws IOException {
    try (Socket client = door.accept();
        var server = new Socket(InetAddress.getLoopbackAddress(), smtpPort)) {
      say(client, readLine(server));
      readLine(client);
      say(client, "250-relay\r\n250 STARTTLS");
      assertThat(readLine(client)).isEqualTo("STARTTLS");
      say(client, "220 Go ahead");
      Socket secure = tls.getSocketFactory().createSocket(client, null, true);
      inBackground(() -> server.getInputStream().transferTo(secure.getOutputStream()));
      return secure.getInputStream().transferTo(server.getOutputStream());
    }
  }

  /** A failure closes the connection, which the client then reports. */
  @SuppressWarnings("FutureReturnValueIgnored")
  private void inBackground(Callable<Long> work) {
    threads.submit(work);
  }

  /** The other side waits for the answer, so the reader cannot take too much. */
  private static String readLine(Socket socket) throws IOException {
    return new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII)).readLine();
  }

  private static void say(Socket socket, String line) throws IOException {
    socket.getOutputStream().write((line + "\r\n").getBytes(US_ASCII));
  }

  @Override
  public void close() throws IOException {
    door.close();
    threads.shutdownNow();
  }
}
