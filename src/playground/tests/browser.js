// Opens the built page from disk in Chromium, with the network off.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const address = new URL("../../../target/playground/mjc.html", import.meta.url).href;

export function launch() {
  const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  return chromium.launch({ executablePath });
}

export const linkTo = (code, rest = "") => `#code=${encodeURIComponent(code)}${rest}`;

/** Gives a page in a profile of its own. Its `finish` fails if the page has thrown or made a request. */
export async function visit(browser, hash = "", options = {}) {
  const context = await browser.newContext({ offline: true, viewport: { width: 1400, height: 860 }, ...options });
  const page = await context.newPage();
  const troubles = [];
  page.on("pageerror", (error) => troubles.push(error.message));
  page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || troubles.push(request.url()));
  await page.goto(address + hash);
  return Object.assign(page, {
    sees: (selector, hasText) => page.locator(selector, { hasText }).first().waitFor({ state: "attached" }),
    async write(text, editor = "#editor") {
      await page.click(`${editor} .cm-content`);
      await page.keyboard.press("Control+A");
      await page.keyboard.insertText(text);
    },
    /** Waits for the debugger's move too. */
    async move(key) {
      await page.keyboard.press(key);
      await page.waitForSelector("#status[aria-busy=false]");
    },
    async debug() {
      await page.click("#debug");
      await page.sees("#status[aria-busy=false]", /^[\d,]+ cycles?$/);
    },
    clickLineNumber: (line) => page.click(`#editor .cm-lineNumbers .cm-gutterElement:text-is("${line}")`),
    async finish() {
      await context.close();
      assert.deepEqual(troubles, []);
    },
  });
}
