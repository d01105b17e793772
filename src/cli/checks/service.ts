// What works from a shell can be out of the service's reach.
import { existsSync, realpathSync } from "node:fs";
import { onPath } from "../../compiler/sandbox.js";
import type { Toolchain } from "../../compiler/toolchain.js";
import type { Unit } from "../../host/unit.js";
import type { Settings } from "../../settings.js";
import type { Finding } from "./finding.js";

const HOME_FOLDER = /^\/(home|root|run\/user)(\/|$)/;

function isInHome(path: string): boolean {
  return HOME_FOLDER.test(path) || (existsSync(path) && HOME_FOLDER.test(realpathSync(path)));
}

export function checkService(unit: Unit, settings: Settings, toolchain: Toolchain | undefined): Finding[] {
  const { PATH = "" } = unit.values;
  const findings: Finding[] = [];
  if (toolchain && !settings.rustc && !onPath("rustc", PATH))
    findings.push(["FAIL", "Service: rustc is not on its PATH. Set OUTLIVES_RUSTC in its settings."]);
  // A unit may also name these by their full paths.
  for (const name of ["node", "outlives"].filter((name) => !onPath(name, PATH)))
    findings.push(["note", `Service: ${name} is not on its PATH, which is ${PATH}.`]);
  const needed = {
    Node: onPath("node", PATH),
    Outlives: onPath("outlives", PATH),
    Rust: settings.rustc ? toolchain?.sysroot : onPath("rustc", PATH),
    "the database": settings.database,
  };
  for (const [name, path] of Object.entries(needed))
    if (unit.hidesHomes && path && isInHome(path))
      findings.push(["FAIL", `Service: it cannot see home folders, and ${name} is in one (${path}). Move it.`]);
  return findings;
}
