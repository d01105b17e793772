// The names of topics, of which a community may have its own.

export const DEFAULT_TOPIC = "borrows";
export const BAD_TOPIC = "A topic's name has up to 40 characters, and a letter or a digit among them";

/** `Trait Objects` is `trait-objects`, and `'static` is `static`. Undefined if no name can be made of it. */
export function topicName(typed: string): string | undefined {
  const name = typed
    .normalize("NFKC")
    .toLowerCase()
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean)
    .join("-");
  return name && name.length <= 40 ? name : undefined;
}
