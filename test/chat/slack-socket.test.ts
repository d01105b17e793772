import { expect, test } from "vitest";
import { until } from "../stand-ins/server.js";
import { slackHost } from "../support/slack-host.js";

test("Slack counts as connected through a refresh of its socket, and not once the socket drops", async () => {
  const { slack, start } = await slackHost();
  const frontEnd = await start();
  for (const sockets of [2, 3]) {
    await slack.refreshSocket();
    expect((await slack.command("learn", { topic: "E0597" })).text).toContain("doc.rust-lang.org");
    expect([slack.connections, frontEnd.isConnected()]).toEqual([sockets, true]);
  }
  slack.dropSocket();
  await until(() => !frontEnd.isConnected(), "the drop to be noticed");
});
