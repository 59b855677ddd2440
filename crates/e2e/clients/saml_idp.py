"""A SAML identity provider made of pysaml2, which says whatever a test asks it to.

Usage: saml_idp.py DIRECTORY PORT

GET  /metadata   its metadata, with the keys that were last given to /publish
POST /publish    a list of key names
POST /trust      a service provider's metadata
POST /respond    the options of `respond`; answers with the response's XML
GET  /sso        checks a request, and shows a page that answers it for ann@acme.example
"""

import base64
import datetime
import functools
import json
import sys
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import saml2.entity
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from saml2 import BINDING_HTTP_POST, BINDING_HTTP_REDIRECT, saml, sigver, xmldsig
from saml2.config import IdPConfig
from saml2.metadata import entity_descriptor
from saml2.server import Server

directory, port = Path(sys.argv[1]), int(sys.argv[2])
base = f"http://127.0.0.1:{port}"
published, trusted = ["current"], []
CIPHERS = {
    "cbc": "http://www.w3.org/2001/04/xmlenc#aes256-cbc",
    "gcm": "http://www.w3.org/2009/xmlenc11#aes256-gcm",
}


@functools.cache
def key_files(name):
    key = rsa.generate_private_key(65537, 2048)
    subject = x509.Name.from_rfc4514_string("CN=idp")
    now, day = datetime.datetime.now(datetime.UTC), datetime.timedelta(days=1)
    builder = x509.CertificateBuilder(subject, subject, key.public_key(), 1, now - day, now + day)
    pem, files = serialization.Encoding.PEM, (directory / f"{name}.key", directory / f"{name}.crt")
    files[0].write_bytes(
        key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    )
    files[1].write_bytes(builder.sign(key, hashes.SHA256()).public_bytes(pem))
    return [str(file) for file in files]


def config(key, *others, issuer=None, binding=BINDING_HTTP_REDIRECT):
    service = {"single_sign_on_service": [(f"{base}/sso", binding)]}
    policy = {"default": {"lifetime": {"minutes": 5}, "name_form": saml.NAME_FORMAT_URI}}
    settings = {
        "entityid": issuer or base,
        "key_file": key_files(key)[0],
        "cert_file": key_files(key)[1],
        "additional_cert_files": [key_files(other)[1] for other in others],
        "service": {"idp": {"endpoints": service, "policy": policy}},
        "metadata": {"inline": trusted},
    }
    return IdPConfig().load(settings)


def checked_request(server, url):
    query = dict(parse_qsl(urlsplit(url).query))
    request = server.parse_authn_request(query["SAMLRequest"], BINDING_HTTP_REDIRECT).message
    [(_, certificate)] = server.metadata.certs(request.issuer.text, "spsso", "signing")
    assert sigver.verify_redirect_signature(query, server.sec.sec_backend, certificate)
    assert request.requested_authn_context is None
    return request


def checked_post(posted):
    """pysaml2 verifies a signature that is there."""
    server = Server(config=config("current", binding=BINDING_HTTP_POST))
    request = server.parse_authn_request(posted, BINDING_HTTP_POST).message
    assert request.signature is not None
    return request


def respond(
    request=None,
    posted=None,
    name_id="u-1",
    name_format="persistent",
    attributes=None,
    sign=("assertion",),
    key="current",
    sha1=False,
    encrypt=None,
    issuer=None,
    **overrides,
):
    server = Server(config=config(key, issuer=issuer))
    arguments = {"in_response_to": None}
    if request or posted:
        checked = checked_post(posted) if posted else checked_request(server, request)
        asked = server.response_args(checked)
        arguments = {
            name: asked[name] for name in ["in_response_to", "destination", "sp_entity_id"]
        }
    if encrypt:
        # pysaml2 has no setting for anything but Triple DES.
        part = functools.partial(sigver.pre_encryption_part, msg_enc=CIPHERS[encrypt])
        saml2.entity.pre_encryption_part = part
        server.sec.encrypt_assertion = functools.partial(
            server.sec.encrypt_assertion, key_type="aes-256"
        )
    name = saml.NameID(
        format=f"urn:oasis:names:tc:SAML:2.0:nameid-format:{name_format}", text=name_id
    )
    response = server.create_authn_response(
        attributes or {"mail": ["ann@acme.example"]},
        name_id=name,
        authn={"class_ref": saml.AUTHN_PASSWORD_PROTECTED},
        sign_assertion="assertion" in sign,
        sign_response="response" in sign,
        encrypt_assertion=bool(encrypt),
        sign_alg=xmldsig.SIG_RSA_SHA1 if sha1 else xmldsig.SIG_RSA_SHA256,
        digest_alg=xmldsig.DIGEST_SHA1 if sha1 else xmldsig.DIGEST_SHA256,
        **arguments | overrides,
    )
    return str(response)


def page(url):
    request = checked_request(Server(config=config("current")), url)
    person = {"mail": ["ann@acme.example"], "displayName": ["Ann <b>Lee</b>"]}
    response = base64.b64encode(respond(url, attributes=person, encrypt="gcm").encode()).decode()
    return (
        f'<!doctype html><form method="post" action="{request.assertion_consumer_service_url}">'
        f'<input type="hidden" name="SAMLResponse" value="{response}"><button>Vouch</button></form>'
    )


class Handler(BaseHTTPRequestHandler):
    def answer(self, text):
        self.send_response(200)
        self.send_header("content-type", "text/html; charset=utf-8")
        self.end_headers()
        self.wfile.write(text.encode())

    def do_GET(self):
        if self.path.startswith("/sso"):
            self.answer(page(self.path))
        else:
            self.answer(str(entity_descriptor(config(*published))))

    def do_POST(self):
        body = json.loads(self.rfile.read(int(self.headers["content-length"])))
        if self.path == "/publish":
            published[:] = body
        elif self.path == "/trust":
            trusted.append(body)
        self.answer(respond(**body) if self.path == "/respond" else "")


server = ThreadingHTTPServer(("127.0.0.1", port), Handler)
print("listening", flush=True)
server.serve_forever()
