// A built set of crates: where it is, whether it can be used, and what rustc needs to be told of it.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { z } from "zod";
import { packagePath } from "../../package-path.js";
import type { Missing, Toolchain } from "../toolchain.js";

/** Macro crates that may run only inside bubblewrap are kept apart, where rustc is otherwise not told to look. */
export const FOLDERS = { open: "lib", confined: "confined" };

const RECORD = z.object({
  format: z.literal(1),
  rustc: z.string(),
  /** Of the project when it was built. */
  digest: z.string(),
  crates: z.array(z.object({ name: z.string(), version: z.string(), file: z.string(), needsBubblewrap: z.boolean() })),
  /** By the folder of its sources, each package's name and version. */
  sources: z.record(z.string(), z.string()),
  failed: z.array(z.object({ name: z.string(), why: z.string() })),
});

export type SetRecord = z.infer<typeof RECORD>;

export interface CrateVersion {
  /** As code spells it. */
  name: string;
  version: string;
}

export interface CrateSettings {
  /** A community's own Cargo project. */
  project: string | undefined;
  /** Where sets are built. */
  builds: string;
}

export function projectFolder({ project }: CrateSettings): string {
  return project ?? packagePath("data", "crates");
}

/** Each project has a folder of its own, so that one's set is never taken for another's. */
export function buildFolder({ project, builds }: CrateSettings): string {
  const hash = (path: string): string => createHash("sha256").update(path).digest("hex").slice(0, 8);
  return join(builds, project ? `${basename(project)}-${hash(project)}` : "default");
}

export class CrateSet {
  private readonly usable: Map<string, SetRecord["crates"][number]>;

  constructor(
    readonly folder: string,
    readonly record: SetRecord,
    readonly isConfined: boolean,
  ) {
    const usable = record.crates.filter(({ needsBubblewrap }) => isConfined || !needsBubblewrap);
    this.usable = new Map(usable.map((crate) => [crate.name, crate]));
  }

  has(name: string): boolean {
    return this.usable.has(name);
  }

  versionsOf(names: Iterable<string> = this.usable.keys()): CrateVersion[] {
    return [...names].sort().map((name) => ({ name, version: this.usable.get(name)!.version }));
  }

  /** `at` is where rustc sees the set's folder. */
  flagsFor(names: string[], at: string): string[] {
    return [
      ...(this.isConfined ? Object.values(FOLDERS) : [FOLDERS.open]).map((each) => `-Ldependency=${join(at, each)}`),
      ...names.map((name) => `--extern=${name}=${join(at, this.usable.get(name)!.file)}`),
    ];
  }

  /** rustc's JSON names the crates' sources by their paths on the host, which are nobody's business. */
  withoutPaths(json: string): string {
    return Object.entries(this.record.sources)
      .sort(([a], [b]) => b.length - a.length)
      .reduce((text, [folder, name]) => text.replaceAll(JSON.stringify(folder).slice(1, -1), name), json);
  }
}

export function openSet(settings: CrateSettings, toolchain: Toolchain, isConfined: boolean): CrateSet | Missing {
  const folder = join(buildFolder(settings), "set");
  const path = join(folder, "set.json");
  if (!existsSync(path))
    return { missing: "No crates are built. Run outlives crates to check code that uses tokio, serde and others." };
  const again = "so they are not used. Run outlives crates again.";
  try {
    const record = RECORD.parse(JSON.parse(readFileSync(path, "utf8")));
    if (record.rustc !== toolchain.banner)
      return { missing: `The crates were built by ${record.rustc}, and this is ${toolchain.banner}, ${again}` };
    if (record.crates.every(({ file }) => existsSync(join(folder, file))))
      return new CrateSet(folder, record, isConfined);
  } catch {
    // Told below, as a missing file is.
  }
  return { missing: `The crates in ${folder} are damaged or cannot be read, ${again}` };
}
