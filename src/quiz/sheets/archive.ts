// The XML parts of a zip, within a limit on what they inflate to.
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { XmlElement, parseXml } from "@rgrove/parse-xml";
import yauzl, { type Entry, type Options, type ZipFile } from "yauzl";
import { Unreadable } from "./table.js";

export const MOST_INFLATED_BYTES = 10_000_000;

export interface Archive {
  has(path: string): boolean;
  /** The root element of a part, if there is such a part. */
  xml(path: string): Promise<XmlElement | undefined>;
}

export async function openArchive(bytes: Buffer): Promise<Archive> {
  // With sizes validated, a part that inflates past the size that it declares fails at once.
  const zip = await promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer)(bytes, { validateEntrySizes: true });
  const entries = new Map<string, Entry>();
  zip.on("entry", (entry: Entry) => entries.set(entry.fileName.toLowerCase(), entry));
  await new Promise((resolve, reject) => zip.on("end", resolve).on("error", reject));
  let inflated = 0;
  return {
    has: (path) => entries.has(path.toLowerCase()),
    async xml(path) {
      const entry = entries.get(path.toLowerCase());
      if (!entry) return undefined;
      if ((inflated += entry.uncompressedSize) > MOST_INFLATED_BYTES)
        throw new Unreadable(
          `The workbook unpacks to over ${MOST_INFLATED_BYTES / 1e6} MB. Copy the questions to a new one, or save them as CSV.`,
        );
      const stream = await promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip))(entry);
      return parseXml((await buffer(stream)).toString()).root ?? undefined;
    },
  };
}

/** The elements at a path of names, whatever their namespace's prefix. */
export function elementsAt(parent: XmlElement | undefined, name: string, ...deeper: string[]): XmlElement[] {
  const found = (parent?.children ?? []).filter(
    (child): child is XmlElement =>
      child instanceof XmlElement && (child.name === name || child.name.endsWith(`:${name}`)),
  );
  const [next, ...rest] = deeper;
  return next ? found.flatMap((child) => elementsAt(child, next, ...rest)) : found;
}
