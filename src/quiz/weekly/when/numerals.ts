const TO_TWENTY = (
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen " +
  "seventeen eighteen nineteen"
).split(" ");
const TENS = ["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"];
const NUMBER = new RegExp(
  `\\b(?:(${TENS.join("|")})(?:[ -](${TO_TWENTY.slice(1, 10).join("|")}))?|(${TO_TWENTY.join("|")}))\\b`,
  "g",
);

/** In lower case, with "forty-five" as "45". */
export function withNumerals(typed: string): string {
  return typed
    .toLowerCase()
    .trim()
    .replace(NUMBER, (_, tens?: string, unit?: string, small?: string) =>
      String((tens ? (TENS.indexOf(tens) + 2) * 10 : 0) + TO_TWENTY.indexOf(unit ?? small ?? "zero")),
    );
}
