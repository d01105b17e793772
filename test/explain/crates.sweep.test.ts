import { expect, test } from "vitest";
import { casesIn } from "../../bench/accuracy.js";
import { Explainer } from "../../src/explain/explainer.js";
import { packagePath } from "../../src/package-path.js";
import { findLesson } from "../../src/quiz/lessons.js";
import { describeWithCrates, withCrates } from "../support/rustc.js";

const explain = (source) => new Explainer(withCrates, { searchBudgetMs: 120_000 }).explain(source, { edition: "2021" });
const [mistakes, asyncMistakes] = [[], ["async"]].map((path) => casesIn(packagePath("test", "crates", ...path)));

/** The error that borrows is told as what it is: one that has to be `'static`. */
const TOLD_OTHERWISE = { "thiserror-borrowed-variant": "needs-static" };

describeWithCrates("with the host's crates", () => {
  test.concurrent.each([...mistakes, ...asyncMistakes])("$name is rejected, explained and mended", async (each) => {
    const [broken, fixed] = await Promise.all([explain(each.source), explain(each.fixed)]);
    expect(broken).toMatchObject({ verdict: "rejected", gaps: [], assumptions: [] });
    expect(broken.problems[0]).toMatchObject({ evidence: "compiler", cause: TOLD_OTHERWISE[each.name] ?? each.cause });
    expect(findLesson(broken.problems[0].lesson)).toBeDefined();
    if (asyncMistakes.includes(each)) expect(broken.problems[0].lesson).toBe(each.lesson);
    expect(broken.fixes[0].verified).toBe(true);
    expect(fixed.verdict).toBe("compiles");
  });
});
