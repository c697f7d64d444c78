// Prints the page's figures for spec/performance.md. Each is a median.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { address, launch, linkTo, root, visit } from "./browser.js";

const RUNS = 5;
const KEYSTROKES = 15;
const median = (values) => values.sort((one, other) => one - other)[values.length >> 1];

/** In the page: the time from the next `event` to the first frame in which the element `id` holds `text`. */
function startTimer([event, id, text]) {
  window.timer = new Promise((resolve) => {
    const watch = ({ timeStamp }) => {
      const isThere = document.getElementById(id).textContent.includes(text);
      if (isThere) resolve(performance.now() - timeStamp);
      else window.requestAnimationFrame(() => watch({ timeStamp }));
    };
    if (event) window.addEventListener(event, watch, { once: true, capture: true });
    else watch({ timeStamp: 0 });
  });
}

async function timed(page, awaited, act) {
  await page.evaluate(startTimer, awaited);
  await act?.();
  return page.evaluate(() => window.timer);
}

const browser = await launch();
const [starts, keystrokes, speeds] = [[], [], []];
for (let run = 0; run < RUNS; run++) {
  const page = await visit(browser);
  starts.push(await timed(page, [null, "output", "3628800"]));
  await page.finish();
}

const editing = await visit(browser);
await editing.sees("#output", "3628800");
await editing.getByText("10", { exact: true }).locator("visible=true").and(editing.locator(".number")).dblclick();
for (let count = 0; count < KEYSTROKES; count++) {
  const digit = String(3 + (count % 7));
  const press = () => editing.keyboard.press(digit);
  keystrokes.push(await timed(editing, ["keydown", "listing", `factorial(${digit})`], press));
  await editing.keyboard.press("Shift+ArrowLeft");
}
await editing.finish();

const running = await visit(browser, linkTo(readFileSync(join(root, "examples/benchmarks/fib.ssm"), "utf8")));
for (let run = 0; run < RUNS; run++) {
  await running.sees("#status", "Exit code 0");
  const [, instructions] = /([\d,]+) instructions/.exec(await running.textContent("#status"));
  await running.evaluate(() => document.getElementById("status").replaceChildren());
  const time = await timed(running, ["click", "status", "Exit code 0"], () => running.click("#run"));
  speeds.push(instructions.replaceAll(",", "") / time / 1000);
}
console.log(`Chromium ${browser.version()}`);
await browser.close();

console.log(`size: ${(statSync(new URL(address)).size / 1e6).toFixed(2)} MB`);
console.log(`first output: ${median(starts).toFixed(0)} ms`);
console.log(`keystroke: ${median(keystrokes).toFixed(0)} ms (slowest ${Math.max(...keystrokes).toFixed(0)})`);
console.log(`fib.ssm: ${median(speeds).toFixed(0)} million instructions a second`);
