package dev.composeproof.agent.hooks;

import dev.composeproof.agent.Recording;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Answers chosen URLs from the project's files, for the JDK's {@code URL} and for OkHttp. */
public final class RemoteFiles {
    record Answer(byte[] body, String contentType) {}

    private RemoteFiles() {}

    public static URLConnection connection(URLConnection real) throws IOException {
        Answer answer = real instanceof HttpURLConnection ? answer(real.getURL().toString()) : null;
        return answer == null ? real : new AnsweredConnection(real.getURL(), answer);
    }

    /** Ours comes last, so that the app's own interceptors still see and change the request. */
    public static List<Object> interceptors(List<Object> own, Object client) throws ClassNotFoundException {
        Recording recording = Recording.current();
        if (recording == null || recording.fixed == null || recording.fixed.remoteFiles().isEmpty()) return own;
        List<Object> all = new ArrayList<>(own);
        all.removeIf(OkHttpInterceptor::isOurs);
        all.add(OkHttpInterceptor.create(client.getClass().getClassLoader()));
        return all;
    }

    public static boolean unlessFixed(boolean condition) {
        Recording recording = Recording.current();
        return condition && (recording == null || recording.fixed == null);
    }

    /** Null if no file answers this URL. */
    static Answer answer(String url) throws IOException {
        Recording recording = Recording.current();
        String file = recording == null || recording.fixed == null ? null : recording.fixed.fileFor(url);
        if (file == null) return null;
        Recording.read("remoteFile", url);
        Answer answer = Recording.paused(() -> read(file));
        if (answer == null) throw new IOException(file + ", which remoteFiles gives for " + url + ", cannot be read.");
        return answer;
    }

    private static Answer read(String file) {
        try {
            String type = URLConnection.guessContentTypeFromName(file);
            return new Answer(Files.readAllBytes(Path.of(file)), type == null ? "application/octet-stream" : type);
        } catch (IOException e) {
            return null;
        }
    }
}
