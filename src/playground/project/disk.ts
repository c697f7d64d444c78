// Files that the user opens or drops, and the saving of one.
import { byId, element } from "../shell/dom";
import { askOnce } from "../toolchain/connection";
import type { TextFile } from "../toolchain/protocol";
import { freeName } from "./files";

const MOST_MIB = 8;
const CHUNK_BYTES = 8192;

/** Gives the file as it is now. Only with a handle can every browser read one again after it has changed. */
export type Origin = () => Promise<File>;

declare global {
  interface Window {
    showOpenFilePicker?(options: { multiple: boolean }): Promise<FileSystemFileHandle[]>;
  }
  interface DataTransferItem {
    getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
  }
}

/** None if the user cancels. */
export async function pick(): Promise<Origin[]> {
  try {
    const handles = await window.showOpenFilePicker?.({ multiple: true });
    if (handles) return handles.map((handle) => () => handle.getFile());
  } catch (error) {
    // Any other refusal, as in a frame of a course's site, leaves the plain picker.
    if (error instanceof DOMException && error.name === "AbortError") return [];
  }
  const picker = byId<HTMLInputElement>("picker");
  return new Promise((resolve) => {
    picker.value = "";
    picker.onchange = picker.oncancel = () => resolve([...(picker.files ?? [])].map((file) => async () => file));
    picker.click();
  });
}

export function acceptDrops(onDrop: (origins: Origin[]) => void): void {
  const ofFiles = (handle: (transfer: DataTransfer) => void) => (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    handle(event.dataTransfer);
  };
  const allow = ofFiles((transfer) => (transfer.dropEffect = "copy"));
  const drop = ofFiles((transfer) => onDrop([...transfer.items].flatMap(originsOf)));
  addEventListener("dragover", allow, { capture: true });
  addEventListener("drop", drop, { capture: true });
}

function originsOf(item: DataTransferItem): Origin[] {
  const file = item.getAsFile();
  if (!file) return [];
  const asked = item.getAsFileSystemHandle?.().catch(() => null);
  return [
    async () => {
      const handle = await asked;
      return handle?.kind === "file" ? (handle as FileSystemFileHandle).getFile() : file;
    },
  ];
}

export async function read(origins: Origin[]): Promise<TextFile[]> {
  const files: TextFile[] = [];
  for (const origin of origins) {
    const file = await origin();
    if (file.size > MOST_MIB << 20) throw new Error(`${file.name} is too large: the page takes ${MOST_MIB} MiB.`);
    const content = new Uint8Array(await file.arrayBuffer());
    let bytes = "";
    for (let start = 0; start < content.length; start += CHUNK_BYTES) {
      bytes += String.fromCharCode(...content.subarray(start, start + CHUNK_BYTES));
    }
    files.push({ name: freeName(file.name, files), text: await askOnce("decode", { name: file.name, bytes }) });
  }
  return files;
}

export function save({ name, text }: TextFile): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
