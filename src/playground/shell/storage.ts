// What survives a reload. A browser may refuse to store it, and the page works on without.
import { tell } from "./toast";

let hasWarned = false;

export function recall(key: string): string | null {
  try {
    return localStorage.getItem(`mjc.${key}`);
  } catch {
    return null;
  }
}

export function keep(key: string, text: string): void {
  try {
    localStorage.setItem(`mjc.${key}`, text);
  } catch {
    if (!hasWarned) tell("The browser will not store this, so it will not survive a reload.");
    hasWarned = true;
  }
}
