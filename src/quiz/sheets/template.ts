// A sheet to start from. Its rows are real questions, so it imports as it is.
import type { Fields } from "../own/fields.js";
import { writeSheet, type SheetFormat } from "./write.js";

function example(fields: Omit<Fields, "wrong" | "id" | "details">, ...wrong: string[]): Fields {
  return { ...fields, wrong: wrong.map((text) => ({ text, whyNot: "" })), id: "", details: {} };
}

const EXAMPLES = [
  example(
    {
      question: "Does this compile?",
      code: 'let mut laps = vec![61];\nlet best = &laps[0];\nlaps.push(59);\nprintln!("{best}");',
      right: ["No"],
      explanation: "`best` still points into `laps` when `push` changes it.",
      topic: "borrows",
      level: "easy",
    },
    "Yes",
  ),
  example(
    {
      question: "Which lifetime does the result have?",
      code: "fn before<'a, 'b>(text: &'a str, mark: &'b str) -> &'a str {\n    text.split(mark).next().unwrap_or(text)\n}",
      right: ["`'a`"],
      explanation: "The signature ties the result to `text` alone.",
      topic: "functions",
      level: "medium",
    },
    "`'b`",
    "`'static`",
  ),
  example(
    {
      question: "Which of these types are `Copy`?",
      code: "",
      right: ["`&str`", "`u32`"],
      explanation: "Shared references and numbers are copied. An owner or a mutable reference is moved.",
      topic: "moves",
      level: "easy",
    },
    "`String`",
    "`&mut u32`",
  ),
];

export function templateSheet(format: SheetFormat): Promise<Buffer> {
  return writeSheet(EXAMPLES, format);
}
