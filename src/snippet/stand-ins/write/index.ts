// The stand-ins as Rust.
import { DATA_TYPES, nameOf } from "../../../syntax/items.js";
import { MADE_UP, type Surroundings } from "../../structure.js";
import type { Inference } from "../infer/inference.js";
import { named } from "../infer/types.js";
import { ERROR, SELF, type Slot, type UnknownType, type Variant } from "../infer/unknowns.js";
import { writeFunction } from "./functions.js";
import { decideHiddenLifetimes, lifetimeCount } from "./lifetimes.js";
import { decideTraits, implFor, writeDerived, writeImpls, writeTrait } from "./traits.js";
import { ITERATOR, angled, headerOf, inside, writeType, type Header } from "./types.js";

/** Text that fits the snippet and any edited version of it. */
export interface StandIns {
  /** Items, to go after the snippet. */
  items: string;
  /** The text of each guessed function in `items`. */
  functions: { name: string; text: string }[];
  /** By the name of a function, the `let`s that go at its start. */
  variables: Map<string, string>;
  /** By the name of one of the snippet's types, the fields or variants that it lacks. */
  members: Map<string, string>;
  surroundings: Omit<Surroundings, "methods">;
}

const ANY = `${MADE_UP}any`;
const FIRST = `${MADE_UP}First`;
const FIRST_ITEMS = `pub trait ${FIRST} { type Type; } impl<A, B> ${FIRST} for (A, B) { type Type = A; }`;
const ITERATOR_ITEMS = `pub struct ${ITERATOR}<'l, T>(&'l (), std::marker::PhantomData<fn() -> T>);
impl<T> Iterator for ${ITERATOR}<'_, T> { type Item = T; fn next(&mut self) -> Option<T> { loop {} } }
impl<T> DoubleEndedIterator for ${ITERATOR}<'_, T> { fn next_back(&mut self) -> Option<T> { loop {} } }`;

function typeOfSlot(
  inference: Inference,
  slot: Slot,
  header?: Header,
  otherwise = header?.lifetimes[0] ?? "'static",
): string {
  const outer = inside(header, slot.owner);
  return writeType(slot.type, {
    inference,
    lifetime: (written) => outer.lifetime(written) ?? otherwise,
    parameter: (name) => (header ? outer.parameter(name) : name) ?? "()",
    isField: header !== undefined,
    isForeign: (name) => header !== undefined && outer.parameter(name) === undefined,
  });
}

/** `marker` uses the generics that no field does. It is a field of its own, or `isHidden` in the type of the first. */
function writeFields(
  inference: Inference,
  { form, fields }: Variant,
  header: Header,
  marker?: string,
  isHidden = false,
): string {
  const [first] = fields.values();
  const typeOf = (slot: Slot): string => {
    // A type cannot hold itself but through a pointer.
    const type = typeOfSlot(inference, slot, header).replace(
      /^(Option<)?(.*?)(>?)$/s,
      (all, open?: string, inner = "", close = "") =>
        (open ? inner : all) === header.type ? `${open ?? ""}Box<${header.type}>${open ? close : ""}` : all,
    );
    return marker && isHidden && slot === first ? `<(${type}, ${marker}) as ${FIRST}>::Type` : type;
  };
  const extra = isHidden ? undefined : marker;
  if (form === "struct" || [...fields.keys()].some((name) => !/^\d/.test(name))) {
    const written = [...fields.values()].map((slot) => `${slot.name}: ${typeOf(slot)},`);
    return `{ ${written.join(" ")} ${extra ? `${MADE_UP}rest: ${extra},` : ""} }`;
  }
  const count = Math.min(16, Math.max(0, ...[...fields.keys()].map((name) => Number(name) + 1)));
  const written = Array.from({ length: count }, (_, index) => fields.get(String(index))).map((slot) =>
    slot ? typeOf(slot) : "()",
  );
  return form === "unit" && !extra ? "" : `(${[...written, ...(extra ? [extra] : [])].join(", ")})`;
}

