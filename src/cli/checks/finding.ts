/** A FAIL has to be mended, and makes `doctor` exit with 1. */
export type Finding = ["ok" | "note" | "FAIL", string];
