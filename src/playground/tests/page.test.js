// Uses the page as a student does.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { address, launch, linkTo, visit } from "./browser.js";

const browser = await launch();
const folder = mkdtempSync(join(tmpdir(), "mjc-page-"));
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

const java = (body) => `class Main {\npublic static void main(String[] args) throws Exception {\n${body}\n}\n}\n`;

function scenario(name, hash, use, options) {
  test(name, async () => {
    const page = await visit(browser, hash, options);
    try {
      await use(page);
    } finally {
      await page.finish();
    }
  });
}

test("the file is small, and holds its packages' notices", () => {
  assert.ok(statSync(new URL(address)).size <= 5_000_000);
  assert.match(readFileSync(new URL(address), "utf8"), /==== [^=]*@codemirror\/view[^]*==== [^=]*chumsky/);
});

scenario("mistakes are underlined, files work together, and work survives a reload", "", async (page) => {
  await page.sees("#output", "3628800");
  await page.write(java('String s = "é😀"; System.out.println(Helper.twice(cuont));'));
  await page.sees("#problems", "cuont");
  await page.sees(".cm-lintRange-error", /^cuont$/);
  await page.write(java("System.out.println(Helper.twice(21));"));
  page.once("dialog", (dialog) => dialog.accept("Helper.java"));
  await page.keyboard.press("Alt+N");
  await page.write("class Helper { static int twice(int n) { return 2 * n; } }");
  await page.keyboard.press("Control+Enter");
  await page.sees("#output", "42");
  await page.reload();
  await page.sees("#output", "42");
  await page.selectOption("#examples", "factorial.fun");
  await page.sees("#output", "24");
  await page.selectOption("#examples", "previous");
  await page.sees("#output", "42");
});

scenario("every example builds", "", async (page) => {
  await page.sees("#output", "3628800");
  for (const name of await page.locator("#examples optgroup option").allTextContents()) {
    await page.selectOption("#examples", name);
    await page.sees("#files", name);
    await page.sees("#status", /^(Exit code|Waiting for input)/);
  }
});

scenario("the listing is linked to the source", linkTo(java("int n = 3;\nwhile (n > 0) n--;")), async (page) => {
  await page.sees("#listing .branch.loop");
  await page.hover("#listing .row:has-text('sub')");
  await page.sees("#editor .linked", "while");
  await page.sees("#meaning", /^sub \w+/);
  await page.hover("#editor .cm-line:has-text('int n')");
  await page.sees("#listing .linked", "ldc 3");
  await page.click("#fold");
  await page.sees("#listing", "bsr Main_main");
  for (const [stage, text] of [["Tokens", "while"], ["AST", /while/i], ["Core", "Main.main"]]) {
    await page.getByRole("tab", { name: stage }).click();
    await page.sees("#stage", text);
  }
  await page.selectOption("#runtime", "minimal");
  await page.sees("#size", /^\d\d words/);
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Control+S")]);
  assert.equal(download.suggestedFilename(), "Main.ssm");
  assert.match(readFileSync(await download.path(), "utf8"), /^;! source-map 1[^]*halt/);
});

const GREETER = java(`var in = new java.util.Scanner(System.in);
System.out.println(args[1] + " " + in.nextLine());
Thread.sleep(50);
java.nio.file.Files.writeString(java.nio.file.Path.of("out.txt"), "more: " + in.hasNext());`);

scenario("a run has arguments, typed input and files", linkTo(GREETER, '&arguments=a+"b+c"'), async (page) => {
  await page.fill("#typed", "Åsa");
  await page.keyboard.press("Enter");
  await page.sees("#output", "b c Åsa");
  await page.click("#end-input");
  await page.sees("#status", "Exit code 0");
  await page.sees("#disk", /out\.txt.*more: false/);
});

scenario("a profile has heat and a flame graph", "", async (page) => {
  await page.sees("#output", "3628800");
  await page.keyboard.press("Alt+P");
  await page.click(".call button:text('Multiplier.factorial')");
  await page.sees("#flames tr", /Multiplier\.factorial.*%10$/);
  await page.sees("#editor .heat", /\d/);
  await page.sees("#listing .heat", /\d/);
});

