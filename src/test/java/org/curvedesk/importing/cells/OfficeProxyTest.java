package org.curvedesk.importing.cells;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.KeyStoreSpi;
import java.security.Provider;
import java.security.Security;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.curvedesk.numerics.Progress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An office's network on loopback: a proxy, a server with the office's own certificate, and a stand-in for Windows's store. */
class OfficeProxyTest {
    private static final char[] PASSWORD = "stand-in".toCharArray();

    private final ProxySelector before = ProxySelector.getDefault();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void restore() {
        ProxySelector.setDefault(before);
        Security.removeProvider("StandIn");
        threads.shutdownNow();
    }

    @Test
    void aCertificateIsTrustedOnceWindowsHasIt(@TempDir Path folder) throws Exception {
        KeyStore keys = certificate(folder.resolve("office.p12"));
        KeyManagerFactory managers = KeyManagerFactory.getInstance("PKIX");
        managers.init(keys, PASSWORD);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(managers.getKeyManagers(), null, null);
        HttpsServer server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(context));
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, 6);
            exchange.getResponseBody().write("yields".getBytes(UTF_8));
            exchange.close();
        });
        server.start();
        try (ServerSocket proxy = proxy()) {
            Download download = download(server.getAddress().getPort());
            threads.submit(() -> answer(proxy, "200 OK", server.getAddress().getPort()));
            assertThatThrownBy(() -> download.fetch(Progress.NONE)).hasMessageContaining("does not trust");
            Security.insertProviderAt(windows(keys), 1);
            Future<String> asked = threads.submit(
                    () -> answer(proxy, "200 OK", server.getAddress().getPort()));
            assertThat(download.fetch(Progress.NONE).bytes()).asString(UTF_8).isEqualTo("yields");
            assertThat(asked.get(30, TimeUnit.SECONDS)).startsWith("CONNECT localhost:");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aProxyThatWantsAPasswordIsNamed() throws IOException {
        try (ServerSocket proxy = proxy()) {
            threads.submit(() -> answer(proxy, "407 Proxy Authentication Required", 0));
            assertThatThrownBy(() -> download(proxy.getLocalPort()).fetch(Progress.NONE))
                    .hasMessageContaining("the proxy wants a sign-in");
        }
    }

    private static Download download(int port) {
        return new Download(URI.create("https://localhost:" + port + "/"), "curve.csv", Duration.ofSeconds(30));
    }

    private static ServerSocket proxy() throws IOException {
        ServerSocket proxy = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
        ProxySelector.setDefault(ProxySelector.of((InetSocketAddress) proxy.getLocalSocketAddress()));
        return proxy;
    }

    /** Answers one request, tunnels it to the port unless that is 0, and returns its first line. */
    private String answer(ServerSocket proxy, String status, int port) throws IOException {
        Socket client = proxy.accept();
        List<String> request = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8))
                .lines()
                .takeWhile(line -> !line.isEmpty())
                .toList();
        client.getOutputStream().write(("HTTP/1.1 " + status + "\r\n\r\n").getBytes(UTF_8));
        threads.submit(() -> {
            try (client;
                    Socket server = port == 0 ? null : new Socket(InetAddress.getLoopbackAddress(), port)) {
                if (server != null) {
                    threads.submit(() -> server.getInputStream().transferTo(client.getOutputStream()));
                    client.getInputStream().transferTo(server.getOutputStream());
                }
                return null;
            }
        });
        return request.get(0);
    }

    private static KeyStore certificate(Path file) throws Exception {
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        assertThat(new ProcessBuilder(
                                keytool,
                                "-genkeypair",
                                "-keyalg",
                                "EC",
                                "-dname",
                                "CN=localhost",
                                "-ext",
                                "san=dns:localhost",
                                "-storepass",
                                new String(PASSWORD),
                                "-keystore",
                                file.toString())
                        .start()
                        .waitFor())
                .isZero();
        return KeyStore.getInstance(file.toFile(), PASSWORD);
    }

    /** Offers these certificates under the name of Windows's store. */
    private static Provider windows(KeyStore keys) {
        return new Provider("StandIn", "1", "") {
            {
                putService(new Service(this, "KeyStore", "Windows-ROOT", "", null, null) {
                    @Override
                    public Object newInstance(Object parameter) throws java.security.NoSuchAlgorithmException {
                        KeyStoreSpi store = (KeyStoreSpi) Security.getProvider("SUN")
                                .getService("KeyStore", "CaseExactJKS")
                                .newInstance(null);
                        assertDoesNotThrow(() -> {
                            store.engineLoad(null, null);
                            store.engineSetCertificateEntry("office", keys.getCertificate("mykey"));
                        });
                        return store;
                    }
                });
            }
        };
    }
}
