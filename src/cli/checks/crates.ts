import type { Compiler } from "../../compiler/compiler.js";
import { readProject } from "../../compiler/crates/project.js";
import { projectFolder, type CrateSettings } from "../../compiler/crates/set.js";
import type { Settings } from "../../settings.js";
import type { Finding } from "./finding.js";

function checkProject(settings: CrateSettings, builtFrom: string | undefined): Finding[] {
  try {
    const { digest, folder } = readProject(projectFolder(settings));
    return builtFrom === undefined || digest === builtFrom
      ? []
      : [["note", `Crates: the project in ${folder} has changed since they were built. Run outlives crates again.`]];
  } catch (error) {
    return [[builtFrom ? "note" : "FAIL", `Crates: ${(error as Error).message}`]];
  }
}

export async function checkCrates(compiler: Compiler, settings: Settings): Promise<Finding[]> {
  const { crates: set, noCrates } = compiler;
  const project = checkProject(settings.crates, set?.record.digest);
  if (!set) return [["note", noCrates!], ...project];
  const usable = set.versionsOf();
  const crates = usable.map(({ name }) => name);
  const check = await compiler.check(crates.map((name) => `use ${name} as _;`).join(""), { edition: "2021", crates });
  const unconfined = set.record.crates.filter(({ name }) => !set.has(name));
  const note = (list: { name: string }[], text: string): Finding[] =>
    list.length > 0 ? [["note", `Crates ${text}: ${list.map(({ name }) => name).join(", ")}.`]] : [];
  return [
    check.outcome === "done" && check.errors.length === 0
      ? ["ok", `Crates: ${usable.map(({ name, version }) => `${name} ${version}`).join(", ") || "none"}.`]
      : ["FAIL", `rustc cannot load the crates in ${set.folder}. Run outlives crates again.`],
    ...note(set.record.failed, "that did not build"),
    ...note(unconfined, "whose macros are not run without bubblewrap"),
    ...project,
  ];
}
