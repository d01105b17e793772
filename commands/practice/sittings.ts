// The flow of /quiz: sittings and placement. An ask carries the topic and level to keep to, or "" for any.
import { findLesson } from "../../src/quiz/lessons.js";
import { askable, nextQuestion } from "../../src/quiz/practice/next.js";
import { LONGEST_PLACEMENT, placementQuestion } from "../../src/quiz/practice/placement.js";
import { progressOf } from "../../src/quiz/practice/progress.js";
import { SITTING_LENGTH, addToSitting, beginSitting, isOver, resumeSitting } from "../../src/quiz/practice/sitting.js";
import { isGenerated, isOnOwnCode, type Question } from "../../src/quiz/question.js";
import { isTopic } from "../../src/quiz/topics.js";
import { PLAY_BUTTON } from "../../src/reply/daily.js";
import { lessonButton, lessonOpening } from "../../src/reply/lesson.js";
import { footnote, paragraph, say, type Button, type Reply } from "../../src/reply/reply.js";
import { placementSummary, sittingSummary, whatIsNext } from "../../src/reply/sitting.js";
import { answeredBefore, cardsOf, findCard } from "../../src/store/practice.js";
import { wantsReminders } from "../../src/store/reminders.js";
import { findSitting, hasOpened, markOpened, type Sitting } from "../../src/store/sittings.js";
import { code } from "../../src/syntax/wording.js";
import type { Request } from "../command.js";
import type { Services } from "../services.js";
import { askButton, askOf, circumstancesOf, type Ask, type Carried, type Flow } from "./asks.js";
import { KATA_BUTTON, PLACEMENT_BUTTON, REMIND_BUTTON } from "./buttons.js";
import { choicesReply } from "./choices.js";
import { exerciseReply } from "./exercises.js";

/** What a message holds on every platform, less the markup. */
const MESSAGE_ROOM = 3200;
/** Marks the asks of a placement, in the place of a level. */
const PLACEMENT = "placement";

export class Sittings implements Flow {
  readonly command = "quiz";

  constructor(private readonly services: Services) {}

  frame(request: Request, ask: Ask): ReturnType<Flow["frame"]> {
    const { database } = this.services;
    const { member } = request;
    const { id, topic, level, prompt, code: program, choices } = ask.question;
    const place = (findSitting(database, member)?.results.length ?? 0) + 1;
    if (ask.carried[1] === PLACEMENT)
      return {
        blocks: [footnote(`Placement, question ${place} of at most ${LONGEST_PLACEMENT}. It ends at your first miss.`)],
        buttons: [askButton("quiz", "I don't know", "pass", ask)],
      };
    const caption = footnote(
      `${Math.min(place, SITTING_LENGTH)} of ${SITTING_LENGTH} · ${topic} · ${level} · ${this.reasonFor(request, id)}`,
    );
    if (isOnOwnCode(id)) return { blocks: [caption], buttons: [] };
    const opens = isTopic(topic) && !hasOpened(database, member, topic) && !findCard(database, member, id);
    const lesson = opens ? findLesson(topic) : undefined;
    const isNewcomer = answeredBefore(database, member, Number.MAX_SAFE_INTEGER) === undefined;
    return {
      blocks: [
        ...(isNewcomer ? [footnote("Know some Rust already? Placement, below, skips what you know.")] : []),
        ...(lesson ? lessonOpening(lesson, MESSAGE_ROOM - [prompt, program, ...choices].join().length) : []),
        caption,
      ],
      buttons: [...(lesson ? [lessonButton(lesson, "Whole lesson")] : []), ...(isNewcomer ? [PLACEMENT_BUTTON] : [])],
    };
  }

  onScored({ member }: Request, { question, carried }: Ask, correct: boolean, wasNew: boolean): void {
    const { database, now } = this.services;
    if (wasNew && carried[1] !== PLACEMENT && !isOnOwnCode(question.id)) markOpened(database, member, question.topic);
    // An older message may be answered in the middle of a placement, or a placement's after it is left.
    if ((findSitting(database, member)?.kind === "placement") === (carried[1] === PLACEMENT))
      addToSitting(database, member, { questionId: question.id, topic: question.topic, correct }, now());
  }

