export type PlatformName = "discord" | "slack" | "terminal";

/** Every stored row belongs to a community, and no query crosses from one to another. */
export interface Member {
  /** The platform and its id for the server or workspace: "discord:123", "slack:T1". On Discord, whatever is outside the bot's servers is "discord:dm". */
  community: string;
  /** The platform's id for the user. */
  id: string;
  name: string;
}
