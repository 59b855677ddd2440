// Usage: oauth_extensions.mjs '{"issuer": …}'
// The device grant, keys, resources, exchange, workloads, PAR, DPoP and dynamic clients, through openid-client.

import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";

import * as jose from "jose";
import * as oidc from "openid-client";

import { signIn } from "./chromium.mjs";
import { inspect, start } from "./pages.mjs";

const { issuer, app, password, clients } = JSON.parse(process.argv[2]);
const [notes, files, redirect_uri] = ["https://notes.example.com", "https://files.example.com", `${app}/callback`];
const options = { execute: [oidc.allowInsecureRequests] };
const discover = (id, auth) => oidc.discovery(new URL(issuer), id, undefined, auth, options);

// The application's site, which is also a cluster's issuer.
const [own, cluster] = await Promise.all([jose.generateKeyPair("PS256"), jose.generateKeyPair("RS256")]);
const documents = {
  "/keys": { keys: [await jose.exportJWK(own.publicKey)] },
  "/cluster/keys": { keys: [await jose.exportJWK(cluster.publicKey)] },
  "/cluster/.well-known/openid-configuration": { issuer: `${app}/cluster`, jwks_uri: `${app}/cluster/keys` },
  "/client.json": { client_id: `${app}/client.json`, client_name: "Editor <b>2</b>", redirect_uris: [redirect_uri], token_endpoint_auth_method: "private_key_jwt", jwks_uri: `${app}/keys` },
};
const server = createServer((request, response) => response.end(JSON.stringify(documents[request.url] ?? {})));
await once(server.listen(new URL(app).port, "127.0.0.1"), "listening");
const { open, finish } = await start([app, new URL(issuer).origin]);
const page = await open();
const press = (name) => page.getByRole("button", { name }).click();

// A command-line tool.
const tool = await discover(clients.tool, oidc.None());
const begun = await oidc.initiateDeviceAuthorization(tool, { scope: "openid email read", resource: notes });
const polling = oidc.pollDeviceAuthorizationGrant(tool, begun);
await page.goto(begun.verification_uri);
await signIn(page, "ann@example.com", password);
await page.getByLabel("Code").fill("wrong");
await press("Continue");
await page.getByText("No device has this code").waitFor();
await inspect(page, "device", /^Connect a device$/);
await page.getByLabel("Code").fill(begun.user_code.toLowerCase());
await press("Continue");
await page.getByText("Use Notes API as you").waitFor();
await inspect(page, "device-consent", /^Allow /);
await press("Allow");
await page.getByText("The device is connected").waitFor();
const forNotes = await polling;
assert.equal(forNotes.claims().email, "ann@example.com");

// The API, which has keys and no secret, acts for her at another.
const api = await discover(clients.api, oidc.PrivateKeyJwt(own.privateKey));
const exchanged = await oidc.genericGrantRequest(api, "urn:ietf:params:oauth:grant-type:token-exchange", {
  subject_token: forNotes.access_token,
  subject_token_type: "urn:ietf:params:oauth:token-type:access_token",
  resource: files,
});
assert.equal((await oidc.tokenIntrospection(api, exchanged.access_token)).active, false);

// A pod.
const mounted = await new jose.SignJWT({ iss: `${app}/cluster`, sub: "system:serviceaccount:prod:worker", aud: issuer }).setProtectedHeader({ alg: "RS256" }).setExpirationTime("1h").sign(cluster.privateKey);
const pod = await discover(clients.pod, (_, client, body) => {
  body.set("client_id", client.client_id);
  body.set("client_assertion_type", "urn:ietf:params:oauth:client-assertion-type:jwt-bearer");
  body.set("client_assertion", mounted);
});
assert.equal(jose.decodeJwt((await oidc.clientCredentialsGrant(pod, { resource: files })).access_token).aud, files);
const seen = await oidc.tokenIntrospection(pod, exchanged.access_token);
assert.deepEqual([seen.aud, seen.scope, seen.sub, seen.act.sub], [files, "read", forNotes.claims().sub, clients.api]);

async function pushAndBind(config, name) {
  const [DPoP, pkceCodeVerifier] = [oidc.getDPoPHandle(config, await oidc.randomDPoPKeyPair()), oidc.randomPKCECodeVerifier()];
  const request = { redirect_uri, scope: "openid read", resource: notes, code_challenge: await oidc.calculatePKCECodeChallenge(pkceCodeVerifier), code_challenge_method: "S256" };
  await page.goto((await oidc.buildAuthorizationUrlWithPAR(config, request, { DPoP })).href);
  await inspect(page, name, /^Allow /);
  await press("Allow");
  await page.waitForURL(`${redirect_uri}*`);
  const tokens = await oidc.authorizationCodeGrant(config, new URL(page.url()), { pkceCodeVerifier }, undefined, { DPoP });
  assert.equal(tokens.token_type, "dpop");
  await oidc.fetchUserInfo(config, tokens.access_token, tokens.claims().sub, { DPoP });
  await assert.rejects(oidc.fetchUserInfo(config, tokens.access_token, tokens.claims().sub));
  return { tokens, DPoP };
}

// One that registers itself, and one that is known by its URL.
const metadata = { redirect_uris: [redirect_uri], grant_types: ["authorization_code", "refresh_token"], token_endpoint_auth_method: "none", dpop_bound_access_tokens: true };
const registered = await oidc.dynamicClientRegistration(new URL(issuer), metadata, oidc.None(), options);
const { tokens, DPoP } = await pushAndBind(registered, "consent-registered");
await assert.rejects(oidc.refreshTokenGrant(registered, tokens.refresh_token));
await oidc.refreshTokenGrant(registered, tokens.refresh_token, undefined, { DPoP });
await pushAndBind(await discover(`${app}/client.json`, oidc.PrivateKeyJwt(own.privateKey)), "consent-document");

await finish();
server.close();
console.log("done");
