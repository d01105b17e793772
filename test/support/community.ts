// The commands on a real database, with a clock and a platform that the test controls.
import { allCommands } from "../../commands/index.js";
import { Router } from "../../src/chat/router.js";
import { replyOf, testRequest, testServices, textOf } from "./services.js";

export const DAY = 86_400_000;

export function testCommunity({ start = Date.UTC(2027, 0, 1), ...overrides } = {}) {
  const clock = { now: start };
  const [posts, told, failures] = [[], [], []];
  const services = testServices({ now: () => clock.now, ...overrides });
  services.outboxes.set("terminal", {
    obstacle: async () => undefined,
    post: async ({ community }, reply) =>
      failures.shift() ?? {
        messageId: String(posts.push({ ...reply, community, at: clock.now, text: textOf(reply) })),
      },
    tell: async (_, member, reply) => told.push({ ...reply, member, text: textOf(reply) }) > 0,
  });
  const router = new Router(allCommands(services), services.log);
  const asMember = ({ id = "1", name = `Member ${id}`, community = "terminal:test", admin = false, upload } = {}) =>
    testRequest({ member: { community, id, name }, standing: async () => ({ admin, roles: [] }), upload });
  const seen = async (pending) => {
    const outcome = await pending;
    const reply = outcome.kind === "form" ? { blocks: [], form: outcome.form } : await replyOf(outcome);
    return { ...reply, text: textOf(reply) };
  };
  const act = (action, who, fields = {}) =>
    seen(router.runAction(action, { ...asMember(who), args: action.args, fields }));
  return {
    services,
    clock,
    posts,
    told,
    failures,
    act,
    run(line, options = {}, who = {}) {
      const [name, subcommand] = line.split(" ");
      return seen(router.runCommand(router.find(name), { ...asMember(who), subcommand, options }));
    },
    click: (reply, label, who) => act(reply.buttons.find((button) => button.label === label).action, who),
    async tick() {
      for (const command of router.commands) await command.tick?.();
    },
    rows: (sql) => services.database.prepare(sql).all(),
  };
}
