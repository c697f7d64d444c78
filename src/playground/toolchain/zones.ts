// Answers the machine's questions about time zones from the browser's own tables, which saves carrying any.

export type ZoneQuestion = { wanted: "local" } | { wanted: "all" } | { wanted: "time"; zone: string; seconds: number };

interface ZoneTime {
  /** In seconds ahead of UTC. */
  offset: number;
  isDaylightSaving: boolean;
  abbreviation: string;
}

/** A `Date` ends a little further from 1970, in seconds. */
const FURTHEST = 8e12;
/** Each knows the abbreviations of its own part of the world. */
const LOCALES = ["en-US", "en-GB", "en-AU", "en-NZ", "en-IN", "en-ZA"];
const formats = new Map<string, Intl.DateTimeFormat>();

export function answerOfZones(question: ZoneQuestion): string | ZoneTime | null {
  if (question.wanted === "local") return new Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (question.wanted === "all") return [...new Set([...Intl.supportedValuesOf("timeZone"), "UTC"]), ""].join("\0");
  if (!isZone(question.zone)) return null;
  const date = new Date(1000 * Math.max(-FURTHEST, Math.min(question.seconds, FURTHEST)));
  const offset = offsetAt(question.zone, date);
  const seasons = [0, 6].map((month) => offsetAt(question.zone, new Date(new Date(date).setUTCMonth(month, 1))));
  return { offset, isDaylightSaving: offset > Math.min(...seasons), abbreviation: abbreviation(question.zone, date) };
}

/** The browser also takes an offset, or a name in the wrong case. */
function isZone(name: string): boolean {
  try {
    const known = format(name, "en-US", "short").resolvedOptions().timeZone;
    return /^[A-Z]/.test(name) && (known === name || known.toLowerCase() !== name.toLowerCase());
  } catch {
    return false;
  }
}

function offsetAt(zone: string, date: Date): number {
  const [, sign, ...parts] = /([+−-])(\d+):(\d+):?(\d*)/.exec(nameAt(zone, date, "en-US", "longOffset")) ?? [];
  const seconds = parts.reduce((sum, part) => 60 * sum + Number(part), 0);
  return sign === "+" ? seconds : -seconds;
}

/** Such as `CEST`, or else `GMT+9`. */
function abbreviation(zone: string, date: Date): string {
  const nameIn = (locale: string): string => nameAt(zone, date, locale, "short");
  return nameIn(LOCALES.find((locale) => /^[A-Z]+$/.test(nameIn(locale))) ?? "en-US");
}

function nameAt(zone: string, date: Date, locale: string, style: "short" | "longOffset"): string {
  const parts = format(zone, locale, style).formatToParts(date);
  return parts.find((part) => part.type === "timeZoneName")?.value ?? "";
}

function format(timeZone: string, locale: string, timeZoneName: "short" | "longOffset"): Intl.DateTimeFormat {
  const key = `${locale} ${timeZoneName} ${timeZone}`;
  const made = formats.get(key) ?? new Intl.DateTimeFormat(locale, { timeZone, timeZoneName });
  formats.set(key, made);
  return made;
}
