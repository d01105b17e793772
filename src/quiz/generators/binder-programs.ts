// Programs in which one name is declared three times, so that only scope tells which declaration a use means.
import type { Random } from "../random.js";
import { THEMES, VERBS } from "./themes.js";

/** Stands before the use that is asked about. */
const MARK = "§";
const DECLARATIONS = 3;

interface Names {
  /** The name that is asked about, and another. */
  a: string;
  b: string;
  view: string;
  field: string;
  item: string;
  text: string;
  /** Each call gives a name that is not yet taken. */
  verb: () => string;
  type: () => string;
}

/** An item around the use. `declares` is `<'a>` or nothing, and `nested` are items that go between it and the use. */
type Host = (names: Names, declares: string, nested: string[]) => string[];

function braced(header: string, ...body: string[]): string {
  return `${header} {\n${body.join("\n").replace(/^(?=.)/gm, "    ")}\n}`;
}

/** Items that declare the name for themselves. */
const DECOYS: ((names: Names) => string[])[] = [
  ({ a, verb }) => [braced(`fn ${verb()}<${a}>(raw: &${a} str) -> &${a} str`, "raw.trim()")],
  ({ a, verb }) => [braced(`fn ${verb()}<${a}>(all: &[&${a} str]) -> &${a} str`, "all[0]")],
  ({ a, verb }) => [`fn ${verb()}<${a}>(_: &${a} str) {}`],
  ({ a, type }) => [`struct ${type()}<${a}>(&${a} str);`],
  ({ a, type, verb }) => [braced(`trait ${type()}<${a}>`, `fn ${verb()}(&self) -> &${a} str;`)],
  ({ a, type }) => [`type ${type()} = for<${a}> fn(&${a} str) -> &${a} str;`],
  ({ a, b, type, verb }) => {
    const name = type();
    return [
      `struct ${name}<${b}>(&${b} str);`,
      braced(`impl<${a}> ${name}<${a}>`, `fn ${verb()}(&self) -> &${a} str { self.0 }`),
    ];
  },
];

const HOSTS_WITH_ROOM: Host[] = [
  ({ a, text, verb }, declares, nested) => [
    braced(
      `fn ${verb()}${declares}(${text}: &${declares && `${a} `}str) -> usize`,
      ...nested,
      `let kept: &${MARK}${a} str = ${text};`,
      "kept.len()",
    ),
  ],
  // The method beside the use declares a name too, but another one.
  ({ a, b, view, field, text, verb }, declares, nested) => [
    `struct ${view}<${b}> { ${field}: &${b} str }`,
    braced(
      `impl${declares} ${view}<${declares ? a : "'_"}>`,
      braced(
        `fn ${verb()}<${b}>(&self, ${text}: &${b} str) -> bool`,
        ...nested,
        `let own: &${MARK}${a} str = self.${field};`,
        `own == ${text}`,
      ),
    ),
  ],
  ({ a, b, view, field, text, verb }, declares, nested) => [
    `struct ${view}<${b}> { ${field}: &${b} str }`,
    braced(
      `impl<${b}> ${view}<${b}>`,
      braced(
        `fn ${verb()}${declares}(&self, ${text}: &${declares && `${a} `}str) -> bool`,
        ...nested,
        `let other: &${MARK}${a} str = ${text};`,
        `other == self.${field}`,
      ),
    ),
  ],
  ({ a, field, type, verb }, declares, nested) => [
    braced(
      `trait ${type()}${declares}`,
      braced(`fn ${verb()}(&self) -> usize`, ...nested, `self.${field}().len()`),
      `fn ${field}(&self) -> &${MARK}${a} str;`,
    ),
  ],
];

const HOSTS_WITHOUT_ROOM: Host[] = [
  ({ a, item }, declares) => [braced(`enum ${item}${declares}`, "Unknown,", `Known(&${MARK}${a} str),`)],
  ({ a, view, field }, declares) => [braced(`struct ${view}${declares}`, `${field}: &${MARK}${a} str,`)],
  ({ a, b, text, verb }, declares) => [
    `fn ${verb()}<${b}, F>(${text}: &${b} str, step: F) -> &${b} str\nwhere\n    F: ${declares && `for${declares} `}Fn(\n        &${MARK}${a} str,\n    ) -> &str,\n{\n    step(${text})\n}`,
  ],
];

/** Hosts that hold a declaration which does not reach the use. If `declares`, the use has its own as well. */
const HOSTS_WITH_A_TRAP: Host[] = [
  ({ a, text, verb }, declares) => {
    const inner = verb();
    return [
      braced(
        `fn ${verb()}<${a}>(${text}: &${a} str) -> usize`,
        braced(
          `fn ${inner}${declares}(raw: &${declares && `${a} `}str) -> usize`,
          `let kept: &${MARK}${a} str = raw;`,
          "kept.len()",
        ),
        `${inner}(${text})`,
      ),
    ];
  },
  ({ a, item, text, verb }, declares) => [
    `struct ${item};`,
    braced(
      `impl ${item}`,
      `fn ${verb()}<${a}>(&self, _: &${a} str) {}`,
      braced(`fn ${verb()}${declares}(\n    &self,\n    ${text}: &${MARK}${a} str,\n) -> usize`, `${text}.len()`),
    ),
  ],
  ({ a, verb }, declares) => [
    `fn ${verb()}<F, G>(_: F, _: G)\nwhere\n    F: for<${a}> Fn(&${a} str),\n    G: ${declares && `for${declares} `}Fn(\n        &${MARK}${a} str,\n    ),\n{\n}`,
  ],
];

function namesFrom(random: Random): Names {
  const { view, field, item, texts, lifetimes } = random.pick(THEMES);
  const [a, b] = random.sample([...lifetimes, "'a", "'b"], 2) as [string, string];
  const verbs = random.shuffle(VERBS);
  const types = random.shuffle(["Ref", "Part", "Source", "View"]);
  return {
    a,
    b,
    view,
    field,
    item,
    text: random.pick(texts),
    verb: () => verbs.pop()!,
    type: () => item + types.pop()!,
  };
}

/** The use means the first, second or third declaration above it, or none, each as often. */
export function binderProgram(random: Random): { source: string; useAt: number } {
  const names = namesFrom(random);
  const decoys = random.shuffle(DECOYS);
  const someDecoys = (count: number): string[] => decoys.splice(0, count).flatMap((decoy) => decoy(names));
  const isDeclared = random.chance(3 / 4);
  const between = random.integer(0, DECLARATIONS - 1);
  const host = random.pick(
    between > 0
      ? HOSTS_WITH_ROOM
      : [...HOSTS_WITH_A_TRAP, ...HOSTS_WITH_A_TRAP, ...HOSTS_WITHOUT_ROOM, ...HOSTS_WITH_ROOM],
  );
  const before = DECLARATIONS - between - Number(isDeclared) - Number(HOSTS_WITH_A_TRAP.includes(host));
  const around = host(names, isDeclared ? `<${names.a}>` : "", someDecoys(between));
  // In a module, the right declaration is no longer the one that is indented least.
  const items = [
    ...someDecoys(before),
    ...(random.chance(0.5) ? [braced(`mod ${names.text}`, around.join("\n\n"))] : around),
  ];
  const marked = `${items.join("\n\n")}\n`;
  return { source: marked.replace(MARK, ""), useAt: marked.indexOf(MARK) };
}
