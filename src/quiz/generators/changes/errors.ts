/** What each error means, in words that hold for every program that gets it. Keys are as in the bank's `errors`. */
const MEANINGS = {
  E0106: "a lifetime has to be named",
  E0261: "a lifetime is not declared",
  E0308: "the types do not match",
  E0309: "a type parameter may not live long enough",
  E0310: "a type parameter might not be `'static`",
  E0373: "a closure or async block may outlive what it borrows",
  E0381: "a variable may be used before it has a value",
  E0382: "a value is used after it was moved",
  E0499: "two mutable borrows overlap",
  E0502: "a shared and a mutable borrow overlap",
  E0503: "a value is used while it is mutably borrowed",
  E0505: "a value is moved while it is borrowed",
  E0506: "a value is assigned to while it is borrowed",
  E0507: "a value is moved out of a place that cannot give it up",
  E0515: "the result borrows from something local",
  E0521: "borrowed data escapes",
  E0594: "something immutable is assigned to",
  E0596: "something immutable is borrowed mutably",
  E0597: "a borrowed value does not live long enough",
  E0621: "a parameter's type needs a named lifetime",
  E0700: "the hidden type captures a lifetime that is not listed",
  E0716: "a temporary is dropped while it is borrowed",
  lifetime: "a lifetime may not be long enough",
  "not-send": "a future cannot be sent between threads",
} as const;

export type ErrorCode = keyof typeof MEANINGS;
export const ERROR_CODES = Object.keys(MEANINGS) as ErrorCode[];

export function describeError(error: ErrorCode): string {
  return error.startsWith("E") ? `${MEANINGS[error]} (${error})` : MEANINGS[error];
}