for (const [name, code] of [["loop", "again: bra again"], ["printer", "again: ldc 7\ntrap 0\nbra again"]]) {
  scenario(`an endless ${name} can be stopped`, linkTo(code), async (page) => {
    await page.sees("#status", /Running · [\d,]{9}/);
    await page.keyboard.press("Escape");
    await page.sees("#status", /Stopped · [\d,]+ instructions/);
    await page.debug();
    await page.keyboard.press("c");
    await page.sees("#step", /Step [\d,]{7}/);
    await page.click("#stop");
    await page.sees("#explanation", "interrupted");
  });
}

scenario("the debugger finds who changed a node through an alias", "", async (page) => {
  await page.sees("#output", "3628800");
  await page.selectOption("#examples", "LinkedNodes.java");
  await page.sees("#output", "24");
  await page.clickLineNumber(17);
  await page.debug();
  await page.move("c");
  await page.sees("#editor .current", "int sum");
  assert.deepEqual([await page.locator(".objects .box").count(), await page.locator(".reference").count()], [3, 4]);
  await page.click(".field:has-text('value20')");
  await page.sees("#editor .current", "second.value = 20");
  await page.move("ArrowRight");
  await page.sees(".field.changed", "20");
  await page.fill("#expression", "list.next == second");
  await page.keyboard.press("Enter");
  await page.sees("#explanation", "= true");
  await page.focus("#listing");
  await page.move("Shift+S");
  await page.sees("#editor .current", "second.value = 20");
  await page.locator("#timeline").fill("0");
  await page.sees("#step", "Step 0 of");
  await page.sees("#listing .current", "bra setup");
});

scenario("the debugger stops at a throw", linkTo(java("int[] a = new int[3];\na[3] = 1;")), async (page) => {
  await page.sees("#status", "Exit code 1");
  await page.debug();
  await page.move("c");
  await page.sees(".alarm", "ArrayIndexOutOfBoundsException");
  await page.sees("#editor .current", "a[3] = 1");
});

const FAULTY = 'link 1\ntrap 10\nannote SP 0 0 red "typed"\nldl 1\ndiv\nhalt';

scenario("the debugger stops at a breakpoint, a warning and a fault", linkTo(FAULTY, "&check=1"), async (page) => {
  await page.sees("#status", "Waiting for input");
  await page.debug();
  await page.click("#row-3 .address");
  await page.sees("#editor .has-breakpoint");
  await page.move("c");
  await page.fill("#typed", "12");
  await page.keyboard.press("Enter");
  await page.sees("#explanation", "at a breakpoint");
  await page.sees(".word.changed:has(.SP) .caption.red", "typed");
  await page.move("c");
  await page.sees(".alarm", "warning:");
  await page.move("c");
  await page.sees(".alarm", "division by zero");
});

const DIVIDES = linkTo("ldc 84\nldc 0\ndiv\nldr RR\nadd\ntrap 0\nhalt");

scenario("a word and a register are changed, and the run is played back", DIVIDES, async (page) => {
  await page.sees("#status", "Machine fault");
  await page.debug();
  await page.move("c");
  await page.click(".word:has(.SP)", { button: "right" });
  await page.keyboard.type("2");
  await page.move("Enter");
  await page.sees("#explanation", "0 became 2");
  await page.click("#registers button:has-text('RR')");
  await page.keyboard.type("0x64");
  await page.move("Enter");
  await page.move("c");
  await page.sees("#output", "142");
  await page.keyboard.press("Shift+P");
  await page.sees("#explanation", "at the start of the run");
  await page.move("End");
  await page.sees("#output", "142");
});

const countdown = (offset) =>
  `; café\r\nldc 3\r\nlds 0\r\ntrap 0\r\nldc 1\r\nsub\r\nlds 0\r\nbrt ${offset}\r\nhalt\r\n`;

