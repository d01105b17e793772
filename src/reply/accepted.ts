// The reply for code with no error: why it compiles or, failing a reason, what its signatures say.
import type { Explanation, Need, Reading, Trial } from "../explain/explanation.js";
import { diffOf } from "./diff.js";
import { codeBlock, footnote, list, paragraph, type Block } from "./reply.js";

const READINGS_SHOWN = 4;
const NEEDS_SHOWN = 2;

export function readingBlocks(readings: Reading[], withWorkings: boolean): Block[] {
  return readings.flatMap(({ line, header, sentences, workings }) => {
    const told = withWorkings || sentences.length === 0 ? [...sentences, ...workings] : sentences;
    return [paragraph(`Line ${line}: \`${header.replaceAll("`", "ˋ")}\``), list(told)];
  });
}

function noteBlocks({ notes, source }: Explanation): Block[] {
  return notes.flatMap((note) => [
    paragraph(`But note line ${note.line}: ${note.text}`),
    codeBlock(diffOf(source, note.source), "diff"),
    footnote("That compiles too."),
  ]);
}

/** That a reference in a field needs its lifetime is no news. That one is idle, or has to differ from another, is. */
function newsworthy({ kind, effect, isInReason }: Need): number {
  if (isInReason) return 0;
  if (effect === "nothing") return 4;
  if (kind === "merged") return effect === "needed" ? 3 : 1;
  if (kind === "in-body") return 2;
  return Number(kind === "bound" || effect === "elidable");
}

function needBlocks({ needs }: Explanation): Block[] {
  const told = needs
    .filter((need) => newsworthy(need) > 0)
    .sort((a, b) => newsworthy(b) - newsworthy(a))
    .filter((need, index, all) => need.kind !== "in-body" || all.findIndex(({ kind }) => kind === need.kind) === index)
    .slice(0, NEEDS_SHOWN);
  return told.length > 0
    ? [paragraph(needs.flatMap((need) => (told.includes(need) ? [need.sentence] : [])).join(" "))]
    : [];
}

/** The changes that "Show me" goes through: the reason's own, then the others that rustc rejects. */
export function trialsToShow({ reasons: [reason], experiments }: Explanation): Trial[] {
  const own = reason?.experiment;
  const others = experiments.filter(({ verdict, source }) => verdict === "rejected" && source !== own?.source);
  return [...(own ? [own] : []), ...others];
}

export function changeBlocks(source: string, trial: Trial): Block[] {
  const diff = trial.source === source ? [] : [codeBlock(diffOf(source, trial.source), "diff")];
  return [paragraph(trial.change + (diff.length > 0 ? ":" : ".")), ...diff];
}

/** With no buttons, the reason's experiment is shown in place. */
export function reasonBlocks(explanation: Explanation, hasButtons: boolean): Block[] {
  const { detail, experiment } = explanation.reasons[0]!;
  const isShown = !hasButtons && experiment && experiment.source !== explanation.source;
  return [
    paragraph(detail),
    ...(isShown ? [codeBlock(diffOf(explanation.source, experiment.source), "diff")] : []),
    ...needBlocks(explanation),
    ...noteBlocks(explanation),
  ];
}

export function signatureBlocks(explanation: Explanation, hasButtons: boolean): Block[] {
  const { readings, timeline, needs, verdict } = explanation;
  // Signatures that tie a result to something teach the most.
  const telling = readings
    .toSorted((a, b) => Number(b.header.includes("'")) - Number(a.header.includes("'")))
    .slice(0, hasButtons ? READINGS_SHOWN : undefined);
  const hidden = readings.length - telling.length;
  const lead = readings.length > 0 ? needBlocks(explanation) : needs.map(({ sentence }) => paragraph(sentence));
  const why = timeline.whyAccepted && verdict === "compiles" ? [paragraph(timeline.whyAccepted)] : [];
  return [
    ...noteBlocks(explanation),
    ...lead,
    ...readingBlocks(
      readings.filter((reading) => telling.includes(reading)),
      verdict !== "compiles" && (!hasButtons || readings.length <= 2),
    ),
    ...(hidden > 0 ? [footnote(`${hidden} more, under Written out.`)] : []),
    ...why,
    ...(readings.length + lead.length + why.length === 0
      ? [paragraph("No signature here has a lifetime, written or elided.")]
      : []),
  ];
}
