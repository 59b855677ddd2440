// Starts the Chromium that CHROMIUM names, and signs in on the hosted page.

import { chromium } from "playwright-core";

export function launch() {
  // It looks up no name but localhost.
  const args = ["--disable-quic", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1"];
  return chromium.launch({ executablePath: process.env.CHROMIUM, args });
}

export async function signIn(page, name, password) {
  await page.getByLabel("Email or username").fill(name);
  await page.getByLabel("Password", { exact: true }).fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
}
