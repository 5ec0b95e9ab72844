package org.curvedesk;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import org.curvedesk.importing.cells.Download;

/** A stand-in for a publisher's server, on loopback. */
public final class Publisher implements AutoCloseable {
    public static final String ECB_ANSWER = """
            KEY,FREQ,REF_AREA,CURRENCY,PROVIDER_FM,INSTRUMENT_FM,PROVIDER_FM_ID,DATA_TYPE_FM,TIME_PERIOD,OBS_VALUE
            YC.B.U2.EUR.4F.G_N_A.SV_C_YM.SR_10Y,B,U2,EUR,4F,G_N_A,SV_C_YM,SR_10Y,2020-07-31,0.2
            YC.B.U2.EUR.4F.G_N_A.SV_C_YM.SR_3M,B,U2,EUR,4F,G_N_A,SV_C_YM,SR_3M,2020-07-31,-0.1
            """;

    private final HttpServer server;

    public Publisher(HttpHandler handler) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", handler);
        server.start();
    }

    /** Answers with this status and text, and claims this many bytes more than it sends. */
    public static Publisher answering(int status, String text, int missing) throws IOException {
        return new Publisher(exchange -> {
            exchange.sendResponseHeaders(status, text.length() + missing);
            exchange.getResponseBody().write(text.getBytes(UTF_8));
            exchange.getResponseBody().flush();
            exchange.getResponseBody().close();
        });
    }

    public InetSocketAddress socket() {
        return server.getAddress();
    }

    public Download download(Duration patience) {
        return new Download(URI.create("http://localhost:" + socket().getPort() + "/curve"), "curve.csv", patience);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
