// Guesses the encoding of bytes that are not Unicode. Our files are mostly ASCII, so only the rest is evidence.
import chardet from "chardet";
import iconv from "iconv-lite";

interface Encoding {
  /** As iconv-lite and a reader both know it. */
  name: string;
  /** As chardet calls it. */
  detectedAs?: string;
  /** Matches the characters that ordinary text in this encoding would not have, or not in that place. */
  odd: RegExp;
  /** Matches the pairs of bytes that its standard gives to common characters. */
  common?: RegExp;
}

/** Rare signs, a capital or a symbol inside a word, and long runs with no ASCII. */
const ODD_IN_LATIN = [
  "[\\ufffd\\x80-\\x9fƒ‚†‡ˆ‰‹›˜¤¦¨¬¯¸ˇ˘˛˙˝˚∂∏∫◊ﬁﬂ⁄]",
  "(?<=\\p{Ll})[^\\0-~\\P{Lu}]",
  "(?<=\\p{L})[^\\0-~\\p{L}\\p{M}‘’´–—…·\\xa0\\xad](?=\\p{L})",
  "(?<=[^\\0-~\\P{L}]{2})[^\\0-~]",
  "[¼½¾¹²³¢£¥§©®±µ¶÷](?=[^\\0-~\\s])",
  "(?<=[^\\0-~\\s]{3})[^\\0-~\\s]",
];
const oddInLatin = new RegExp(ODD_IN_LATIN.join("|"), "gu");
/** An accented letter and the one after it can pass for an ideograph, but then it stands alone in a word. */
const oddOutside = (script: string): RegExp =>
  new RegExp(
    `[^\\0-~${script}\\u3000-\\u303f\\uff01-\\uff5e‘’“”…→―·]|(?<=[A-Za-z])[^\\0-~](?![^\\0-~])|(?<![^\\0-~])[^\\0-~](?=[a-z])`,
    "gu",
  );
const oddInAlphabet = (letters: string): RegExp =>
  new RegExp(
    `[^\\0-~${letters}‘’“”«»–—…№\\xa0]|(?<=[A-Za-z])[${letters}]|[${letters}](?=[A-Za-z])|(?<=\\p{Ll})[^\\0-~\\P{Lu}]`,
    "gu",
  );

/** In the order that settles a tie. */
const ENCODINGS: Encoding[] = [
  { name: "Windows-1252", odd: oddInLatin },
  { name: "Shift-JIS", detectedAs: "Shift_JIS", odd: oddOutside("ぁ-ー一-龠") },
  { name: "EUC-KR", detectedAs: "EUC-KR", odd: oddOutside("가-힣"), common: /[\xa1-\xc8][\xa1-\xfe]/ },
  { name: "GBK", detectedAs: "GB18030", odd: oddOutside("一-龠"), common: /[\xa1-\xd7][\xa1-\xfe]/ },
  { name: "EUC-JP", detectedAs: "EUC-JP", odd: oddOutside("ぁ-ー一-龠"), common: /[\xa1-\xcf][\xa1-\xfe]/ },
  { name: "Big5", detectedAs: "Big5", odd: oddOutside("一-龠"), common: /^[\xa1-\xc6]/ },
  { name: "Windows-1251", detectedAs: "windows-1251", odd: oddInAlphabet("А-яЁёЄєІіЇї") },
  { name: "Windows-1253", detectedAs: "ISO-8859-7", odd: oddInAlphabet("Ά-ώ") },
  { name: "Windows-1250", odd: oddInLatin },
  { name: "Macintosh", odd: oddInLatin },
];

const SAMPLE_BYTES = 8000;
/** chardet gives this much to any few bytes that an encoding could hold. */
const NO_CONFIDENCE = 10;

/** The words that have a byte outside ASCII. */
function sampleOf(bytes: Buffer): Buffer {
  const words = bytes
    .toString("latin1")
    .split(/[\0- ",;]+/)
    .filter((word) => /[^\0-~]/.test(word));
  return Buffer.from(words.join(" ").slice(0, SAMPLE_BYTES), "latin1");
}

function rareIn(sample: Buffer, common: RegExp | undefined): number {
  const pairs = common && sample.toString("latin1").match(/[\x81-\xfe][^]/g);
  return pairs ? pairs.filter((pair) => !common.test(pair)).length : 0;
}

/** The name of the encoding in which the bytes read most like ordinary text. */
export function guessEncoding(bytes: Buffer): string {
  const sample = sampleOf(bytes);
  const detected = chardet.analyse(sample);
  const ranked = ENCODINGS.map(({ name, detectedAs, odd, common }) => {
    const text = iconv.decode(sample, name);
    const oddities = (text.match(odd)?.length ?? 0) + rareIn(sample, common);
    const confidence = detected.find((match) => match.name === detectedAs)?.confidence ?? 0;
    return {
      name,
      oddity: oddities / text.replace(/[\0-~]/g, "").length,
      confidence: Math.max(confidence, NO_CONFIDENCE),
    };
  });
  if (ranked[0]!.oddity === 0) return ranked[0]!.name;
  return ranked.sort((a, b) => a.oddity - b.oddity || b.confidence - a.confidence)[0]!.name;
}
