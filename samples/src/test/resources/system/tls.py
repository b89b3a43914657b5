"""TLS on loopback, with the test authority whose folder is the argument."""
import asyncio
import http.server
import os
import socket
import ssl
import sys
import threading
import urllib.request


def server_context(certificate="server.pem", key="server.key", password=None):
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key, password)
    return context


def shake(server, client, host="localhost"):
    """Connects two contexts through memory, and returns both ends."""
    forth, back = ssl.MemoryBIO(), ssl.MemoryBIO()
    ends = client.wrap_bio(back, forth, server_hostname=host), server.wrap_bio(forth, back, server_side=True)
    for end in ends * 4:
        try:
            end.do_handshake()
        except ssl.SSLWantReadError:
            pass
    return ends


def verdict(server, client, host="localhost"):
    try:
        return shake(server, client, host)[0].version()
    except ssl.SSLCertVerificationError as error:
        return error.verify_code, error.verify_message
    except ssl.SSLError as error:
        return error.reason


def verification():
    server, client = server_context(), ssl.create_default_context(cafile="root.pem")
    for host in "localhost", "127.0.0.1", "127.0.0.2", "a.wild.test", "a.b.wild.test", "wild.test", "server":
        print(host, verdict(server, client, host))
    print("unknown authority", verdict(server, ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)))
    print("partial chain", verdict(server, ssl.create_default_context(cafile="middle.pem")))
    print("for clients only", verdict(server_context("client.pem", "client-sec1.key"), client))
    print("signed by a leaf", verdict(server_context("forged.pem", "forged.key"), client)[0] in (26, 79))
    limited = ssl.create_default_context(cafile="limited.pem")
    print("name constraint", verdict(server_context("outside.pem", "outside.key"), limited))
    client.verify_flags = ssl.VERIFY_DEFAULT
    print("expired", verdict(server_context("expired.pem", "client.key"), client))


def keys():
    client = ssl.create_default_context(cafile="root.pem")
    for key in "server-pkcs1.key", "server-pkcs1-encrypted.key", "server-pkcs8-encrypted.key":
        print(key, verdict(server_context(key=key, password=lambda: "secret"), client))
    for key, password in ("server-pkcs8-encrypted.key", "wrong"), ("client.key", None), ("root.pem", None):
        try:
            server_context(key=key, password=password)
        except ssl.SSLError:
            print(key, "is refused")


def negotiation():
    server, client = server_context(), ssl.create_default_context(cafile="root.pem")
    server.verify_mode = ssl.CERT_REQUIRED
    server.load_verify_locations("root.pem")
    print("no client certificate", verdict(server, client))
    client.load_cert_chain("client.pem", "client-sec1.key")
    server.sni_callback = lambda end, name, context: print("asked for", name)
    server.set_alpn_protocols(["h2", "http/1.1"])
    client.set_alpn_protocols(["http/1.1", "h2"])
    client.maximum_version = ssl.TLSVersion.TLSv1_2
    near, far = shake(server, client)
    print(near.version(), near.cipher(), near.selected_alpn_protocol(), len(near.get_verified_chain()))
    print(near.getpeercert()["subjectAltName"], far.getpeercert()["subject"])


class Greeter(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        self.end_headers()
        self.wfile.write(b"hello" * 100_000)

    def log_message(self, *arguments):
        pass


def https():
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Greeter) as server:
        server.socket = server_context().wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=(0.05,)).start()
        url = f"https://127.0.0.1:{server.server_port}/"
        try:
            urllib.request.urlopen(url, context=ssl.create_default_context())
        except OSError as error:
            print(type(error.reason).__name__)
        os.environ["SSL_CERT_FILE"] = "root.pem"
        with urllib.request.urlopen(url, context=ssl.create_default_context()) as response:
            print(response.status, len(response.read()))
        server.shutdown()


async def streams():
    async def shout(reader, writer):
        writer.write((await reader.readexactly(300_000)).upper())
        await writer.drain()
        writer.close()

    async with await asyncio.start_server(shout, "127.0.0.1", 0, ssl=server_context()) as server:
        address = server.sockets[0].getsockname()
        reader, writer = await asyncio.open_connection(*address, ssl=ssl.create_default_context(cafile="root.pem"))
        writer.write(b"abc" * 100_000)
        print(await reader.read() == b"ABC" * 100_000)
        writer.close()
        await writer.wait_closed()


def plain_peer():
    near, far = socket.socketpair()
    with far:
        far.sendall(b"HTTP/1.1 400 Bad Request\r\n\r\n")
        try:
            ssl.create_default_context().wrap_socket(near, server_hostname="localhost")
        except ssl.SSLError as error:
            print("a peer without TLS", error.reason in ("WRONG_VERSION_NUMBER", "RECORD_LAYER_FAILURE"))


os.chdir(sys.argv[1])
verification()
keys()
negotiation()
https()
asyncio.run(streams())
plain_peer()
