// Usage: browse.mjs URL NAME PASSWORD [THEN_URL]
// Opens URL, signs in, consents if asked, and prints where that leads as JSON. Then does the same for THEN_URL.

import { launch, signIn } from "./chromium.mjs";

const [url, name, password, thenUrl] = process.argv.slice(2);
const browser = await launch();
const page = await browser.newPage();
const landing = async () => ({ url: page.url(), text: await page.locator("body").innerText() });

await page.goto(url);
await signIn(page, name, password);
await page.waitForURL((at) => !at.pathname.startsWith("/login"));
if (new URL(page.url()).pathname.endsWith("/authorize")) {
  await page.getByRole("button", { name: "Allow" }).click();
  await page.waitForURL((at) => !at.pathname.startsWith("/oauth"));
}
const landings = [await landing()];
if (thenUrl) {
  await page.goto(thenUrl);
  await page.goto(url);
  landings.push(await landing());
}
console.log(JSON.stringify(landings));
await browser.close();
