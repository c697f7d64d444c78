// Drives the report of Markup.java in a browser. Usage: node check.js CHROMIUM REPORT
const assert = require("node:assert/strict");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");

const row = (page, pane, text) => page.locator(`#${pane} > div`, { hasText: text }).first();
const background = (element) => element.evaluate((it) => getComputedStyle(it).backgroundColor);
const width = async (element) => Math.round((await element.boundingBox()).width);

const checks = {
  async "a source line lights up its instructions, in its colour"(page) {
    const line = row(page, "source", "if (n < 2)");
    const unlit = await background(line.locator("code"));
    await line.hover();
    const instructions = page.locator("#listing .linked[data-means]");
    const mnemonics = await instructions.evaluateAll((rows) => rows.map((it) => it.dataset.means));
    assert(mnemonics.includes("ret") && !mnemonics.includes("bsr"), mnemonics.join());
    assert.notEqual(await background(line.locator("code")), unlit);
    assert.equal(await background(instructions.first().locator("code")), await background(line.locator("code")));
  },
  async "an instruction lights up its line, and tells its meaning"(page) {
    await page.locator("#listing [data-means=add]").first().hover();
    assert.match(await page.locator("#source .linked").textContent(), /fib\(n - 1\) \+ fib\(n - 2\)/);
    assert.match(await page.locator("#tip").innerText(), /push a \+ b\nRan 232 times/);
  },
  async "the listing scrolls to a line's code"(page) {
    await row(page, "source", "onerror").click();
    const [pane, first] = await Promise.all(["#listing", "#listing .linked"].map((it) => page.locator(it).first().boundingBox()));
    assert(first.y >= pane.y && first.y < pane.y + pane.height);
  },
  async "a line's cycles are those of its instructions"(page) {
    await row(page, "source", "fib(n - 2)").hover();
    const sum = async (cells) => (await page.locator(cells).allTextContents()).reduce((all, it) => all + Number(it.replaceAll(",", "")), 0);
    assert((await sum("#source .linked b")) > 0);
    assert.equal(await sum("#listing .linked b"), await sum("#source .linked b"));
  },
  async "the flame graph zooms"(page) {
    const box = (name) => page.locator("#flame button", { hasText: name }).first();
    assert((await width(box("Markup.fib"))) < (await width(box("all"))));
    await box("Markup.fib").click();
    assert.equal(await width(box("Markup.fib")), await width(box("all")));
  },
  async "source text stays text"(page) {
    assert.match(await row(page, "source", "onerror").textContent(), /<\/script><img src=x .*> &lt;/);
    assert.equal(await page.locator("img").count(), 0);
  },
  async "the page follows the system's theme, and the button"(page) {
    const light = await background(page.locator("body"));
    await page.emulateMedia({ colorScheme: "dark" });
    assert.notEqual(await background(page.locator("body")), light);
    await page.locator("#theme").click();
    assert.equal(await background(page.locator("body")), light);
  },
};

async function main([executablePath, report]) {
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  try {
    const page = await browser.newPage({ viewport: { width: 1200, height: 700 }, colorScheme: "light" });
    const [address, complaints] = [pathToFileURL(report).href, []];
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("request", (request) => request.url() === address || complaints.push(`loads ${request.url()}`));
    for (const [name, check] of Object.entries(checks)) {
      await page.goto(address);
      await check(page);
      assert.deepEqual(complaints, []);
      console.log(`ok  ${name}`);
    }
  } finally {
    await browser.close();
  }
}

main(process.argv.slice(2));
