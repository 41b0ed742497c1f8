package org.leaven.tests.install;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Serves a folder by HTTP to this machine alone. */
final class LoopbackServer implements AutoCloseable {
    final List<String> requests = new CopyOnWriteArrayList<>();
    private final ServerSocket socket = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
    private final Path root;
    private final int statusOfMissing;

    LoopbackServer(Path root, int statusOfMissing) throws IOException {
        this.root = root;
        this.statusOfMissing = statusOfMissing;
        Thread.ofPlatform().daemon().start(this::serve);
    }

    String address(String path) {
        return "http://127.0.0.1:" + socket.getLocalPort() + "/" + path;
    }

    private void serve() {
        while (!socket.isClosed()) {
            try (Socket client = socket.accept()) {
                answer(client);
            } catch (IOException e) {
                // The client has hung up, or the server has been closed.
            }
        }
    }

    private void answer(Socket client) throws IOException {
        List<String> head = new BufferedReader(new InputStreamReader(client.getInputStream(), StandardCharsets.UTF_8))
                .lines()
                .takeWhile(line -> !line.isEmpty())
                .toList();
        String path = URI.create(head.getFirst().split(" ")[1]).getPath().substring(1);
        requests.add(path);
        boolean found = Files.isRegularFile(root.resolve(path));
        byte[] body = found ? Files.readAllBytes(root.resolve(path)) : new byte[0];
        client.getOutputStream()
                .write(("HTTP/1.1 " + (found ? 200 : statusOfMissing) + " Answer\r\nConnection: close\r\n"
                                + "Content-Length: " + body.length + "\r\n\r\n")
                        .getBytes(StandardCharsets.UTF_8));
        client.getOutputStream().write(body);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
