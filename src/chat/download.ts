import { readCapped } from "../read-capped.js";
import { connectionFault } from "./connection-fault.js";

const TIMEOUT_MS = 10_000;

async function downloadOnce(url: string, maxBytes: number, headers: Record<string, string>): Promise<Buffer> {
  const response = await fetch(url, { headers, signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok || !response.body) throw new Error(`The download failed with status ${response.status}`);
  return readCapped(response, maxBytes);
}

export function download(url: string, maxBytes: number, headers: Record<string, string> = {}): Promise<Buffer> {
  return downloadOnce(url, maxBytes, headers).catch((error: unknown) => {
    if (!connectionFault(error)) throw error;
    return downloadOnce(url, maxBytes, headers);
  });
}
