// rustc and its sandbox take a quarter of a small check to exit, after all has been said and written.

/** Has rustc say when it has written the metadata, which is its last step. */
export const ANNOUNCE_FILES = "--json=artifacts";

// Quotes in the learner's text are escaped, so that text cannot pass for these keys.
const GAVE_UP =
  /^\{("\$message_type":"diagnostic",)?"message":"aborting due to [^"]*","code":null,"level":"error","spans":\[\].*\n/m;
const WROTE_METADATA = /^\{.*"emit":"metadata"\}\n/m;
const TROUBLE = /^[^{\n]|"level":"error: internal/m;

/** The status with which rustc is about to exit. Undefined while it may have more to say. */
export function statusForetold(stderr: string): number | undefined {
  if (TROUBLE.test(stderr)) return undefined;
  if (GAVE_UP.test(stderr)) return 1;
  return WROTE_METADATA.test(stderr) && !stderr.includes('"level":"error"') ? 0 : undefined;
}
