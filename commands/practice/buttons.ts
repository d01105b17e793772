// Buttons that lead from one part of the course to another.
import type { Button } from "../../src/reply/reply.js";

export const PLACEMENT_BUTTON: Button = { label: "Placement", action: { command: "quiz", name: "place", args: [] } };

export const KATA_BUTTON: Button = { label: "Next kata", action: { command: "kata", name: "start", args: [] } };

export const REMIND_BUTTON: Button = { label: "Remind me", action: { command: "progress", name: "remind", args: [] } };

export const STOP_REMINDERS_BUTTON: Button = {
  label: "Stop reminders",
  action: { command: "progress", name: "stop-reminders", args: [] },
};

export function practiseButton(label: string, topic = "", level = ""): Button {
  return { label, style: "primary", action: { command: "quiz", name: "start", args: ["", topic, level] } };
}
