import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeFile } from "../../src/snippet/decode.js";
import { reindent } from "../../src/snippet/layout.js";
import { readPost } from "../../src/snippet/post.js";
import { readSnippet } from "../../src/snippet/read.js";
import { sampleCases } from "../support/cases.js";
import {
  COMPILER_OUTPUT,
  DAMAGE,
  MARGINS,
  TRANSPORT,
  WHOLE,
  WRAPPING,
  tokensOf,
  tokensRead,
} from "../support/paste-forms.js";

test.each(Object.entries({ ...DAMAGE, ...MARGINS, ...WRAPPING, ...TRANSPORT, ...WHOLE }))(
  "a program pasted with %s is read as the clean program",
  (_, form) => {
    for (const { source } of sampleCases().slice(0, 3)) expect(tokensRead(form(source))).toBe(tokensOf(source));
  },
);

describe("valid code", () => {
  test.each([
    'fn f() -> &\'static str {\n    "“quoted” &amp; it’s\u00a0here <http://a.b|a.b>"\n}\n',
    "fn f(amp: u8) {\n    let r = &amp;\n    let c = '’';\n}\n",
    "/// ```\n/// # let x = 1;\n/// ```\nfn f() {}\n",
    'const S: &str = "\n> quoted\n> twice\nerror[E0001]: no\n```\n";\n',
    "struct Failure {\n    error: String,\n    warning: u8,\n}\n",
  ])("keeps its tokens, bare and fenced: %j", (source) => {
    expect(readSnippet(source)).toEqual({ source, assumptions: [] });
    expect(readSnippet(`Look:\n\`\`\`\`rust\n${source}\`\`\`\``).source).toBe(source.trimEnd());
  });
});

describe("a comment on a flattened line", () => {
  const program =
    'fn main() {\n    let mut v = vec![1]; // make a list\n    let a = &v[0]; // borrow it (shared)\n    v.push(2);\n    // now use it\n    println!("{a}");\n}';

  test("ends where the surviving indentation shows", () => {
    const snippet = readSnippet(WHOLE["one line"](program));
    expect(tokensOf(snippet.source)).toBe(tokensOf(program));
    expect(snippet.doubt).toBeUndefined();
  });

  test("ends where code resumes, with a word of doubt, when the spacing is lost too", () => {
    const snippet = readSnippet(WHOLE["one line, spacing lost"](`// The start of it\n${program}`));
    expect(tokensOf(snippet.source)).toBe(tokensOf(program));
    expect(snippet.doubt).toMatch(/guess/);
  });

  test("leaves a function its result", () => {
    expect(tokensRead("fn f(x: &str) -> &str { // hand it back x }")).toBe(tokensOf("fn f(x: &str) -> &str { x }"));
  });
});

test("a flattened program is laid out as it would be written", () => {
  const program =
    "struct P<A, B> {\n    a: Map<A, B>,\n    b: u8,\n}\n\nfn main() {\n    let p = P { a, b };\n    if p.b > 1 {\n        go(|x, y| x);\n    } else {\n        stop();\n    }\n}";
  expect(readSnippet(program.replace(/\s+/g, " ")).source).toBe(program);
  expect(reindent(DAMAGE["lost indentation"](program))).toBe(program);
});

describe("a file", () => {
  const text = "// café ’\nfn f() {}\n";
  test.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["big-endian UTF-16 with no mark", Buffer.from(text, "utf16le").swap16()],
    ["Windows-1252", Buffer.from(text.replace("’", "\x92"), "latin1")],
  ])("in %s is decoded", (_, bytes) => expect(decodeFile(bytes).text).toBe(text));

  test.each([
    [Buffer.alloc(0), /empty/],
    [Buffer.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 0x49, 0x48, 0x44, 0x52]), /binary/],
    [Buffer.alloc(300_000, "a"), /over 200 kB/],
  ])("that holds no code is refused (%#)", (bytes, reason) => expect(decodeFile(bytes).refused).toMatch(reason));
});

describe("a refusal", () => {
  test.each([
    ["", /no code/],
    ["how do lifetimes work?", /no Rust code/],
    ["```py\ndef f(x):\n    return x\n```", /not read as Rust, from line 1/],
    ["function f(x) {\n  let y = x;\n  return y;\n}", /not read as Rust/],
    ["https://play.rust-lang.org/?gist=abc123", /does not carry its code/],
    [`fn f() { ${"(".repeat(100)}${")".repeat(100)} }`, /nested too deeply/],
    [`fn f() { 1${" + 1".repeat(2000)} }`, /nested too deeply/],
    [`fn f() { ${"^-".repeat(500)} }`, /operators in a row/],
    ["fn f() {}\n".repeat(4000), /over 30,000 characters/],
  ])("names its cause (%#)", (text, reason) => expect(readSnippet(text).refused).toMatch(reason));

  test("of compiler output alone keeps its errors", () => {
    for (const output of [COMPILER_OUTPUT, COMPILER_OUTPUT.replace(/\s+/g, " "), `\`\`\`\n${COMPILER_OUTPUT}\n\`\`\``])
      expect(readSnippet(output).pastedErrors).toEqual([{ code: "E0597", message: "`x` does not live long enough" }]);
  });
});

test("no text makes the reader throw", () => {
  const piece = fc.oneof(
    fc.constantFrom(
      ...'``` ` \' " “ ’ // /* */ { } ( ) [ ] ; fn let impl < > &amp; # ... … error[E0001]: --> | 1 x r#" \\'.split(
        " ",
      ),
      "\n",
      " ",
      "fn f(",
    ),
    fc.string({ unit: "binary", maxLength: 3 }),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 60, size: "max" }), fc.constantFrom("", " "), (pieces, gap) => {
      const post = readPost(pieces.join(gap));
      expect(post.refused ?? post.versions[0]?.source ?? post.pasted[0]).toBeTruthy();
    }),
    { seed: 3, numRuns: 1500 },
  );
});
