package dev.composeproof.agent.hooks;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.security.cert.Certificate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.net.ssl.HttpsURLConnection;

/** A connection whose response is already there. Callers may cast it to the HTTP or the HTTPS class. */
final class AnsweredConnection extends HttpsURLConnection {
    private final byte[] body;
    private final Map<String, List<String>> headers;

    AnsweredConnection(URL url, RemoteFiles.Answer answer) {
        super(url);
        body = answer.body();
        headers = Map.of("content-type", List.of(answer.contentType()), "content-length", List.of("" + body.length));
        responseCode = HTTP_OK;
        responseMessage = "OK";
    }

    @Override
    public void connect() {
        connected = true;
    }

    @Override
    public void disconnect() {
        connected = false;
    }

    @Override
    public InputStream getInputStream() {
        return new ByteArrayInputStream(body);
    }

    @Override
    public OutputStream getOutputStream() {
        return OutputStream.nullOutputStream();
    }

    @Override
    public String getHeaderField(String name) {
        List<String> values = name == null ? null : headers.get(name.toLowerCase(Locale.ROOT));
        return values == null ? null : values.get(0);
    }

    @Override
    public Map<String, List<String>> getHeaderFields() {
        return headers;
    }

    @Override
    public boolean usingProxy() {
        return false;
    }

    @Override
    public String getCipherSuite() {
        return "TLS_NULL_WITH_NULL_NULL";
    }

    @Override
    public Certificate[] getLocalCertificates() {
        return null;
    }

    @Override
    public Certificate[] getServerCertificates() {
        return new Certificate[0];
    }
}
