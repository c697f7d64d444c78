import type { Connection } from "../toolchain/connection";
import type { Listing, Messages, TextFile } from "../toolchain/protocol";
import { kindOf } from "./files";

export interface Order {
  files: TextFile[];
  /** `listing`, or the earlier stage that is shown too. */
  stage: string;
  showsRuntime: boolean;
  level: string;
  machine: string;
  runtime: string;
}

export interface Build {
  /** Null if there are errors. */
  result: { file: TextFile; listing: Listing } | null;
  /** The user wrote the listing, so its rows belong to its own lines. */
  isOwnListing: boolean;
  messages: Messages;
  stageText: string;
}

export async function build(connection: Connection, order: Order): Promise<Build> {
  const [first] = order.files;
  if (!first) throw new Error("There is no program: add a file whose name ends in .java, .cs, .fun or .ssm.");
  if (kindOf(first.name) === "ssm") return assemble(connection, first);

  const { product, messages } = await connection.ask("compile", { ...order, stage: "listing" });
  const earlier = order.stage === "listing" ? null : await connection.ask("compile", order);
  const stageText = earlier?.product ?? earlier?.messages.report ?? "";
  if (product === null) return { result: null, isOwnListing: false, messages, stageText };
  const file = { name: first.name.replace(/[^.]*$/, "ssm"), text: product };
  const listing = await connection.ask("list", { ...file, isWhole: order.showsRuntime });
  return { result: { file, listing }, isOwnListing: false, messages, stageText };
}

async function assemble(connection: Connection, file: TextFile): Promise<Build> {
  const listing = await connection.ask("list", { ...file, isWhole: true });
  for (const row of listing.rows) row.source = { file: file.name, line: row.line };
  return {
    result: listing.isRunnable ? { file, listing } : null,
    isOwnListing: true,
    messages: listing.messages,
    stageText: "A listing is assembled, not compiled, so it has no such stage.",
  };
}
