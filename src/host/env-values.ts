import { existsSync } from "node:fs";

export type Values = NodeJS.Dict<string>;

const QUOTED = /^(?:"(.*?)"|'(.*?)'|“(.*?)”)(?:\s*#.*)?$/s;

/** `docker run --env-file` passes a line of `.env` on with its quotes and its comment, and systemd with its comment. */
export function bareValue(written: string | undefined): string | undefined {
  const value = written?.trim();
  // A database that was made under such a name stays where it is.
  if (!value || existsSync(value)) return value || undefined;
  const [, ...inQuotes] = QUOTED.exec(value) ?? [];
  return (
    (inQuotes.find((text) => text !== undefined) ?? value.replace(/(^|\s)#(\s.*)?$|\s#.*/s, "")).trim() || undefined
  );
}
