import { expect, test } from "vitest";
import * as edits from "../../src/fixes/edits.js";
import { editExamples, editedBy, needsCrates } from "../support/edit-examples.js";
import { describeWithRustc, withCrates } from "../support/rustc.js";

test("the search knows every edit, by its file's name", () => {
  expect(Object.keys(edits).sort()).toEqual(editExamples.map(({ name }) => name).sort());
});

describeWithRustc("the example at the top of an edit's file is what it does", () => {
  test.concurrent.for(editExamples)("$name", async ({ name, before, after }, { skip }) => {
    if (needsCrates(before) && !withCrates) skip("no set of crates is built");
    expect(after).not.toBe(before);
    expect(await editedBy(edits[name], before)).toBe(after);
  });
});
