// The page: a program and the workbench, in a shell that opens and makes links. `spec/page.md` has a map of the source.
import { Program } from "./program";
import { Sources } from "./project/sources";
import { byId } from "./shell/dom";
import { offerHelp } from "./shell/help";
import { listenForKeys } from "./shell/keys";
import { Tabs } from "./shell/tabs";
import { offerThemes } from "./shell/theme";
import { tellFailure } from "./shell/toast";
import { askOnce, compiledModule } from "./toolchain/connection";
import { Workbench } from "./workbench/workbench";

const address = location.href.replace(/#.*/, "");

offerThemes();
listenForKeys();
const reference = askOnce("reference", {});
offerHelp(reference);
compiledModule.catch(() => (byId("unsupported").hidden = false));

let workbench: Workbench | undefined;
const views = new Tabs("views", () => openWorkbench());
const program = new Program(reference);
const sources = new Sources(program, () => views.select("program"));

/** It is made when it is first needed, so that a program starts sooner. */
function openWorkbench(): Workbench {
  if (!workbench) (workbench = new Workbench()).resume();
  return workbench;
}

async function followLink(isArrival: boolean): Promise<void> {
  const link = new URLSearchParams(location.hash.slice(1));
  // A reload must bring back the user's edits, and not the link again.
  if (location.hash) history.replaceState(null, "", address);
  if (link.has("code")) await sources.openLink(link);
  else if (isArrival) await sources.resume();
  if (link.has("grammar") || link.has("regex")) {
    views.select("workbench");
    openWorkbench().open(link);
  } else if (isArrival || link.has("code")) {
    await program.run();
  }
}

byId("share").onclick = () => {
  const field = byId<HTMLInputElement>("link");
  const link = views.value === "program" ? program.link() : openWorkbench().link();
  field.value = `${address}#${link}`;
  byId<HTMLDialogElement>("share-dialog").showModal();
  field.select();
  field.scrollLeft = 0;
};
byId("copy").onclick = () => navigator.clipboard.writeText(byId<HTMLInputElement>("link").value).catch(tellFailure);
// A page from plain HTTP has no clipboard, and there the selected link is copied by hand.
byId("copy").hidden = !isSecureContext;

addEventListener("hashchange", () => void followLink(false).catch(tellFailure));
followLink(true).catch(tellFailure);
