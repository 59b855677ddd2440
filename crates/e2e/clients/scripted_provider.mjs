// An OpenID provider and a GitHub that say what a real one would not. A code is JSON, and is their script.

import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { SignJWT, UnsecuredJWT, exportJWK, generateKeyPair } from "jose";

const port = process.argv[2];
const issuer = `http://127.0.0.1:${port}`;
const [own, stranger] = await Promise.all([generateKeyPair("ES256"), generateKeyPair("ES256")]);

function idToken({ claims, signer }) {
  const payload = { iss: issuer, aud: "lanyard", exp: Math.floor(Date.now() / 1000) + 3600, ...claims };
  if (signer === "nobody") return new UnsecuredJWT(payload).encode();
  const [alg, key] = { stranger: ["ES256", stranger.privateKey], secret: ["HS256", Buffer.from("the client's secret")] }[signer] ?? ["ES256", own.privateKey];
  return new SignJWT(payload).setProtectedHeader({ alg }).sign(key);
}

async function answer(request) {
  const path = request.url.split("?")[0];
  if (path.endsWith("/.well-known/openid-configuration")) {
    const strict = path.startsWith("/strict/") && { issuer: `${issuer}/strict`, authorization_response_iss_parameter_supported: true };
    const okta = path.startsWith("/okta/") && { issuer: `${issuer}/okta`, scopes_supported: ["openid", "groups"] };
    return { issuer, ...strict, ...okta, ...Object.fromEntries(["authorization_endpoint", "token_endpoint", "userinfo_endpoint", "jwks_uri"].map((name) => [name, `${issuer}/${name}`])) };
  }
  if (path === "/jwks_uri") return { keys: [await exportJWK(own.publicKey)] };
  if (request.method === "POST") {
    const code = new URLSearchParams(await text(request)).get("code");
    return { access_token: Buffer.from(code).toString("base64url"), id_token: await idToken(JSON.parse(code)) };
  }
  const script = JSON.parse(Buffer.from(request.headers.authorization?.split(" ")[1] ?? "e30", "base64url"));
  return script[path] ?? { sub: script.claims?.sub };
}

createServer(async (request, response) => response.end(JSON.stringify(await answer(request)))).listen(port, "127.0.0.1", () => console.log("listening"));
