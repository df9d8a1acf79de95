package ccn.sdr.internal.transmit;

import ccn.input.internal.SafeText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** As much of an XML-RPC client as GNU Radio's variables need. Method names must be plain identifiers. */
final class XmlRpc {
    private static final int MAX_REPLY_BYTES = 65_536;

    private final URI server;
    private final int timeoutMillis;
    private final XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();

    XmlRpc(URI server, Duration timeout) {
        this.server = server;
        timeoutMillis = Math.toIntExact(timeout.toMillis());
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        parsers.setProperty(XMLInputFactory.IS_COALESCING, true);
    }

    /** Always sends a double: 2.4 GHz overflows XML-RPC's int. */
    void call(String method, double argument) throws IOException {
        String number = BigDecimal.valueOf(argument).toPlainString();
        exchange(method, "<param><value><double>" + number + "</double></value></param>");
    }

    /** Returns a number, or a boolean as 0 or 1. */
    double ask(String method) throws IOException {
        String answer = exchange(method, "");
        try {
            return Double.parseDouble(answer);
        } catch (NumberFormatException e) {
            throw new IOException(server + ": " + method + " answered " + SafeText.quote(answer) + ", not a number", e);
        }
    }

    private String exchange(String method, String parameters) throws IOException {
        String call = "<?xml version=\"1.0\"?><methodCall><methodName>" + method + "</methodName><params>" + parameters
                + "</params></methodCall>";
        try {
            return value(post(call.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException | XMLStreamException e) {
            throw new IOException(server + ": " + method + ": " + e.getMessage(), e);
        }
    }

    /** Blocks even when interrupted: a call that was abandoned could take effect after the stop that follows it. */
    private byte[] post(byte[] body) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) server.toURL().openConnection(Proxy.NO_PROXY);
        try {
            connection.setConnectTimeout(timeoutMillis);
            connection.setReadTimeout(timeoutMillis);
            connection.setInstanceFollowRedirects(false);
            connection.setDoOutput(true);
            // Streaming also keeps the JDK from sending a failed call again.
            connection.setFixedLengthStreamingMode(body.length);
            connection.setRequestProperty("Content-Type", "text/xml");
            try (OutputStream request = connection.getOutputStream()) {
                request.write(body);
            }
            if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
                throw new IOException("HTTP status " + connection.getResponseCode());
            }
            try (InputStream reply = connection.getInputStream()) {
                return reply.readNBytes(MAX_REPLY_BYTES);
            }
        } finally {
            connection.disconnect();
        }
    }

    private String value(byte[] reply) throws IOException, XMLStreamException {
        XMLStreamReader xml = parsers.createXMLStreamReader(new ByteArrayInputStream(reply));
        boolean answered = false;
        boolean fault = false;
        String element = "";
        String text = "";
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement()) {
                element = xml.getLocalName();
                answered |= element.equals("methodResponse");
                fault |= element.equals("fault");
            } else if (xml.isCharacters() && !xml.isWhiteSpace() && (!fault || element.equals("string"))) {
                text = xml.getText().strip();
            }
        }
        if (fault || !answered) {
            throw new IOException(fault ? SafeText.line(text) : "the answer is not XML-RPC");
        }
        return text;
    }
}
