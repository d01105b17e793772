import { packagePath } from "../../src/package-path.js";

/** The default crates, built inside the checkout so that tests never meet the developer's own set. */
export const TEST_SET = { project: undefined, builds: packagePath(".crates") };
