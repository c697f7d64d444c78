import { Cancelled } from "../toolchain/connection";
import { byId } from "./dom";

const SHOWN_MILLISECONDS = 6000;
let timer: number | undefined;

/** Says something in passing. */
export function tell(text: string): void {
  byId("toast").textContent = text;
  clearTimeout(timer);
  timer = setTimeout(() => byId("toast").replaceChildren(), SHOWN_MILLISECONDS);
}

export function tellFailure(error: unknown): void {
  if (!(error instanceof Cancelled)) tell(error instanceof Error ? error.message : String(error));
}
