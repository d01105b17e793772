import PQueue from "p-queue";
import { expect, test } from "vitest";
import { Explainer } from "../../src/explain/explainer.js";
import { trialsToShow } from "../../src/reply/accepted.js";
import { checkSnippet } from "../../src/snippet/check.js";
import { bookExamples } from "../support/books.js";
import { compiler, describeWithRustc } from "../support/rustc.js";

describeWithRustc("on the compiling examples in the toolchain's books", () => {
  test("each change behind Show me gets the verdict that was claimed", { timeout: 1_800_000 }, async ({ skip }) => {
    const examples = bookExamples(compiler.toolchain.sysroot).filter(({ mayFail }) => !mayFail);
    if (examples.length === 0) skip("this toolchain has no docs");
    const [bugs, wrong, seen] = [[], [], { compiling: 0, withReason: 0, changes: 0 }];
    const explainer = new Explainer(compiler, { searchBudgetMs: 0, onBug: (error) => bugs.push(error) });
    const tryOut = async ({ page, source, edition }) => {
      const explanation = await explainer.explainSnippet({ source, assumptions: [] }, { edition });
      if (explanation.verdict !== "compiles") return;
      seen.compiling++;
      seen.withReason += explanation.reasons.length;
      for (const trial of trialsToShow(explanation)) {
        seen.changes++;
        // Alone, as the button checks it, and not in the batch that made the claim.
        const { verdict, errors } = await checkSnippet(trial.source, compiler, trial.edition);
        const codes = [...new Set(errors.flatMap(({ code }) => code ?? []))];
        if (verdict !== trial.verdict || codes.toSorted().join() !== trial.codes.toSorted().join())
          wrong.push({ page, change: trial.change, claimed: trial.codes, verdict, codes });
      }
    };
    await new PQueue({ concurrency: 3 }).addAll(examples.map((example) => () => tryOut(example)));
    console.log(seen);
    expect([bugs, wrong]).toEqual([[], []]);
    expect(seen.changes).toBeGreaterThan(200);
  });
});
