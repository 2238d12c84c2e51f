package dev.composeproof.agent.hooks;

import dev.composeproof.agent.Recording;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.SocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.List;
import java.util.regex.Pattern;

/** Keeps requests from leaving the renderer, unless the settings allow their host. */
public final class Network {
    /** These are resolved without asking a name server. */
    private static final Pattern LOCAL_NAME = Pattern.compile("|localhost|[0-9.]+|.*:.*", Pattern.CASE_INSENSITIVE);

    private static final String ADVICE =
        "Answer its URL from a file with remoteFiles, or list the host in allowedHosts.";

    private Network() {}

    public static void lookUp(String host) throws UnknownHostException {
        Recording recording = Recording.latest();
        if (recording == null || host == null || LOCAL_NAME.matcher(host).matches()) return;
        if (!admit(recording, host)) throw new UnknownHostException(refusal(host));
    }

    public static void connect(SocketAddress address) throws ConnectException {
        Recording recording = Recording.latest();
        if (recording == null || address == null) return;
        String host = address instanceof InetSocketAddress inet ? inet.getHostString() : address.toString();
        if (!admit(recording, host)) throw new ConnectException(refusal(host));
    }

    /** A request that will be refused takes no proxy, so that the warning names its own host. */
    public static List<Proxy> proxies(List<Proxy> chosen, URI uri) {
        Recording recording = Recording.latest();
        if (recording == null || recording.fixed == null || uri.getHost() == null) return chosen;
        return recording.fixed.allows(uri.getHost()) ? chosen : List.of(Proxy.NO_PROXY);
    }

    private static boolean admit(Recording recording, String host) {
        if (recording.fixed == null || recording.fixed.allows(host)) {
            Recording.untraced("the network, to reach " + host);
            return true;
        }
        recording.warn(refusal(host) + " " + ADVICE);
        return false;
    }

    private static String refusal(String host) {
        return "A request to " + host + " was refused, since previews have no network.";
    }
}