  onward({ member }: Request, ask: Ask): Button {
    const sitting = findSitting(this.services.database, member);
    return sitting && isOver(sitting)
      ? askButton("quiz", "Finish", "finish", ask)
      : askButton("quiz", "Next", "next", ask);
  }

  next(request: Request, [topic, carriedLevel]: Carried): Reply {
    const { database, now } = this.services;
    const level = carriedLevel === PLACEMENT ? "" : carriedLevel;
    const sitting = resumeSitting(database, request.member, now(), Boolean(topic || level));
    if (sitting.kind === "placement") return this.place(request, sitting);
    const filter = { topics: topic ? [topic] : [], level };
    const question = nextQuestion(database, request.member, filter, circumstancesOf(this.services));
    if (question) return this.present(request, question, [topic, level]);
    return say(
      `There is no such question to practise just now. Try ${code(request.commandName("quiz"))} with another level, or with none.`,
    );
  }

  beginPlacement(request: Request): Reply {
    return this.place(request, beginSitting(this.services.database, request.member, "placement", this.services.now()));
  }

  presentOwn(request: Request, question: Question, carried: Carried, snippet: string): Reply {
    resumeSitting(this.services.database, request.member, this.services.now(), true);
    return this.present(request, question, carried, snippet);
  }

  finish(request: Request, carried: Carried): Reply {
    const { database } = this.services;
    const sitting = findSitting(database, request.member);
    if (!sitting || !isOver(sitting)) return this.next(request, carried);
    const onward = (label: string): Button => ({
      label,
      style: "primary",
      action: { command: "quiz", name: "next", args: ["", ...carried] },
    });
    if (sitting.kind === "placement") return { blocks: placementSummary(sitting.results), buttons: [onward("Begin")] };
    const progress = progressOf(database, request.member, circumstancesOf(this.services));
    const missed = new Set(sitting.results.filter(({ correct }) => !correct).map(({ topic }) => findLesson(topic)));
    const isFiltered = carried.some(Boolean);
    return {
      blocks: [
        ...sittingSummary(sitting.results, progress),
        ...(isFiltered ? [] : [paragraph(whatIsNext(progress).text)]),
      ],
      buttons: [
        onward("Another sitting"),
        ...[...missed].flatMap((lesson) => (lesson ? [lessonButton(lesson, `Lesson: ${lesson.topic}`)] : [])),
        ...(progress.katas ? [KATA_BUTTON] : []),
        { label: PLAY_BUTTON.label, action: PLAY_BUTTON.action },
        ...(wantsReminders(database, request.member) ? [] : [REMIND_BUTTON]),
      ],
    };
  }

  private place(request: Request, { results, touchedAt }: Sitting): Reply {
    const { database, now } = this.services;
    const { member } = request;
    const questions = askable(database, member, circumstancesOf(this.services));
    const seed = `${member.id} ${touchedAt}`;
    const seen = new Set(cardsOf(database, member).map(({ questionId }) => questionId));
    const unseen = questions.filter(({ id }) => !seen.has(id));
    const question = placementQuestion(results, unseen, seed) ?? placementQuestion(results, questions, seed);
    if (question) return this.present(request, question, ["", PLACEMENT]);
    beginSitting(database, member, "practice", now());
    return say("Placement cannot go on: this community has retired the questions that it needs.");
  }

  private present(request: Request, question: Question, carried: Carried, snippet?: string): Reply {
    const ask = askOf(this.services, request, question, carried, { snippet });
    return (question.exercise ? exerciseReply : choicesReply)(this, request, ask);
  }

  private reasonFor({ member }: Request, questionId: string): string {
    if (isOnOwnCode(questionId)) return "on your code";
    const card = findCard(this.services.database, member, questionId);
    if (!card) return isGenerated(questionId) ? "freshly generated" : "new";
    return card.dueAt <= this.services.now() ? "due for review" : "reviewed early: nothing else is left here";
  }
}
