import { isOfDerivedInput } from "../facts/fault.js";
import { code } from "../syntax/wording.js";
import { mendedBy, type Cause } from "./cause.js";
import { functionAt, opening, regionName } from "./words/names.js";

export const missingBound: Cause = (finding) => {
  const { fault } = finding;
  const cause = "missing-bound";
  if (fault.kind === "unmet-outlives")
    return {
      cause,
      summary: "one lifetime has to outlive another, and no bound says that it does.",
      detail: [
        `${opening(finding, fault.spot)} uses a type that is valid only if one of its lifetimes outlasts another.`,
        "Lifetime parameters are unrelated until a bound relates them.",
      ],
      wayOut: "Add the bound, as in `'long: 'short`, or use one lifetime for both.",
    };
  if (isOfDerivedInput(fault))
    return {
      cause,
      lesson: "deserialize",
      summary: `the derived \`Deserialize\` does not know that this field borrows from the input.`,
      detail: [
        `\`'de\` is the derive's name for the input's lifetime. ${opening(finding, fault.spot)} needs it to outlive ${regionName(fault.demand.region, "the field's")}.`,
        "The derive adds that bound by itself only for `&str` and `&[u8]` fields.",
      ],
      wayOut: "Put `#[serde(borrow)]` on the field, or let its type own its data.",
    };
  if (fault.kind !== "type-outlives") return undefined;
  const [type, span] = [code(fault.type), regionName(fault.region, "an elided lifetime")];
  const isStatic = fault.region.name === "'static";
  const objects = finding.analysis.root.all("dynamic_type").filter(({ parent }) => !parent!.is("reference_type"));
  const isBoxed =
    isStatic &&
    /^(Box|Rc|Arc)::new\(/.test(fault.spot.text) &&
    objects.length > 0 &&
    objects.every((object) => !object.parent!.is("bounded_type") || !/\+\s*'/.test(object.parent!.text));
  const bound = fault.type.startsWith("impl ")
    ? `${fault.type} + ${fault.region.name ?? "'a"}`
    : `${fault.type}: ${fault.region.name ?? "'a"}`;
  return {
    cause,
    summary: `${type} could hold a borrow that is shorter than ${span}.`,
    detail: [
      `${opening(finding, fault.spot)} needs a value of type ${type} to stay valid for ${span}${isStatic && functionAt(fault.spot)?.includes("spawn") ? ", because what is spawned may outlive its caller" : isBoxed ? ", which is the default bound of a boxed `dyn` type" : ""}.`,
      `But ${type} could be any type that meets its bounds, one with a reference inside included, even when it is passed by value.`,
      isStatic &&
        !mendedBy(finding, "scope") &&
        "A `'static` bound rules that out. It does not make the value live for ever: any type that owns its data meets it.",
    ],
    wayOut: `${fault.region.name ? "Add" : "Name that lifetime, and add"} the bound ${code(bound, 80)}.${isStatic && isBoxed ? " To allow borrows, give the `dyn` type and the bound a lifetime `'a` instead." : ""}`,
    blame: [fault.fn.parent && fault.fn],
  };
};
