import { expect, test } from "vitest";
import { primarySpan } from "../../src/compiler/diagnostics.js";
import { generateQuestions } from "../../src/quiz/generators/index.js";
import { Lines } from "../../src/syntax/text.js";
import { describeWithRustc, errorsOf } from "../support/rustc.js";

const generated = generateQuestions("property", 240);

describeWithRustc("against rustc", () => {
  test("generated answers hold", async () => {
    await Promise.all(
      generated.slice(0, 120).map(async ({ code, compiles, kind, prompt, choices, answer }) => {
        const errors = await errorsOf(code);
        const lineOf = (error) => new Lines(code).lineAt(primarySpan(error).start);
        const [right, number] = [choices[answer], Number(/line (\d+)/i.exec(choices[answer])?.[1])];
        expect(errors.length === 0, code).toBe(compiles);
        if (kind === "why-rejected") expect(errors.map(lineOf), code).toEqual([number]);
        if (kind === "signature" && compiles) {
          // A function fits a pointer type only if its lifetimes relate as that type's do.
          const typeOf = async (text) =>
            (
              await errorsOf(
                `${text}\nconst _: () = ${/^impl/m.test(code) ? `${/struct (\w+)</.exec(code)[1]}::` : ""}${/`(\w+)`/.exec(prompt)[1]};`,
              )
            )[0]?.notes[0]?.message;
          const canonical = (type = "") => {
            const names = [];
            return type
              .replace(/for<[^>]*> |\{.*/g, "")
              .replace(/'(?!static)\w+/g, (name) =>
                names.includes(name) ? names.indexOf(name) : names.push(name) - 1,
              );
          };
          const written = (choice) => code.replace(/fn .*(?= \{$)/m, () => choice.slice(1, -1));
          const truth = canonical(await typeOf(code));
          for (const choice of choices.filter((each) => each.startsWith("`")))
            expect(canonical(await typeOf(written(choice))) === truth, `${code}${choice}`).toBe(choice === right);
        }
        if (kind === "binder") {
          // Renaming the declaration that a use binds to leaves that use undeclared.
          const [, name, line] = /`('\w+)` on line (\d+)/.exec(prompt);
          const renamed = number
            ? code
                .split("\n")
                .map((text, index) => (index + 1 === number ? text.replace(`<${name}`, "<'zz") : text))
                .join("\n")
            : code;
          const unbound = (await errorsOf(renamed)).filter((error) => /E0261|E0401/.test(error.code));
          expect(
            unbound.map((error) => new Lines(renamed).lineAt(primarySpan(error).start)),
            `${code}${prompt}`,
          ).toContain(Number(line));
        }
      }),
    );
  });
});
