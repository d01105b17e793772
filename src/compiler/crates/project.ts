// Reads the dependencies of a Cargo project, so that they can be built somewhere else.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parse } from "smol-toml";
import { UserError } from "../../user-error.js";

type Table = Record<string, unknown>;

export interface Dependency {
  /** Its key in the manifest. */
  name: string;
  /** The `cfg(..)` or target that it is listed under. */
  platform?: string;
  /** With absolute paths, and nothing left to inherit. */
  entry: Table;
}

export interface Project {
  folder: string;
  dependencies: Dependency[];
  patch: Table;
  lockfile: string | undefined;
  /** Changes when any of the above does. */
  digest: string;
}

interface Manifest {
  folder: string;
  table: Table;
}

const tableOf = (value: unknown): Table => (typeof value === "object" && value !== null ? (value as Table) : {});

function readManifest(folder: string): Manifest {
  const path = join(folder, "Cargo.toml");
  if (!existsSync(path))
    throw new UserError(`There is no Cargo.toml in ${folder}. Set OUTLIVES_CRATES to the folder of a Cargo project.`);
  try {
    return { folder, table: parse(readFileSync(path, "utf8").replace(/^\uFEFF/, "")) };
  } catch (error) {
    throw new UserError(`${path} cannot be read. ${(error as Error).message.trim()}`);
  }
}

function workspaceAround(folder: string): Manifest | undefined {
  const manifest = existsSync(join(folder, "Cargo.toml")) ? readManifest(folder) : undefined;
  if (manifest?.table.workspace) return manifest;
  return dirname(folder) === folder ? undefined : workspaceAround(dirname(folder));
}

function anchored(value: unknown, { folder }: Manifest): Table {
  const entry: Table = typeof value === "string" ? { version: value } : { ...tableOf(value) };
  if (typeof entry.path === "string") entry.path = resolve(folder, entry.path);
  delete entry.optional;
  return entry;
}

const mapValues = (table: unknown, change: (value: unknown) => unknown): Table =>
  Object.fromEntries(Object.entries(tableOf(table)).map(([key, value]) => [key, change(value)]));

export function readProject(folder: string): Project {
  const own = readManifest(folder);
  const root = workspaceAround(folder) ?? own;
  const shared = tableOf(tableOf(root.table.workspace).dependencies);
  const entryOf = (name: string, value: unknown): Table => {
    const { workspace, ...entry } = anchored(value, own);
    if (!workspace) return entry;
    const inherited = anchored(shared[name], root);
    return { ...inherited, ...entry, features: [inherited.features ?? [], entry.features ?? []].flat() };
  };
  const listed = (table: unknown, platform?: string): Dependency[] =>
    Object.entries(tableOf(table)).map(([name, value]) => ({
      name,
      entry: entryOf(name, value),
      ...(platform && { platform }),
    }));
  const dependencies = [
    ...listed(own.table.dependencies ?? (own.table.package ? {} : shared)),
    ...Object.entries(tableOf(own.table.target)).flatMap(([platform, table]) =>
      listed(tableOf(table).dependencies, platform),
    ),
  ];
  const patch = mapValues(root.table.patch, (source) => mapValues(source, (entry) => anchored(entry, root)));
  const lock = join(root.folder, "Cargo.lock");
  const lockfile = existsSync(lock) ? readFileSync(lock, "utf8") : undefined;
  const digest = createHash("sha256")
    .update(JSON.stringify([dependencies, patch, lockfile]))
    .digest("hex");
  return { folder, dependencies, patch, lockfile, digest };
}
