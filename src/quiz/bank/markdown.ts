// mdBook's Markdown as a question's text, which knows only paragraphs, `code` and fences.
import { decodeHTMLStrict } from "entities";
import { Lexer, type MarkedToken, type Token, type Tokens } from "marked";

export interface Converted {
  text: string;
  /** What chat cannot show, and the text went without. */
  lost: Set<"picture" | "diagram" | "highlight" | "include">;
}

type Lost = Converted["lost"];

const DECORATION =
  /^<\/?(span|div|p|b|i|u|em|strong|small|sub|a|mark|center|details|summary|ul|ol|li|figure|figcaption)\b/;

function fenced(code: string, language: string): string {
  const fence = "`".repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}${language}\n${code}\n${fence}`;
}

function codeBlock({ lang = "", text }: Tokens.Code, lost: Lost): string {
  const [language = ""] = lang.split(/[\s,]/);
  if (language === "mermaid") lost.add("picture");
  if (!/^(|rust|rs|ide|aquascope|ignore|no_run|should_panic|compile_fail)$/.test(language))
    return fenced(text, language === "diff" ? "diff" : "text");
  if (language === "aquascope") lost.add("diagram");
  if (language === "ide" && text.includes("`[")) lost.add("highlight");
  // Editor widgets and diagrams put their marks between backticks.
  const unmarked = /^(ide|aquascope)$/.test(language)
    ? text.replace(/`(\[\]|\{\}|\([^`\n]*\))`/g, "").replace(/`\[|\]`/g, "")
    : text;
  const hidden = language === "aquascope" ? /^\s*#(?![[!])/ : /^\s*#( |$|fn |\})/;
  const lines = unmarked.split("\n").filter((line) => !hidden.test(line));
  return fenced(lines.map((line) => line.trimEnd()).join("\n"), "rust");
}

/** A tag that we do not know is more likely a type's parameter, as in a bare `Vec<T>`. */
function html(text: string, lost: Lost): string {
  const untagged = text.replace(/<!--[^]*?-->/g, "").replace(/<\/?[a-z][^<>]*>/g, (tag) => {
    if (/^<(img|svg|iframe|video|canvas|table)\b/.test(tag)) return (lost.add("picture"), "");
    if (/^<\/?(code|kbd|tt)\b/.test(tag)) return "`";
    if (/^<\/?pre\b/.test(tag)) return "\n```\n";
    if (/^<(br|\/li)\b/.test(tag)) return "\n";
    if (/^<\/?sup\b/.test(tag)) return tag[1] === "/" ? "" : "^";
    return DECORATION.test(tag) ? "" : tag;
  });
  return decodeHTMLStrict(untagged);
}

function table({ header, rows }: Tokens.Table, lost: Lost): string {
  const texts = [header, ...rows].map((row) => row.map(({ tokens }) => inline(tokens, lost).replaceAll("`", "")));
  const widths = header.map((_, column) => Math.max(...texts.map((row) => row[column]!.length)));
  return fenced(
    texts
      .map((row) =>
        row
          .map((text, column) => text.padEnd(widths[column]!))
          .join("  ")
          .trimEnd(),
      )
      .join("\n"),
    "text",
  );
}

function convert(token: MarkedToken, lost: Lost): string {
  switch (token.type) {
    case "code":
      return codeBlock(token, lost);
    case "codespan":
      return `\`${token.text.replaceAll("`", "ˋ")}\``;
    case "html":
      return html(token.text, lost);
    case "table":
      return table(token, lost);
    case "image":
      return (lost.add("picture"), "");
    case "br":
      return "\n";
    case "escape":
      return token.text;
    case "link": {
      const label = inline(token.tokens, lost);
      // A relative link leads into a book that is not here.
      return /^https?:/.test(token.href) && label !== token.href ? `${label} (${token.href})` : label;
    }
    case "list":
      return token.items
        .map(
          (item, index) =>
            `${token.ordered ? `${Number(token.start) + index}.` : "•"} ${blocks(item.tokens, lost, "\n")}`,
        )
        .join("\n");
    case "blockquote":
      return blocks(token.tokens, lost);
    case "del":
      return `(struck out: ${inline(token.tokens, lost)})`;
    case "text":
      return token.tokens ? inline(token.tokens, lost) : decodeHTMLStrict(token.raw).replace(/ *\n */g, " ");
    default:
      return "tokens" in token ? inline(token.tokens, lost) : "";
  }
}

function inline(tokens: Token[], lost: Lost): string {
  return tokens.map((token) => convert(token as MarkedToken, lost)).join("");
}

function blocks(tokens: Token[], lost: Lost, gap = "\n\n"): string {
  return tokens
    .map((token) => convert(token as MarkedToken, lost).trim())
    .filter(Boolean)
    .join(gap);
}

export function fromMarkdown(markdown: string): Converted {
  const lost: Lost = new Set(/\{\{\s*#\w+/.test(markdown) ? ["include"] : []);
  const source = markdown
    .replace(/@Perm(?:\[\w+\])?\{(\w)\w*\}/g, (_, letter: string) => letter.toUpperCase())
    .replace(
      /<pre>\s*<code[^<>]*>([^]*?)<\/code>\s*<\/pre>/g,
      (_, code: string) => `\n${fenced(html(code, lost).trim(), "")}\n`,
    );
  // An answer such as `*` or `1.` is not a list.
  if (/^[^\p{L}\n]*$/u.test(source.trim())) return { text: source.trim(), lost };
  return { text: blocks(new Lexer({ gfm: true }).lex(source), lost), lost };
}
