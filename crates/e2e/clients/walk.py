"""The main job, through a client that grpcio-tools has generated from proto/.

Usage: walk.py '{"identity": "127.0.0.1:8080", ...}', with LANYARD_API_KEY set and the generated
code on PYTHONPATH. The access token is also verified by PyJWT against the workspace's JWKS.
"""

import json
import os
import sys
import time

import grpc
import jwt
from lanyard.admin.v1 import audit_pb2, audit_pb2_grpc
from lanyard.auth.v1 import auth_pb2, auth_pb2_grpc
from lanyard.identity.v1 import user_pb2, user_pb2_grpc, workspace_pb2, workspace_pb2_grpc
from lanyard.oauth.v1 import token_pb2, token_pb2_grpc
from lanyard.session.v1 import session_pb2, session_pb2_grpc

PASSWORD = "pässword of some length"


def bearing(credential):
    return [("authorization", f"Bearer {credential}")]


def status_of(call, request, metadata=None):
    try:
        call(request, metadata=metadata)
    except grpc.RpcError as error:
        return error.code()
    return grpc.StatusCode.OK


def eventually(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.02)


def main():
    addresses = json.loads(sys.argv[1])
    channel = {name: grpc.insecure_channel(address) for name, address in addresses.items()}
    workspaces = workspace_pb2_grpc.WorkspaceServiceStub(channel["identity"])
    users = user_pb2_grpc.UserServiceStub(channel["identity"])
    auth = auth_pb2_grpc.AuthServiceStub(channel["auth"])
    oauth = token_pb2_grpc.TokenServiceStub(channel["oauth"])
    sessions = session_pb2_grpc.SessionServiceStub(channel["session"])
    audit = audit_pb2_grpc.AuditServiceStub(channel["admin"])
    operator = bearing(os.environ["LANYARD_API_KEY"])
    named = [("lanyard-workspace", "python")]

    request = workspace_pb2.CreateWorkspaceRequest(slug="python", name="Python")
    workspace = workspaces.CreateWorkspace(request, metadata=operator).workspace
    request = user_pb2.CreateUserRequest(email="Ann@Example.com", password=PASSWORD)
    user = users.CreateUser(request, metadata=operator + named).user

    request = auth_pb2.LoginRequest(identifier="ann@example.com", password=PASSWORD)
    first = auth.Login(request, metadata=named).tokens
    me = users.GetMe(user_pb2.GetMeRequest(), metadata=bearing(first.access_token)).user
    assert (me.id, me.email) == (user.id, "Ann@Example.com")

    jwks = jwt.PyJWKClient(f"http://{addresses['oauth']}/oauth/python/jwks")
    claims = jwt.decode(
        first.access_token,
        jwks.get_signing_key_from_jwt(first.access_token),
        algorithms=["EdDSA"],
        issuer=workspace.issuer,
        audience="urn:lanyard:control-plane",
        options={"require": ["iss", "exp", "aud", "sub", "client_id", "iat", "jti"]},
    )
    assert jwt.get_unverified_header(first.access_token)["typ"] == "at+jwt"
    assert (claims["sub"], claims["sid"]) == (user.id, first.session_id)
    assert claims["exp"] - claims["iat"] == 900

    second = oauth.Refresh(token_pb2.RefreshRequest(refresh_token=first.refresh_token)).tokens
    assert second.session_id == first.session_id
    assert second.refresh_token != first.refresh_token

    ann = bearing(second.access_token)
    refused = grpc.StatusCode.UNAUTHENTICATED
    sessions.RevokeSession(session_pb2.RevokeSessionRequest(id=second.session_id), metadata=ann)
    assert status_of(sessions.ListSessions, session_pb2.ListSessionsRequest(), ann) == refused
    request = token_pb2.RefreshRequest(refresh_token=second.refresh_token)
    assert status_of(oauth.Refresh, request) == refused
    eventually(lambda: status_of(users.GetMe, user_pb2.GetMeRequest(), ann) == refused)

    def logged():
        page = audit.ListAuditEvents(audit_pb2.ListAuditEventsRequest(), metadata=operator + named)
        return {(event.action, event.resource_id) for event in page.audit_events}

    changes = {
        ("workspace.created", workspace.id),
        ("user.created", user.id),
        ("user.signed_in", user.id),
        ("session.created", first.session_id),
        ("session.refreshed", first.session_id),
        ("session.revoked", first.session_id),
    }
    eventually(lambda: changes <= logged())
    print("walked")


if __name__ == "__main__":
    main()
