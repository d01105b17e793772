import type { types } from "@slack/bolt";
import type { Form } from "../../reply/reply.js";
import { encodeAction } from "../router.js";

export function slackModal({ title, action, fields, file }: Form, metadata: string): types.ModalView {
  const plain = (text: string): types.PlainTextElement => ({ type: "plain_text", text });
  const upload: types.InputBlock | undefined = file && {
    type: "input",
    block_id: "file",
    label: plain(file.label),
    optional: true,
    element: { type: "file_input", action_id: "file", max_files: 1 },
  };
  const inputs = fields.map(({ name, label, multiline, optional, value, placeholder }): types.InputBlock => ({
    type: "input",
    block_id: name,
    label: plain(label),
    optional: optional ?? false,
    element: {
      type: "plain_text_input",
      action_id: name,
      multiline: multiline ?? false,
      ...(value && { initial_value: value.slice(0, 3000) }),
      ...(placeholder && { placeholder: plain(placeholder.slice(0, 150)) }),
    },
  }));
  return {
    type: "modal",
    title: plain(title.slice(0, 24)),
    submit: plain("Send"),
    callback_id: encodeAction(action),
    private_metadata: metadata,
    blocks: upload ? [upload, ...inputs] : inputs,
  };
}
