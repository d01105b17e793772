// Builds a project's dependencies into a set. Only a host runs this: no chat command reaches it.
import { copyFile, mkdir, rename, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { UserError } from "../../user-error.js";
import { runCapped } from "../process.js";
import type { Toolchain } from "../toolchain.js";
import { Cargo, type Artifact, type Package } from "./cargo.js";
import { isHarmless } from "./harmless-macros.js";
import { readProject, type Dependency } from "./project.js";
import { FOLDERS, buildFolder, projectFolder, type CrateSettings, type SetRecord } from "./set.js";

type Failure = SetRecord["failed"][number];

const NO_REGISTRY = /config\.json|unable to update registry|failed to (query|update) replaced source/;

function reasonIn(objection: string): string {
  const lines = objection.split("\n").map((line) => line.replace(/^error: /, "").trim());
  return lines.includes("Caused by:") ? lines[lines.lastIndexOf("Caused by:") + 1]! : lines[0]!;
}

/** cargo gives up on all for one that it cannot get, so those are found by halving. */
async function obtainable(cargo: Cargo, kept: Dependency[], more: Dependency[], failed: Failure[]): Promise<void> {
  const objection = await cargo.resolve([...kept, ...more]);
  if (typeof objection !== "string") return void kept.push(...more);
  if (NO_REGISTRY.test(objection) && !/registry `(?!crates-io)/.test(objection))
    throw new UserError(`cargo cannot reach its registry, so nothing was built.\n${objection}`);
  if (more.length === 1) return void failed.push({ name: more[0]!.name, why: reasonIn(objection) });
  const half = Math.ceil(more.length / 2);
  for (const part of [more.slice(0, half), more.slice(half)]) await obtainable(cargo, kept, part, failed);
}

/** Copies what rustc needs, and no source. Returns each package's file within the set. */
async function gather(artifacts: Artifact[], packages: Map<string, Package>, to: string): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  for (const folder of Object.values(FOLDERS)) await mkdir(join(to, folder), { recursive: true });
  for (const { package_id: id, target, filenames } of artifacts) {
    const isMacro = target.kind.includes("proc-macro");
    // A library with more than its metadata was built for a macro or a build script to run on.
    const path = filenames.find((name) =>
      isMacro ? /\.(so|dylib|dll)$/.test(name) : name.endsWith(".rmeta") && filenames.length === 1,
    );
    if (!path) continue;
    const file = join(isMacro && !isHarmless(packages.get(id)!) ? FOLDERS.confined : FOLDERS.open, basename(path));
    await copyFile(path, join(to, file));
    files.set(id, file);
  }
  return files;
}

/** A crate may bring in a macro at any depth, so rustc is asked whether it loads without the confined ones. */
async function needsBubblewrap({ rustc }: Toolchain, folder: string, file: string): Promise<boolean> {
  if (dirname(file) === FOLDERS.confined) return true;
  const args = ["--crate-type=lib", "--emit=metadata=-", `-Ldependency=${FOLDERS.open}`, `--extern=it=${file}`, "-"];
  const exit = await runCapped(
    { command: rustc, args, env: {} },
    { input: "extern crate it;", cwd: folder, timeoutMs: 60_000 },
  );
  return !("status" in exit) || exit.status !== 0;
}

/** The earlier set stays until this one is whole. */
export async function buildSet(
  settings: CrateSettings,
  toolchain: Toolchain,
  onProgress: (text: string) => void,
): Promise<SetRecord> {
  const project = readProject(projectFolder(settings));
  if (project.dependencies.length === 0)
    throw new UserError(`${join(project.folder, "Cargo.toml")} lists no dependencies, so there is nothing to build.`);
  const home = buildFolder(settings);
  const cargo = new Cargo(toolchain, project, join(home, "cargo"));
  const [kept, failed]: [Dependency[], Failure[]] = [[], []];
  const nothingBuilt = (): UserError =>
    new UserError(["No crate could be built.", ...failed.map(({ name, why }) => `${name}: ${why}`)].join("\n"));

  onProgress(`Getting the ${project.dependencies.length} dependencies of ${project.folder}\n`);
  await obtainable(cargo, kept, project.dependencies, failed);
  const resolved = await cargo.resolve(kept);
  if (typeof resolved === "string" || kept.length === 0) throw nothingBuilt();
  const artifacts = await cargo.check(onProgress);

  const [next, current] = [join(home, "next"), join(home, "set")];
  const packages = new Map(resolved.packages.map((each) => [each.id, each]));
  await rm(next, { recursive: true, force: true });
  const files = await gather(artifacts, packages, next);
  const crates: SetRecord["crates"] = [];
  for (const { name, pkg } of resolved.direct) {
    const [file, { version }] = [files.get(pkg), packages.get(pkg)!];
    if (file) crates.push({ name, version, file, needsBubblewrap: await needsBubblewrap(toolchain, next, file) });
    else failed.push({ name, why: "it, or a crate that it needs, does not compile here" });
  }
  if (crates.length === 0) throw nothingBuilt();

  const sources = Object.fromEntries(
    resolved.packages.map(({ manifest_path: path, name, version }) => [dirname(path), `${name}-${version}`]),
  );
  sources[join(home, "cargo")] = "generated";
  const record: SetRecord = { format: 1, rustc: toolchain.banner, digest: project.digest, crates, sources, failed };
  await writeFile(join(next, "set.json"), JSON.stringify(record));
  await rm(current, { recursive: true, force: true });
  await rename(next, current);
  return record;
}
