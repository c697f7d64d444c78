import type { TextFile } from "../toolchain/protocol";
import { byId } from "./dom";

/** What `bundle/page.js` has put into the page. */
interface Embedded {
  /** Gzipped, in base 64. */
  module: string;
  worker: string;
  examples: (TextFile & { group: string })[];
  notices: string;
}

export const embedded = JSON.parse(byId("embedded").textContent) as Embedded;
