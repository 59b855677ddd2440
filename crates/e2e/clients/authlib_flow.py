"""Every grant through Authlib, with Chromium for the pages.

Usage: authlib_flow.py '{"issuer": ..., "client_id": ..., ...}'
"""

import json
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import requests
from authlib.common.security import generate_token
from authlib.integrations.requests_client import OAuth2Session
from authlib.oidc.core import CodeIDToken
from authlib.oidc.discovery import OpenIDProviderMetadata
from joserfc import jwt
from joserfc.jwk import KeySet


class Callback(BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        self.end_headers()
        self.wfile.write(b"back in the app")


def main():
    given = json.loads(sys.argv[1])
    metadata = requests.get(f"{given['issuer']}/.well-known/openid-configuration").json()
    OpenIDProviderMetadata(metadata).validate()
    keys = KeySet.import_key_set(requests.get(metadata["jwks_uri"]).json())
    server = ThreadingHTTPServer(("127.0.0.1", 0), Callback)
    threading.Thread(target=server.serve_forever, daemon=True).start()

    def session(**options):
        return OAuth2Session(given["client_id"], given["client_secret"], **options)

    app = session(
        scope="openid email",
        redirect_uri=f"http://127.0.0.1:{server.server_port}/callback",
        code_challenge_method="S256",
    )
    verifier, nonce = generate_token(48), generate_token(20)
    url, state = app.create_authorization_url(
        metadata["authorization_endpoint"], code_verifier=verifier, nonce=nonce
    )
    browse = [given["node"], Path(__file__).with_name("browse.mjs")]
    landed = json.loads(subprocess.check_output([*browse, url, given["email"], given["password"]]))
    first = dict(
        app.fetch_token(
            metadata["token_endpoint"],
            authorization_response=landed[0]["url"],
            state=state,
            code_verifier=verifier,
        )
    )

    id_token = jwt.decode(first["id_token"], keys, algorithms=["ES256"])
    options = {"iss": {"essential": True, "value": given["issuer"]}}
    params = {"nonce": nonce, "client_id": given["client_id"]}
    CodeIDToken(id_token.claims, id_token.header, options, params).validate()
    access_token = jwt.decode(first["access_token"], keys, algorithms=["RS256"])
    userinfo = app.get(metadata["userinfo_endpoint"]).json()
    assert userinfo["sub"] == id_token.claims["sub"] == access_token.claims["sub"]
    assert userinfo["email"] == given["email"]

    def is_active(token):
        return app.introspect_token(metadata["introspection_endpoint"], token).json()["active"]

    second = app.refresh_token(metadata["token_endpoint"])
    assert second["refresh_token"] != first["refresh_token"]
    assert is_active(second["access_token"])
    app.revoke_token(metadata["revocation_endpoint"], second["refresh_token"]).raise_for_status()
    assert not is_active(second["access_token"])

    job = session(scope="notes:read", token_endpoint_auth_method="client_secret_post")
    own = job.fetch_token(metadata["token_endpoint"], grant_type="client_credentials")
    assert own["scope"] == "notes:read"
    assert is_active(own["access_token"])
    print("done")


if __name__ == "__main__":
    main()
