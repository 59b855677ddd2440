"""An SMTP server that demands TLS and a password, and saves what it gets.

Usage: smtp_server.py DIRECTORY             writes cert.pem and key.pem
       smtp_server.py DIRECTORY PORT MODE   serves; MODE is starttls, smtps or plain
"""

import datetime
import signal
import ssl
import sys
import uuid
from pathlib import Path

from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

directory = Path(sys.argv[1])


def write_certificate():
    key = ec.generate_private_key(ec.SECP256R1())
    name = x509.Name.from_rfc4514_string("CN=localhost")
    now, day = datetime.datetime.now(datetime.UTC), datetime.timedelta(days=1)
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), 1, now - day, now + day)
        .add_extension(x509.SubjectAlternativeName([x509.DNSName("localhost")]), critical=False)
        .sign(key, hashes.SHA256())
    )
    pem = serialization.Encoding.PEM
    (directory / "cert.pem").write_bytes(certificate.public_bytes(pem))
    (directory / "key.pem").write_bytes(
        key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    )


class Handler:
    async def handle_RCPT(self, server, session, envelope, address, options):
        if address.startswith("gone@"):
            return f"550 5.1.1 <{address}>: no such user"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        part = directory / f"{uuid.uuid4()}.part"
        part.write_bytes(envelope.content)
        part.rename(part.with_suffix(".eml"))
        return "250 OK"


def authenticate(server, session, envelope, mechanism, given):
    return AuthResult(success=(given.login, given.password) == (b"lanyard", b"p@ss/word"))


def serve(port, mode):
    tls = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    tls.load_cert_chain(directory / "cert.pem", directory / "key.pem")
    options = {
        "starttls": {"tls_context": tls, "require_starttls": True},
        "smtps": {"ssl_context": tls, "auth_require_tls": False},
        "plain": {"auth_require_tls": False},
    }[mode]
    Controller(
        Handler(),
        "127.0.0.1",
        port,
        ready_timeout=60,
        server_hostname="localhost",
        authenticator=authenticate,
        auth_required=True,
        **options,
    ).start()
    print("listening", flush=True)
    signal.pause()


if len(sys.argv) > 2:
    serve(int(sys.argv[2]), sys.argv[3])
else:
    write_certificate()
