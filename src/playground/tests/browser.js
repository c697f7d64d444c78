// Opens the built page from disk in Chromium, with the network off.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const address = new URL("../../../target/playground/mjc.html", import.meta.url).href;

/** In milliseconds. Only a test that fails waits this long, so it can be far more than a loaded machine needs. */
const PATIENCE = 300_000;

export function launch() {
  const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  return chromium.launch({ executablePath, timeout: PATIENCE });
}

export const linkTo = (code, rest = "") => `#code=${encodeURIComponent(code)}${rest}`;

/** In the page: it gives up on a busy worker, and takes away a message, after some seconds. No test may race those. */
function lengthenTimeouts(patience) {
  const { setTimeout } = window;
  window.setTimeout = (act, delay, ...rest) => setTimeout(act, delay > 1000 ? patience : delay, ...rest);
}

/** Gives a page in a profile of its own. Its `finish` fails if the page has thrown or made a request. */
export async function visit(browser, hash = "", options = {}) {
  const context = await browser.newContext({ offline: true, viewport: { width: 1400, height: 860 }, ...options });
  context.setDefaultTimeout(PATIENCE);
  await context.addInitScript(lengthenTimeouts, PATIENCE);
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
