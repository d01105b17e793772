import { progressOf, type Progress } from "../src/quiz/practice/progress.js";
import { masteryPicture, masteryText } from "../src/reply/mastery.js";
import { footnote, heading, paragraph, say, type Button, type Reply } from "../src/reply/reply.js";
import { whatIsNext } from "../src/reply/sitting.js";
import { wantsReminders } from "../src/store/reminders.js";
import { eraseMember, exportMember } from "../src/store/retention.js";
import { counted } from "../src/syntax/wording.js";
import { privately, type Command, type Outcome, type Request } from "./command.js";
import { circumstancesOf } from "./practice/asks.js";
import { KATA_BUTTON, REMIND_BUTTON, STOP_REMINDERS_BUTTON, practiseButton } from "./practice/buttons.js";
import { sendReminders, startReminders, stopReminders } from "./practice/reminders.js";
import type { Services } from "./services.js";

function button(label: string, name: string): Button {
  return { label, action: { command: "progress", name, args: [] } };
}

function progressReply(progress: Progress, more: Button[]): Reply {
  const { answered, correct, streak, dailyStreak, topics, katas } = progress;
  const next = whatIsNext(progress);
  const tracks = [
    ...(katas ? [`Katas: ${katas.solved} of ${katas.total}.`] : []),
    ...(dailyStreak > 0 ? [`Daily puzzle: ${counted(dailyStreak, "day")} in a row.`] : []),
  ];
  return {
    blocks: [
      heading(
        answered > 0
          ? `${correct} right of ${counted(answered, "answer")}. Streak: ${counted(streak, "day")}.`
          : "You have answered no questions yet.",
      ),
      { kind: "picture-fallback", code: masteryText(topics) },
      paragraph([...tracks, next.text].join(" ")),
      footnote("A question counts as known while your latest answer to it is right."),
    ],
    picture: masteryPicture(topics),
    buttons: [
      practiseButton("Practise", next.topic),
      ...(katas ? [KATA_BUTTON] : []),
      ...more,
      button("Export my data", "export"),
      button("Erase my data", "erase"),
    ],
  };
}

export function progressCommand(services: Services): Command {
  const { database } = services;
  const progressFor = ({ member }: Request): Progress => progressOf(database, member, circumstancesOf(services));
  const exported = ({ member }: Request): Outcome =>
    privately({
      ...say("This is everything held about you in this community."),
      file: {
        name: "outlives-data.json",
        content: Buffer.from(JSON.stringify(exportMember(database, member), null, 2)),
      },
    });
  const confirm = (): Outcome =>
    privately({
      ...say("Erase your answers, scores, reports and stored code in this community? It cannot be undone."),
      buttons: [{ ...button("Erase everything", "erased"), style: "danger" }],
    });
  return {
    name: "progress",
    description: "Your mastery by topic; reminders; export or erase what is held about you",
    options: [
      {
        name: "data",
        description: "Export or erase everything held about you",
        type: "text",
        choices: ["export", "erase"],
      },
      { name: "reminders", description: "A direct message when reviews are due", type: "text", choices: ["on", "off"] },
    ],
    run(request) {
      if (request.options.data) return request.options.data === "export" ? exported(request) : confirm();
      const { reminders } = request.options;
      if (reminders) return (reminders === "on" ? startReminders : stopReminders)(services, request);
      const buttons = [
        // A private reply on Slack cannot carry a picture, but a file reaches the member by direct message.
        ...(request.platform === "slack" ? [button("Send the picture", "picture")] : []),
        wantsReminders(database, request.member) ? STOP_REMINDERS_BUTTON : REMIND_BUTTON,
      ];
      return privately(progressReply(progressFor(request), buttons));
    },
    tick: () => sendReminders(services),
    actions: {
      remind: (request) => startReminders(services, request),
      "stop-reminders": (request) => stopReminders(services, request),
      picture(request) {
        const picture = masteryPicture(progressFor(request).topics);
        const work = async (): Promise<Reply> => ({
          ...say("Your mastery by topic."),
          file: { name: picture.name, content: await picture.draw() },
        });
        return { kind: "later", to: "private", work };
      },
      export: exported,
      erase: confirm,
      erased({ member }) {
        eraseMember(database, member);
        return { kind: "reply", to: "replace", reply: say("Erased. Nothing about you is held in this community.") };
      },
    },
  };
}
