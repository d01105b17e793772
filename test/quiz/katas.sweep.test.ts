import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { exerciseOf } from "../../src/quiz/bank/entry.js";
import { parseQuestionFile } from "../../src/quiz/bank/file.js";
import { bankFiles } from "../../src/quiz/bank/index.js";
import { callersOf } from "../../src/quiz/exercises/exercise.js";
import { errorsWithCallers } from "../../src/quiz/exercises/mark.js";
import { parse } from "../../src/syntax/tree.js";
import { compiler, describeWithRustc } from "../support/rustc.js";

const exercises = bankFiles()
  .flatMap((path) => parseQuestionFile(readFileSync(path, "utf8")).entries)
  .map(({ entry }) => entry)
  .filter(({ kind }) => kind === "mend-it");

/** The solution with one reference in a parameter made `'static`, for each such reference. */
function stricterVersions(solution) {
  return parse(solution)
    .all("parameter")
    .filter((parameter) => parameter.parent.parent.is("function_item"))
    .flatMap((parameter) => parameter.all("reference_type"))
    .filter((reference) => reference.childOfType("lifetime")?.text !== "'static")
    .map((reference) => {
      const end = reference.childOfType("lifetime")?.end ?? reference.start + 1;
      return `${solution.slice(0, reference.start)}&'static ${solution.slice(end)}`;
    });
}

describeWithRustc("each exercise of the bank", () => {
  test.concurrent.each(exercises.map((entry) => [entry.id, entry]))("%s", async (_, entry) => {
    expect(entry.may_change, "says what may change").toBeDefined();
    expect(entry.hints?.length, "has hints").toBeGreaterThanOrEqual(2);
    expect(new Set(entry.attempts?.map(({ right }) => right)), "has right and wrong attempts").toEqual(
      new Set([true, false]),
    );
    if (!entry.may_change.signatures) return;
    for (const version of stricterVersions(entry.solution))
      expect(
        await errorsWithCallers(version, callersOf(exerciseOf(entry)), compiler),
        `no caller objects to\n${version}`,
      ).not.toEqual([]);
  });
});
