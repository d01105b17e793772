import type { Compiler } from "../../compiler/compiler.js";
import type { Sandbox } from "../../compiler/sandbox.js";
import type { Finding } from "./finding.js";

export async function checkCompiler(compiler: Compiler): Promise<Finding[]> {
  const { refusals, toolchain } = compiler;
  await refusals.learn();
  const losses = refusals.describe();
  if (refusals.newestEdition !== "2024") return losses.map((loss, index) => [index === 0 ? "FAIL" : "note", loss]);
  const check = await compiler.check("fn f(x: &u8) -> &u8 { x }", { edition: "2024", loans: true });
  const fault = check.outcome === "done" ? check.errors[0]?.message : check.reason;
  return [
    fault === undefined
      ? ["ok", `${toolchain.version} checks code.`]
      : ["FAIL", `${toolchain.version} cannot check code: ${fault}. Run rustup update.`],
    ...losses.map((loss): Finding => ["note", loss]),
  ];
}

export function checkSandbox({ bubblewrap, bubblewrapSaid, prlimit }: Sandbox): Finding[] {
  const whyNot = bubblewrapSaid
    ? `bubblewrap is installed, and fails here: "${bubblewrapSaid}". See docs/hosting.md.`
    : "bubblewrap is missing or not allowed here. On Linux, install it (apt install bubblewrap); see docs/security.md.";
  return [
    bubblewrap ? ["ok", "Sandbox: bubblewrap confines rustc."] : ["note", `Sandbox: ${whyNot}`],
    prlimit
      ? ["ok", "Sandbox: prlimit caps rustc's memory."]
      : ["note", "Sandbox: prlimit is missing, so rustc's memory is not capped. On Linux, install util-linux."],
  ];
}
