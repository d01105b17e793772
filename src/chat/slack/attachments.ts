import type { webApi } from "@slack/bolt";
import type { Upload } from "../../../commands/command.js";
import { download } from "../download.js";

export interface SlackFile {
  name?: string;
  size?: number;
  mimetype?: string;
  url_private_download?: string;
}

/** The workspace's token is sent with the download, so only to Slack itself. */
export function uploadOf(files: SlackFile[] | undefined, client: webApi.WebClient): { upload?: Upload } {
  const file = files?.find(({ mimetype }) => !/^(image|video|audio)\//.test(mimetype ?? ""));
  const url = file?.url_private_download;
  if (!file || !url || !URL.canParse(url)) return {};
  const { hostname, origin, protocol } = new URL(url);
  const isSlacks = protocol === "https:" && /\.slack(-gov)?\.com$/.test(hostname);
  if (!isSlacks && origin !== new URL(client.slackApiUrl).origin) return {};
  return {
    upload: {
      name: file.name ?? "file",
      size: file.size ?? 0,
      read: (maxBytes) => download(url, maxBytes, { authorization: `Bearer ${client.token}` }),
    },
  };
}
