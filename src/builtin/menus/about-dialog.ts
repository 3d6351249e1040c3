import { version } from "../../../package.json";
import { alert } from "../../ui";

/** Says what Pozzo is, and which version this is. */
export function showAbout(): Promise<void> {
  return alert({
    title: "About Pozzo",
    message: `Pozzo ${version} is a small game editor that hosts plugins and edits Godot's files. It is free under the MIT licence, and is not affiliated with the Godot project.`,
  });
}
