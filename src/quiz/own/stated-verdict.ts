// What a question and its right answer say of compiling, where they plainly say anything. English only.

const THE_CODE =
  "(?:it|this|that|(?:this|that|the)(?: following| above| rust)* (?:code|program|snippet|function|example)(?: snippet)?(?: below| above)?|the following)";
const THE_COMPILER = "(?:rustc|rust|the (?:rust )?compiler|the borrow checker)";
const ACCEPTED =
  "(?:compiles?|builds?|(?:be |is )?(?:accepted|valid(?: rust)?|legal)|pass(?:es)? the (?:borrow checker|compiler))";
const REJECTED = `(?:(?:(?:does|will|would|is) not|not|cannot|fails? to) ${ACCEPTED}|(?:be |is )?(?:rejected|invalid)|(?:gives?|causes?|has|have|is) an? compil\\w+(?:-time)? error)`;
/** What may follow a claim and leave it a claim about the code as it stands. */
const END = `(?: (?:fine|successfully|cleanly|as (?:it is|is|written)|without (?:errors?|warnings)|by ${THE_COMPILER}|or not|(?:in|on) (?:stable )?(?:rust|edition)(?: 2024)?))*(?:\\s*(?:$|[.,;:?!(—–-])| (?:because|since|and|but)\\b| with (?:error )?e0)`;
const CHANGED = /\b(if|after|once|unless|when|suppose|assum\w+|imagine|which (change|fix|of))\b/;
const NO_CHANGE = new RegExp(
  `\\bif (not|so)\\b|\\b(determine|decide|say|check) if\\b|\\b(if|when) (you (try to )?(compile|build|run)( and run)? ${THE_CODE}|(${THE_CODE} is )?(compiled|run))(?=[?,.])`,
  "g",
);

/** The sentences that a yes or a no answers. */
function questionsIn(asked: string): string {
  const questions = asked
    .split(/(?<=[.?!]) /)
    .filter((each) => each.endsWith("?") && !/^(true or false|yes or no)\?$/.test(each));
  return questions.join(" ") || asked;
}

function normal(text: string): string {
  return text
    .replace(/```[^]*?```/g, " ")
    .toLowerCase()
    .replace(/[`*]/g, "")
    .replace(/won['’]t/g, "will not")
    .replace(/can['’]t/g, "cannot")
    .replace(/n['’]t/g, " not")
    .replace(/it['’]s/g, "it is")
    .replace(/\s+/g, " ")
    .trim();
}

/** Whether words that come straight after `lead` say that the code compiles. */
function claimAfter(lead: string, words: string): boolean | undefined {
  const says = (claim: string): boolean => new RegExp(`${lead}(?:${claim})${END}`).test(words);
  if (says(`(?:${THE_CODE} )?(?:will |would )?${REJECTED}|${THE_COMPILER} (?:will |would )?rejects? ${THE_CODE}`))
    return false;
  if (says(`(?:${THE_CODE} )?(?:will |would |does )?${ACCEPTED}|${THE_COMPILER} (?:will |would )?accepts? ${THE_CODE}`))
    return true;
  return undefined;
}

/** True where the right answer, or the question itself, says that the code compiles; false where it says the opposite. */
export function statedVerdict(prompt: string, answer: string): boolean | undefined {
  const [asked, said] = [normal(prompt), normal(answer)];
  if (CHANGED.test(asked.replace(NO_CHANGE, ""))) return undefined;
  const taken = claimAfter(
    `\\bwhy (?:does|is|will|would) (?=${THE_CODE}|${THE_COMPILER})`,
    asked.replace(/\b(why \w+) not (\w+(?: code| program)?)/, "$1 $2 not"),
  );
  const agreement = /^(yes|true|correct|no|false|incorrect)\b(?! [a-z]+ (?:is|are)\b)/.exec(said)?.[1];
  if (agreement) {
    const proposed = claimAfter(
      `(?:^|[.:?!,—–-] )(?:(?:does|will|would|is|can|true or false|is it true that) )?(?=${THE_CODE}|${THE_COMPILER}|compiles?\\b)`,
      questionsIn(asked),
    );
    if (proposed !== undefined) return proposed === /^(yes|true|correct)$/.test(agreement);
  }
  if (CHANGED.test(said) || /\b(with|without)\b(?! (error )?e0| errors?\b)/.test(`${asked} ${said}`)) return taken;
  if (/^(?:(?:yes|no)\W+)?(?:an? )?(?:compil\w+(?:[- ]time)? error|(?:error\W+)?e0\d{3})\b/.test(said)) return false;
  return claimAfter("^(?:(?:yes|no|nothing)\\W+)?", said) ?? taken;
}