scenario("a dropped listing with a wrong offset is mended, and loaded again with one key", "", async (page) => {
  await page.sees("#output", "3628800");
  const path = join(folder, "mine.ssm");
  writeFileSync(path, Buffer.from(`\ufeff${countdown(-10)}`, "utf16le"));
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data });
  }
  await page.sees("#editor", "café");
  await page.sees("#problems .warning", "mine.ssm:8");
  writeFileSync(path, Buffer.from(countdown(-11), "latin1"));
  await page.keyboard.press("F4");
  await page.sees("#editor", /café.*brt -11/);
  await page.sees("#output", /^3\n2\n1\n$/);
});

scenario("a file that is no text is refused", "", async (page) => {
  await page.evaluate(() => (window.showOpenFilePicker = undefined));
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.click("#open")]);
  await chooser.setFiles({ name: "a.ssm", mimeType: "text/plain", buffer: Buffer.from("%PDF-1.4\n\0\0") });
  await page.sees("#toast", "it is a PDF");
});

const AMBIGUOUS = "#grammar=S+->+S+S+|+a&sentence=a+a";

scenario("the workbench shows sets, conflicts, automata and a parse", AMBIGUOUS, async (page) => {
  await page.sees("#report th", "FIRST");
  await page.selectOption("#task", "table");
  await page.sees("#report:has(img)", /conflict/i);
  await page.selectOption("#task", "parse");
  await page.sees(".stepper", "Step 1 of");
  await page.click("text=Next");
  await page.sees("#report .current", "reduce");
  await page.selectOption("#task", "equivalent");
  await page.write("(a|b", "#exercise");
  await page.sees("#exercise .cm-lintRange-error, #exercise .cm-lintPoint-error");
  await page.write("(a|b)*abb", "#exercise");
  await page.sees("#report:not(:has(.complaint))", /equivalent|equal|same/i);
});

const MARKUP = "</script><img src=x id=made><b>&amp;";
const PRINTS_MARKUP = linkTo(java(`System.out.println("${MARKUP}");`), "&file=%3Ci+id%3Dmade%3E.java");

scenario("a link holds the program and its settings, as text", PRINTS_MARKUP, async (page) => {
  await page.sees("#output", MARKUP);
  await page.selectOption("#machine", "utrecht");
  await page.keyboard.press("Alt+L");
  const other = await visit(browser, new URL(await page.inputValue("#link")).hash);
  await other.sees("#output", MARKUP);
  assert.equal(await other.inputValue("#machine"), "utrecht");
  assert.equal(await other.locator("#made").count(), 0);
  await other.finish();
  assert.match(await page.getAttribute("meta[http-equiv]", "content"), /^default-src 'none';/);
  assert.equal(await page.evaluate(() => window.fetch("data:,text").then(String, () => "refused")), "refused");
});

scenario("a link without a name finds its language", linkTo("print 6 * 7"), async (page) => {
  await page.sees("#files", "main.fun");
  await page.sees("#output", "42");
});

scenario("the page recovers from what is too deep", "", async (page) => {
  await page.sees("#output", "3628800");
  await page.write(java(`int n = args.length; n = n${"+n".repeat(50_000)};`));
  await page.sees("#problems", "too deeply nested");
  await page.write(java("System.out.println(6 * 7);"));
  await page.click("#run");
  await page.sees("#output", "42");
});

const PHONE = { viewport: { width: 360, height: 740 }, colorScheme: "dark" };

scenario("every view fits a phone, and every control has a name", "", async (page) => {
  await page.sees("#output", "3628800");
  for (const show of [() => page.debug(), () => page.keyboard.press("Alt+2"), () => page.keyboard.press("F1")]) {
    await show();
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= window.innerWidth));
    const unnamed = /- (button|textbox|combobox|checkbox|slider|tab)(?! ")\b/;
    assert.doesNotMatch(await page.locator("body").ariaSnapshot(), unnamed);
  }
  await page.sees("#help-keys", "Ctrl+Enter");
  assert.equal(await page.getAttribute("html", "data-theme"), "dark");
}, PHONE);
