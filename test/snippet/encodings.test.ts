import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decodeFile } from "../../src/snippet/decode.js";
import { testCommunity } from "../support/community.js";

const program = (words) => `// ${words}\nfn first<'a>(text: &'a str) -> &'a str {\n    text\n}\n`;

test.each([
  ["Windows-1252", "it’s ‘a and “hello” – café"],
  ["Windows-1252", "Größe ändern, für 5 € à côté"],
  ["Windows-1252", "A função não compila. ¿Qué pasó?"],
  ["Windows-1252", "l’été où l’œuvre créée… «là»"],
  ["Windows-1252", "Þýðandinn hafnar því, 20 °C × 2"],
  ["Shift-JIS", "最初の単語を返す"],
  ["Shift-JIS", "借用"],
  ["Shift-JIS", "ライフタイム"],
  ["Shift-JIS", "表示"],
  ["Shift-JIS", "名前"],
  ["Shift-JIS", "東京"],
  ["Shift-JIS", "変数xの値をprintlnで表示する"],
  ["EUC-JP", "この関数は最初の単語を返します。参照は有効です"],
  ["EUC-KR", "첫 번째 단어를 반환합니다"],
  ["GBK", "返回第一个单词的引用"],
  ["Big5", "這個函式會傳回第一個單字的參考，不會複製"],
  ["Windows-1251", "Возвращает первое слово"],
  ["Windows-1251", "ссылка"],
  ["Windows-1250", "Zwraca pierwsze słowo, pożyczając łańcuch"],
  ["Macintosh", "it’s the café’s référence"],
])("%s is recognised, and called a guess: %s", (name, words) =>
  expect(decodeFile(iconv.encode(program(words), name))).toEqual({
    text: program(words),
    guess: expect.stringContaining(`a guess: ${name}`),
  }),
);

test.each(["utf-8", "utf-16le", "utf-16be", "utf-32le"])("%s is no guess", (name) =>
  expect(decodeFile(iconv.encode(program("借用 café"), name, { addBOM: true }))).toEqual({
    text: program("借用 café"),
  }),
);

test("one broken byte does not spoil UTF-8", () =>
  expect(decodeFile(Buffer.concat([Buffer.from("// 借用する"), Buffer.from([0xe3])]))).toEqual({
    text: "// 借用する\ufffd",
    guess: expect.stringContaining("not UTF-8"),
  }));

test("/lifetime says what it guessed of a file", async () => {
  const bytes = iconv.encode(program("最初の単語を返す"), "Shift-JIS");
  const upload = { size: bytes.length, read: async () => bytes };
  expect((await testCommunity().run("lifetime", {}, { upload })).text).toContain("a guess: Shift-JIS");
});
