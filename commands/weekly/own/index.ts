// A community's own questions.
import type { Services } from "../../services.js";
import type { Subcommand } from "../subcommand.js";
import { templateSubcommand } from "./exporting.js";
import { importSubcommand } from "./importing.js";
import { listSubcommand } from "./listing.js";
import { deleteSubcommand, undoSubcommand } from "./undoing.js";
import { addSubcommand, editSubcommand } from "./writing.js";

export function ownQuestionSubcommands(services: Services): Subcommand[] {
  return [
    addSubcommand,
    importSubcommand,
    templateSubcommand,
    listSubcommand,
    editSubcommand,
    deleteSubcommand,
    undoSubcommand,
  ].map((make) => make(services));
}