function writeVariants(inference: Inference, type: UnknownType, header: Header): string {
  return [...type.variants].map(([name, variant]) => `${name}${writeFields(inference, variant, header)},`).join(" ");
}

function writeDefinition(inference: Inference, type: UnknownType, header: Header): string {
  const isEnum = type.variants.size > 0 && type.fields.size === 0;
  const body = isEnum ? writeVariants(inference, type, header) : writeFields(inference, type, header);
  const used = body.replaceAll(header.type, "");
  const unused = [
    ...header.lifetimes.filter((name) => !used.includes(name)).map((name) => `&${name} ()`),
    ...header.parameters.filter((name) => !used.includes(name)),
  ];
  const marker = unused.length > 0 ? `std::marker::PhantomData<(${unused.join(", ")},)>` : undefined;
  if (isEnum)
    return `pub enum ${header.type} { ${body} ${marker ? `${MADE_UP}Rest(${marker}, std::convert::Infallible)` : ""} }`;
  const fields = writeFields(inference, type, header, marker, type.isSpeltOut);
  return `pub struct ${header.type} ${fields}${fields.endsWith("}") ? "" : ";"}`;
}

function writeOperators(inference: Inference, type: UnknownType, header: Header): string[] {
  return [...type.operators].flatMap(([operator, slot]) => {
    const item = typeOfSlot(inference, slot, header);
    const key = `${MADE_UP}R`;
    if (operator === "Iterator")
      return [implFor(header, "Iterator", `type Item = ${item}; fn next(&mut self) -> Option<Self::Item> { loop {} }`)];
    if (operator === "Index")
      return [
        implFor(
          header,
          `std::ops::Index<${key}>`,
          `type Output = ${item}; fn index(&self, _: ${key}) -> &Self::Output { loop {} }`,
        ),
        implFor(
          header,
          `std::ops::IndexMut<${key}>`,
          `fn index_mut(&mut self, _: ${key}) -> &mut Self::Output { loop {} }`,
        ),
      ];
    if (operator === "Deref")
      return [
        implFor(header, "std::ops::Deref", `type Target = ${item}; fn deref(&self) -> &Self::Target { loop {} }`),
        implFor(header, "std::ops::DerefMut", "fn deref_mut(&mut self) -> &mut Self::Target { loop {} }"),
      ];
    const borrow = `&'s ${operator === "&mut" ? "mut " : ""}`;
    const borrowed = {
      ...header,
      declared: `<'s, ${header.declared.slice(1) || ">"}`,
      type: `${borrow}${header.type}`,
    };
    return [
      implFor(
        borrowed,
        "IntoIterator",
        `type Item = ${borrow}${item}; type IntoIter = ${ITERATOR}<'s, Self::Item>; fn into_iter(self) -> Self::IntoIter { loop {} }`,
      ),
    ];
  });
}

