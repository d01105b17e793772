import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { guessEncoding } from "./encodings.js";
import type { Refusal } from "./read.js";

export const MAX_FILE_BYTES = 200_000;
export const FILE_TOO_BIG: Refusal = {
  refused: `The file is over ${MAX_FILE_BYTES / 1000} kB. Send only the code that the question is about.`,
};

export interface Decoded {
  text: string;
  /** A sentence for the sender, where the file does not show its encoding. */
  guess?: string;
}

/** By its byte-order mark or, with none, by the zero bytes that mostly-ASCII text has in UTF-16. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const zeros = [0, 0];
  bytes.forEach((byte, index) => (zeros[index % 2]! += Number(byte === 0)));
  if (Math.max(...zeros) < bytes.length / 4) return undefined;
  return zeros[1]! > zeros[0]! ? "utf-16le" : "utf-16be";
}

/** UTF-8 with a few broken bytes, as when a file was cut short or had a line pasted in. */
function isMostlyUtf8(text: string): boolean {
  const broken = text.split("\ufffd").length - 1;
  return text.replace(/[\0-~\ufffd]/g, "").length > 2 * broken;
}

function decode(bytes: Buffer): Decoded {
  const start = bytes.toString("hex", 0, 4);
  if (start === "fffe0000" || start === "0000feff") return { text: iconv.decode(bytes, "utf-32") };
  const order = utf16Order(bytes);
  if (order) return { text: new TextDecoder(order).decode(bytes) };
  const text = new TextDecoder().decode(bytes);
  if (isUtf8(bytes)) return { text };
  if (isMostlyUtf8(text)) return { text, guess: "Some bytes of the file are not UTF-8, and are shown as \ufffd." };
  const name = guessEncoding(bytes);
  return {
    text: iconv.decode(start.startsWith("efbbbf") ? bytes.subarray(3) : bytes, name),
    guess: `The file is not UTF-8, so its encoding is a guess: ${name}. If letters look wrong, save it as UTF-8.`,
  };
}

/** The text of a file of any size, however it was saved. Undefined if it is binary. */
export function decodeText(bytes: Uint8Array): Decoded | undefined {
  const decoded = decode(Buffer.from(bytes));
  const controls: string[] = decoded.text.match(/(?![\t\n\r\f]|.\[\d)\p{Cc}/gu) ?? [];
  return controls.includes("\0") || controls.length > decoded.text.length / 10 ? undefined : decoded;
}

/** The text of a file of code. */
export function decodeFile(bytes: Uint8Array): Decoded | Refusal {
  if (bytes.length > MAX_FILE_BYTES) return FILE_TOO_BIG;
  const decoded = decodeText(bytes);
  if (!decoded) return { refused: "The file is binary, not text. Send the code as a `.rs` or text file, or paste it." };
  return decoded.text.trim() ? decoded : { refused: "The file is empty." };
}
