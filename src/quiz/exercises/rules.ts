// The rules of an exercise, and the first that an attempt breaks. Each is decided by the attempt's tokens.
import { breaksTaboo } from "../../fixes/taboos.js";
import { code, codeList, listOf } from "../../syntax/wording.js";
import type { Task } from "./exercise.js";
import { codeTokens, hasBody, namesIn, outlineOf, type Body, type Outline } from "./outline.js";

export const FORBIDDEN_GROUPS: Record<string, { names: string; words: string }> = {
  copying: {
    names: "clone cloned clone_from to_owned into_owned to_string to_vec format String::from Vec::from",
    words: "copying",
  },
  collecting: { names: "collect from_iter Vec vec VecDeque", words: "collecting" },
  sharing: { names: "Rc Arc Cell RefCell Mutex RwLock", words: "shared ownership or cells" },
};

/** These switch the checks off, or leave the work undone. */
const DODGES = "unsafe transmute leak forget todo unimplemented cfg cfg_attr macro_rules".split(" ");

function versionsOf({ code, solution, otherSolutions = [] }: Task): string[] {
  return [code, solution, ...otherSolutions];
}

function plainCode(source: string): string {
  return codeTokens(source)
    .map(({ kind, text }) => (kind === "string" ? '""' : text))
    .join(" ");
}

/** The first of the names that the attempt uses more often than any version of ours. */
function added(names: string[], attempt: string, ours: string[]): string | undefined {
  const [theirs, ...known] = [attempt, ...ours].map((source) => ` ${plainCode(source).replaceAll(" : : ", " :: ")} `);
  const count = (text: string, name: string): number => text.split(` ${name.replace("::", " :: ")} `).length;
  return names.find((name) => known.every((text) => count(theirs!, name) > count(text, name)));
}

function forbiddenIn(attempt: string, task: Task): string | undefined {
  const solutions = versionsOf(task).slice(1);
  const dodge = added(DODGES, attempt, solutions);
  if (dodge) return `Mend it without ${code(dodge)}.`;
  for (const rule of task.forbids ?? []) {
    const group = FORBIDDEN_GROUPS[rule];
    const name = added(group?.names.split(" ") ?? [rule], attempt, solutions);
    if (name) return `This one is to be mended without ${group ? `${group.words}, and yours uses ` : ""}${code(name)}.`;
  }
  return undefined;
}

function changedWhatStays(theirs: Outline, task: Task): string | undefined {
  const given = outlineOf(task.code);
  const gone = given.bodies.find(({ name }) => !theirs.bodies.some((body) => body.name === name));
  if (gone) return `${code(gone.name)} is missing. Send the whole program, under the same names.`;
  if (!task.mayChange) return undefined;
  const { signatures, bodies } = task.mayChange;
  const changed = given.bodies.find((body) => !bodies.includes(body.name) && !hasBody(theirs, body));
  if (changed) {
    const keepsBody = theirs.bodies.some(({ name, tokens }) => name === changed.name && tokens === changed.tokens);
    return keepsBody
      ? `The parameters of ${code(changed.name)} have to keep their names and their order.`
      : `The body of ${code(changed.name)} has to stay as it is, and yours differs.`;
  }
  const isKept = ({ name, tokens }: Outline["declarations"][number]): boolean =>
    theirs.declarations.some((each) => each.name === name && each.tokens === tokens);
  const redeclared = signatures ? undefined : given.declarations.find((each) => !isKept(each));
  return redeclared && `The declaration of ${code(redeclared.name)} has to stay as it is, and yours differs.`;
}

/** Work that the attempt provably leaves out. */
export function leftOut(attempt: string, task: Task): string | undefined {
  const theirs = outlineOf(attempt);
  const used = namesIn(attempt);
  const unmet = task.needs?.find(({ any }) => !any.some((name) => used.includes(name)));
  if (unmet) return `It has to ${unmet.to}, and it does not use ${codeList(unmet.any, "or")}.`;
  const ours = versionsOf(task).flatMap((version) => outlineOf(version).bodies);
  for (const { name, node, parameters } of theirs.bodies) {
    const known = ours.filter((body) => body.name === name);
    const ignored = parameters.find(
      (parameter) =>
        known.length > 0 &&
        !namesIn(node.text).includes(parameter) &&
        known.every((body) => namesIn(body.node.text).includes(parameter.replace(/^_/, ""))),
    );
    if (ignored) return `${code(name)} no longer uses ${code(ignored)}, so it cannot do the same work.`;
  }
  return undefined;
}

export function brokenRule(attempt: string, task: Task): string | undefined {
  return forbiddenIn(attempt, task) ?? changedWhatStays(outlineOf(attempt), task);
}

/** For a signature that no caller happens to catch. */
export function asksTooMuch(attempt: string, task: Task): boolean {
  const headers = (source: string): string =>
    outlineOf(source)
      .declarations.map(({ tokens }) => `${tokens.replace(/ (?!\w)|(?<=[&<(]) /g, "")};`)
      .join("\n");
  const theirs = headers(attempt);
  return versionsOf(task).every((version) => breaksTaboo(headers(version), theirs));
}

/** Whether it runs the very code of one of our versions, so that its behaviour is known. */
export function behavesAsOurs(attempt: string, task: Task): boolean {
  const theirs = outlineOf(attempt);
  const changesTheSame = ({ name, changes }: Body): boolean =>
    theirs.bodies.some((body) => body.name === name && changes.every((each) => body.changes.includes(each)));
  const hasTheBodiesOf = (version: string): boolean => {
    const ours = outlineOf(version);
    const called = new Set(namesIn(version));
    const extra = theirs.bodies.filter((body) => !hasBody(ours, body));
    return (
      ours.bodies.every((body) => hasBody(theirs, body)) &&
      // A new function or impl could take over a call or a drop.
      extra.every(({ name }) => !called.has(name)) &&
      theirs.traits.every((name) => ours.traits.includes(name))
    );
  };
  const [, ...solutions] = versionsOf(task);
  return (
    versionsOf(task).some(hasTheBodiesOf) && solutions.some((each) => outlineOf(each).bodies.every(changesTheSame))
  );
}

/** The rules in a sentence or two, for the learner. */
export function rulesInWords({ mayChange, forbids = [] }: Omit<Task, "code">): string {
  const bodies = mayChange?.bodies ?? [];
  const named = `the ${bodies.length > 1 ? "bodies" : "body"} of ${codeList(bodies)}`;
  const scope = !mayChange
    ? "You may change anything."
    : bodies.length === 0
      ? "Change only signatures and types; every body stays as it is."
      : mayChange.signatures
        ? `You may change signatures, types and ${named}.`
        : `Change only ${named}.`;
  const banned = forbids.map((rule) => FORBIDDEN_GROUPS[rule]?.words ?? code(rule));
  return banned.length > 0 ? `${scope} No ${listOf(banned, "or")}.` : scope;
}