/** `real` are the crates that the host has, which take the place of their outlines. */
export function writeStandIns(inference: Inference, real: string[]): StandIns {
  const { unknowns, paths, structure } = inference;
  decideHiddenLifetimes(inference);
  decideTraits(inference);
  const functions: StandIns["functions"] = [];
  const declare = (name: string, text: string): string => (functions.push({ name, text }), text);
  const members = new Map<string, string>();
  const items = [...unknowns.types.values()].flatMap((type) => {
    if (type.isTrait) return [writeTrait(inference, type, declare)];
    const header = headerOf(inference, type);
    const alias = unknowns.aliases.get(type.name);
    if (alias) return [`pub type ${header.type} = ${typeOfSlot(inference, alias, header)};`];
    if (type.declaration?.is("enum_item")) members.set(type.name, writeVariants(inference, type, header));
    else if (type.declaration && type.fields.size > 0)
      members.set(type.name, writeFields(inference, { ...type, form: "struct" }, header).slice(1, -1));
    const written = [...type.functions.values()].map((fn) => ({ fn, text: writeFunction(inference, fn, header) }));
    // Nothing would tell rustc the parameters in `Reply::new(..)`, unless only one instance of the type has `new`.
    const unbound = written.filter(
      ({ fn, text }) =>
        !type.declaration &&
        header.parameters.length > 0 &&
        !header.parameters.some((name) => text.includes(name)) &&
        fn.calls.every(({ receiver, node }) => !receiver && !/<|^Self\b/.test(node.child("function")?.text ?? "")),
    );
    const instance = `${type.name}${angled([...header.lifetimes, ...header.parameters.map(() => "()")])}`;
    const inherent = [
      ...written.filter((each) => !unbound.includes(each)).map(({ fn, text }) => declare(fn.name, text)),
      ...[...type.constants.values()].map(
        (slot) => `pub const ${slot.name}: ${typeOfSlot(inference, slot, header, "'static")} = ${ANY}();`,
      ),
    ];
    return [
      ...(type.declaration ? [] : [writeDefinition(inference, type, header), ...writeImpls(inference, type, header)]),
      ...writeOperators(inference, type, header),
      ...(inherent.length > 0 ? [`impl${header.declared} ${header.type} ${header.where} {`, ...inherent, "}"] : []),
      ...unbound.map(({ fn, text }) => `impl${angled(header.lifetimes)} ${instance} { ${declare(fn.name, text)} }`),
    ];
  });
  for (const fn of unknowns.functions.values()) items.push(declare(fn.name, writeFunction(inference, fn)));
  for (const slot of unknowns.constants.values()) {
    const type = typeOfSlot(inference, slot);
    // A constant has to be evaluated, and only a number has a value to hand.
    items.push(
      /^[iuf](\d+|size)$/.test(type)
        ? `const ${slot.name}: ${type} = 8 as ${type};`
        : `unsafe extern "Rust" { safe static ${slot.name}: ${type}; }`,
    );
  }
  for (const item of paths.snippet.root.parts.filter((part) => part.is(...DATA_TYPES)))
    items.push(...writeDerived(inference, item, headerOf(inference, unknowns.type(nameOf(item), item))));
  const variables = new Map(
    [...unknowns.variables].map(([owner, slots]) => [
      owner,
      [...slots.values()]
        .map((slot) => `let mut ${slot.name}: ${typeOfSlot(inference, slot, undefined, "'_")} = ${ANY}();`)
        .join(" "),
    ]),
  );
  if (unknowns.types.has(ERROR)) items.push(`type Result<T, E = ${ERROR}> = std::result::Result<T, E>;`);
  for (const name of unknowns.results) items.push(`type ${name}<T> = std::result::Result<T, ${ERROR}${name}>;`);
  if (items.some((text) => text.includes(FIRST))) items.push(FIRST_ITEMS);
  const self = inference.identities.self ?? SELF;
  const hidden = Array.from(
    { length: lifetimeCount(inference, named(self)) - structure.selfLifetimes.length },
    () => "'_",
  );
  const surroundings = {
    impl: `impl${angled(structure.selfLifetimes)} ${self}${angled([...structure.selfLifetimes, ...hidden])}`,
    returns:
      unknowns.returned &&
      typeOfSlot(
        inference,
        unknowns.returned,
        undefined,
        structure.homeless.includes(paths.snippet.root) ? "'_" : "'static",
      ),
  };
  const usesIterator = [...items, ...variables.values(), ...members.values(), surroundings.returns].some((text) =>
    text?.includes(ITERATOR),
  );
  const crates = [...paths.crates].map(
    ({ name, root }) => `pub mod ${name} {\n${real.includes(name) ? `pub use ::${name}::*;` : root.text}}`,
  );
  return {
    items: [
      ...items,
      `const fn ${ANY}<T>() -> T { panic!() }`,
      ...(usesIterator ? [ITERATOR_ITEMS] : []),
      ...crates,
    ].join("\n"),
    functions,
    variables,
    members,
    surroundings,
  };
}
