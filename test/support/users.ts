export const isRoot = process.geteuid?.() === 0;
/** An id that needs no account. */
export const BOT_USER = 61_234;

/** Runs something with a plain user's rights over files. Only root can. */
export function asUser(run) {
  process.setegid(BOT_USER);
  process.seteuid(BOT_USER);
  try {
    return run();
  } finally {
    process.seteuid(0);
    process.setegid(0);
  }
}
